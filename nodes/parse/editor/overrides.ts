import { CODES } from '../../../src/model/codes';
import { fillSelect } from '../../shared/editor/form';
import type { Override } from '../config';

const CHOICES = [...CODES, 'unknown'].map((code) => [code, code] as const);

const list = (): JQuery => $('#weather-parse-overrides');

export function prepareOverrides(saved: unknown): void {
  list().editableList({
    addButton: 'add an override',
    removable: true,
    height: 'auto',
    addItem(row, _index, item) {
      const { match = '', code = 'clear' } = item as Partial<Override>;
      row.css({ display: 'flex', alignItems: 'center', gap: '8px' });
      $('<input>', { type: 'text', placeholder: 'Phrase or code', 'aria-label': 'Phrase or code' })
        .css({ flex: 1, minWidth: 0 })
        .val(match)
        .appendTo(row);
      $('<span>').text('means').appendTo(row);
      fillSelect($('<select>', { 'aria-label': 'Its meaning' }).css({ width: 175 }), CHOICES, code).appendTo(
        row,
      );
    },
  });
  for (const override of Array.isArray(saved) ? saved : []) list().editableList('addItem', Object(override));
}

/** Rows that were left empty are dropped. */
export function readOverrides(): Override[] {
  return [...list().editableList('items')]
    .map(
      (row) =>
        ({ match: String($(row).find('input').val()).trim(), code: $(row).find('select').val() }) as Override,
    )
    .filter(({ match }) => match !== '');
}
