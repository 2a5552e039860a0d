import { addChoices, type Choice, showValue } from './controls';

interface Column {
  readonly label: string;
  /** With these it is a select, and without them a text box. */
  readonly choices?: readonly Choice[];
  readonly placeholder?: string;
}

/** How a setting that is a list of rows is edited. */
export interface List {
  /** Each key is the property of a row that the column edits. */
  readonly columns: Readonly<Record<string, Column>>;
  readonly addButton: string;
  readonly sortable?: boolean;
}

type Row = Readonly<Record<string, unknown>>;

function cellOf({ label, choices, placeholder }: Column, value: unknown): JQuery {
  const cell = choices ? addChoices($('<select>'), choices) : $('<input>', { type: 'text', placeholder });
  return showValue(cell.attr('aria-label', label), value ?? choices?.[0]?.[0]);
}

export function showRows(element: JQuery, { columns, ...options }: List, rows: unknown): void {
  const announce = (): void => void element.trigger('change');
  element.editableList<Row>({
    ...options,
    header: $('<div class="weather-type-cells weather-type-headings">')
      .toggleClass('weather-type-sortable', options.sortable === true)
      .append(Object.values(columns).map(({ label }) => $('<span>').text(label))),
    height: 'auto',
    removable: true,
    // Otherwise each saved row would scroll the form down to itself.
    scrollOnAdd: false,
    addItem(container, _index, row) {
      const cells = Object.entries(columns).map(([key, column]) => cellOf(column, row[key]));
      $(container).addClass('weather-type-cells').append(cells);
    },
    removeItem: announce,
  });
  // Each row is copied, because the list writes into what it is given.
  for (const row of Array.isArray(rows) ? rows : []) element.editableList('addItem', { ...row });
}

/** Gives the rows as they were typed. A row whose first cell is empty is left out. */
export function rowsIn(element: JQuery, { columns }: List): Row[] {
  return [...element.editableList('items')].flatMap((item) => {
    const cells = [...$(item).find('input, select')].map((cell) => String($(cell).val()).trim());
    return cells[0] ? [Object.fromEntries(Object.keys(columns).map((key, at) => [key, cells[at]]))] : [];
  });
}
