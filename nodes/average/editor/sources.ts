import type { SourceRule } from '../../../src/summary/rules';

const list = (): JQuery => $('#weather-average-sources');

function field(label: string, placeholder: string, value: string | number): JQuery {
  return $('<input type="text">').attr({ 'aria-label': label, placeholder }).val(value);
}

export function prepareSources(sources: readonly SourceRule[] = []): void {
  list().editableList<Partial<SourceRule>>({
    header: $('<div class="weather-type-list-head">').append(
      $('<span>').text('Source').css({ flex: 1 }),
      $('<span>').text('Maximum age, minutes').css({ width: '135px' }),
    ),
    addButton: 'add a source',
    removable: true,
    sortable: true,
    addItem(row, _index, { name, maxAgeMinutes }) {
      $(row)
        .css({ display: 'flex', gap: '8px' })
        .append(field('Source name', 'source name', name ?? '').css({ flex: 1, minWidth: 0 }))
        .append(field('Maximum age in minutes', 'as above', maxAgeMinutes ?? '').css({ width: '135px' }));
    },
  });
  for (const source of sources) list().editableList('addItem', source);
}

export function savedSources(): SourceRule[] {
  const rows = list().editableList('items').toArray();
  return rows.flatMap((row) => {
    const [name = '', age = ''] = $(row)
      .find('input')
      .toArray()
      .map(({ value }) => value.trim());
    // An age that is no number is kept as typed, so that validation points at it.
    const maxAgeMinutes = age === '' ? null : ((Number(age) || age) as number);
    return name === '' ? [] : [{ name, maxAgeMinutes }];
  });
}
