import { FLAG_NAMES } from '../../../src/model/flags';
import { MEASUREMENT_NAMES } from '../../../src/model/measurements';
import { unitsOfField } from '../../../src/station/rows';
import { addChoices, type Choice, choicesOf, showValue } from '../../shared/editor/controls';
import type { RowEditor } from '../../shared/editor/list';

/** Where the field's own name would leave a doubt. */
const LABELS: Readonly<Record<string, string>> = {
  apparentTemperature: 'feels like',
  pressure: 'pressure at sea level',
  stationPressure: 'pressure at the sensor',
  windBearing: 'wind direction',
  precipitation: 'rain since the last message',
  precipitationToday: 'rain today',
  precipitationTotal: 'rain counter',
  precipitationRate: 'rain rate',
  precipitationProbability: 'chance of rain',
  precipitating: 'rain sensor',
  uvIndex: 'UV index',
  pm25: 'PM2.5',
  pm10: 'PM10',
};

export function labelOf(field: string): string {
  return LABELS[field] ?? field.replaceAll(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

const FIELDS: readonly Choice[] = [
  ['', 'All that is recognised'],
  ...MEASUREMENT_NAMES.map((name): Choice => [name, labelOf(name)]),
  ...FLAG_NAMES.map((name): Choice => [name, `${labelOf(name)} (on/off)`]),
];

function offerUnits(select: JQuery, field: string, chosen: unknown): void {
  const units = unitsOfField(field).filter(Boolean);
  addChoices(select.empty(), [['', 'Unit…'], ...choicesOf(units)]);
  showValue(select, chosen).prop('hidden', units.length === 0);
}

export const rowEditor: RowEditor = {
  show(container, row) {
    const cell = (control: JQuery, name: string, label: string): JQuery =>
      showValue(control.attr({ 'data-cell': name, 'aria-label': label }), row[name]);
    const box = (name: string, label: string, placeholder = label): JQuery =>
      cell($('<input>', { type: 'text', placeholder }), name, label);
    const field = cell(addChoices($('<select>'), FIELDS), 'field', 'Field');
    const unit = cell($('<select>'), 'unit', 'Unit');
    offerUnits(unit, String(field.val()), row.unit);
    field.on('change', () => offerUnits(unit, String(field.val()), ''));
    const line = (...cells: JQuery[]): JQuery =>
      $('<div class="weather-type-cells weather-type-line">').append(cells);
    container.append(
      line(box('topic', 'Topic'), box('key', 'Key', 'Key, for JSON')),
      line(field, unit, box('maxAgeMinutes', 'Maximum age', 'Age, minutes')),
    );
  },
  read(container) {
    const cells = [...container.find('[data-cell]')].map((cell) => [
      cell.dataset.cell,
      String($(cell).val() ?? '').trim(),
    ]);
    return cells.some(([, value]) => value) ? (Object.fromEntries(cells) as Record<string, string>) : null;
  },
};
