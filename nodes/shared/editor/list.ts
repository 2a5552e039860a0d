import { addChoices, type Choice, showValue } from './controls';

interface Column {
  readonly label: string;
  /** With these it is a select, and without them a text box. */
  readonly choices?: readonly Choice[];
  readonly placeholder?: string;
}

export type Row = Readonly<Record<string, unknown>>;

/** Shows one row, and reads it back. */
export interface RowEditor {
  readonly headings?: readonly string[];
  show(container: JQuery, row: Row): void;
  /** Null leaves the row out. */
  read(container: JQuery): Row | null;
}

/** Each key is the property of a row that the column edits. */
type Columns = Readonly<Record<string, Column>>;

/** How a setting that is a list of rows is edited: as a table, or by an editor of its own. */
export type List = ({ readonly columns: Columns } | { readonly editor: RowEditor }) & {
  readonly addButton: string;
  readonly sortable?: boolean;
};

/** A list whose rows are not added one by one, such as tick boxes. It draws its own controls. */
export interface CustomList {
  show(element: JQuery, rows: unknown): void;
  read(): Row[];
}

function cellOf({ label, choices, placeholder }: Column, value: unknown): JQuery {
  const cell = choices ? addChoices($('<select>'), choices) : $('<input>', { type: 'text', placeholder });
  return showValue(cell.attr('aria-label', label), value ?? choices?.[0]?.[0]);
}

/** It reads a row as it was typed, and leaves out one whose first cell is empty. */
function tableEditor(columns: Columns): RowEditor {
  return {
    headings: Object.values(columns).map(({ label }) => label),
    show(container, row) {
      const cells = Object.entries(columns).map(([key, column]) => cellOf(column, row[key]));
      container.addClass('weather-type-cells').append(cells);
    },
    read(container) {
      const cells = [...container.find('input, select')].map((cell) => String($(cell).val()).trim());
      return cells[0] ? Object.fromEntries(Object.keys(columns).map((key, at) => [key, cells[at]])) : null;
    },
  };
}

const editorOf = (list: List): RowEditor => ('editor' in list ? list.editor : tableEditor(list.columns));

export function prepareList(element: JQuery, list: List): void {
  const { addButton, sortable = false } = list;
  const editor = editorOf(list);
  const announce = (): void => void element.trigger('change');
  element.editableList<Row>({
    addButton,
    sortable,
    header:
      editor.headings &&
      $('<div class="weather-type-cells weather-type-headings">')
        .toggleClass('weather-type-sortable', sortable)
        .append(editor.headings.map((heading) => $('<span>').text(heading))),
    height: 'auto',
    removable: true,
    // Otherwise each saved row would scroll the form down to itself.
    scrollOnAdd: false,
    addItem(container, _index, row) {
      editor.show($(container), row);
      announce();
    },
    removeItem: announce,
  });
}

export function showRows(element: JQuery, rows: unknown): void {
  element.editableList('empty');
  // Each row is copied, because the list writes into what it is given.
  for (const row of Array.isArray(rows) ? rows : []) element.editableList('addItem', { ...row });
}

export function rowsIn(element: JQuery, list: List): Row[] {
  const editor = editorOf(list);
  const items = [...element.editableList('items')];
  return items.map((item) => editor.read($(item))).filter((row) => row !== null);
}
