import { CODES } from '../../../src/model/codes';
import { FLAG_NAMES, isFlagName } from '../../../src/model/flags';
import {
  isMeasurementName,
  MEASUREMENT_NAMES,
  type MeasurementName,
  MEASUREMENTS,
  unitsFor,
} from '../../../src/model/measurements';
import { typedNumber } from '../../../src/model/numbers';
import { capitalize } from '../../../src/model/text';
import { unitIn, type UnitSystem } from '../../../src/model/units';
import { en } from '../../../src/rules/languages/en';
import { addChoices, type Choice, choicesOf, showValue } from '../../shared/editor/controls';
import type { Row, RowEditor } from '../../shared/editor/list';

const FIELDS: Readonly<Record<string, readonly Choice[]>> = {
  Weather: [
    ...FLAG_NAMES.map((name): Choice => [name, capitalize(en.flags[name][0])]),
    ['code', 'Weather code'],
  ],
  Measurements: MEASUREMENT_NAMES.map((name) => [name, capitalize(en.measurements[name])]),
};

const COMPARISONS = {
  measurement: [
    ['above', 'above'],
    ['below', 'below'],
  ],
  flag: [
    ['on', 'is reported'],
    ['off', 'is absent'],
  ],
  code: [['oneOf', 'is one of']],
} as const;

const whensOf = (isSum: boolean): Choice[] => [
  ['now', isSum ? 'in the latest report' : 'now'],
  ['last', `${isSum ? 'in total over' : 'at any time in'} the last`],
  ['next', `${isSum ? 'in total over' : 'at any time in'} the next`],
];

const HOUR = 60;

/** Edits a row as a sentence: "Gusts | above | 40 | km/h", then "at any time in the last | 15 | minutes". */
export function rowEditor(units: () => UnitSystem): RowEditor {
  return { show: (container, row) => show(container, row, units), read };
}

const select = (cell: string, label: string): JQuery =>
  $('<select>', { 'data-cell': cell, 'aria-label': label });
const input = (cell: string, label: string): JQuery =>
  $('<input>', { type: 'text', 'data-cell': cell, 'aria-label': label });
const cellIn = (container: JQuery, cell: string): JQuery => container.find(`[data-cell="${cell}"]`);

function show(container: JQuery, row: Row, units: () => UnitSystem): void {
  const field = select('field', 'Field').append(
    Object.entries(FIELDS).map(([label, choices]) => addChoices($('<optgroup>', { label }), choices)),
  );
  const line = (...cells: JQuery[]): JQuery => $('<div class="weather-type-sentence">').append(cells);
  const span = addChoices(select('span', 'Unit of time'), [
    ['1', 'minutes'],
    [`${HOUR}`, 'hours'],
  ]);
  container.append(
    line(field, select('is', 'Comparison'), input('value', 'Limit'), select('unit', 'Unit')),
    codeBoxes(row.field === 'code' ? String(row.value).split(/[\s,|]+/) : []),
    line(select('when', 'When'), input('length', 'Length of time'), span),
  );
  const minutes = typedNumber(row.minutes) || 15;
  const isHours = minutes > HOUR && minutes % HOUR === 0;
  showValue(field, row.field ?? 'precipitating');
  showValue(cellIn(container, 'length'), isHours ? minutes / HOUR : minutes);
  span.val(isHours ? HOUR : 1);
  if (row.field !== 'code') showValue(cellIn(container, 'value'), row.value);
  fitToField(container, row);

  const hideLength = (): void =>
    void cellIn(container, 'length')
      .add(span)
      .prop('hidden', cellIn(container, 'when').val() === 'now');
  cellIn(container, 'when').on('change', hideLength);
  hideLength();
  field.on('change', () => {
    const name = field.val();
    const { is, when } = read(container);
    fitToField(container, { when, unit: isMeasurementName(name) && usualUnit(name, units()) });
    if (cellIn(container, 'is').has(`[value="${String(is)}"]`).length > 0)
      showValue(cellIn(container, 'is'), is);
  });
}

function codeBoxes(ticked: readonly string[]): JQuery {
  const boxes = CODES.map((code) =>
    $('<label class="weather-type-tick">').append(
      $('<input>', { type: 'checkbox', value: code }).prop('checked', ticked.includes(code)),
      capitalize(code.replaceAll('_', ' ')),
    ),
  );
  return $('<div class="weather-type-boxes" data-cell="codes">').append(boxes);
}

/** Offers the choices that go with the row's field, and hides the cells that do not. */
function fitToField(container: JQuery, { is, when, unit }: Row): void {
  const field = cellIn(container, 'field').val();
  const kind = isFlagName(field) ? 'flag' : field === 'code' ? 'code' : 'measurement';
  const unitChoices = isMeasurementName(field) ? choicesOf(unitsFor(field)) : [];
  const offer = (cell: string, choices: readonly Choice[], value: unknown): JQuery =>
    showValue(addChoices(cellIn(container, cell).empty(), choices), value || choices[0]?.[0]);
  offer('is', COMPARISONS[kind], is);
  offer('when', whensOf(field === 'precipitation'), when);
  offer('unit', unitChoices, unit).prop('hidden', !unitChoices[0]?.[0]);
  cellIn(container, 'value').prop('hidden', kind !== 'measurement');
  cellIn(container, 'codes').prop('hidden', kind !== 'code');
}

/** People who use metric units think of wind in km/h. */
function usualUnit(field: MeasurementName, units: UnitSystem): string {
  const unit = unitIn(units, MEASUREMENTS[field].quantity);
  return unit === 'm/s' ? 'km/h' : unit;
}

function read(container: JQuery): Row {
  const valueOf = (cell: string): unknown => cellIn(container, cell).val();
  // What is not a number is kept as typed, so that it can be mended.
  const numberOf = (cell: string, factor = 1): unknown => {
    const number = typedNumber(valueOf(cell)) * factor;
    return Number.isNaN(number) ? valueOf(cell) : number;
  };
  const [field, when] = [valueOf('field'), valueOf('when')];
  return {
    field,
    when,
    ...(when !== 'now' && { minutes: numberOf('length', Number(valueOf('span'))) }),
    is: valueOf('is'),
    ...(field === 'code' && { value: [...container.find('input:checked')].map((box) => $(box).val()) }),
    ...(isMeasurementName(field) && { value: numberOf('value'), unit: valueOf('unit') }),
  };
}
