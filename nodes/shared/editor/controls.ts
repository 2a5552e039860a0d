import { UNIT_OPTION_NAMES, UNIT_OPTIONS } from '../../../src/model/chosen-units';
import { LANGUAGE_NAMES } from '../../../src/model/languages';
import type { Unit, UnitSystem } from '../../../src/model/units';
import type { CqcScale } from '../../../src/targets/cqc/options';

export type Choice = readonly [value: string, label: string];

export const LANGUAGE_CHOICES: readonly Choice[] = Object.entries(LANGUAGE_NAMES);

export const UNIT_CHOICES: readonly (readonly [UnitSystem, string])[] = [
  ['metric', 'Metric: °C, m/s, mm, hPa'],
  ['imperial', 'Imperial: °F, mph, in, inHg'],
];

const UNIT_NAMES: Partial<Record<Unit, string>> = { kn: 'knots', Bft: 'Beaufort', in: 'inches', mi: 'miles' };

const unitChoices = (units: readonly Unit[]): Choice[] => [
  ['', 'As in Units'],
  ...units.map((unit): Choice => [unit, UNIT_NAMES[unit] ?? unit]),
];

/** The options of each select in the row `units`. */
export const UNIT_ROW_CHOICES = {
  units: UNIT_CHOICES,
  ...Object.fromEntries(UNIT_OPTION_NAMES.map((name) => [name, unitChoices(UNIT_OPTIONS[name])])),
};

export const SCALE_CHOICES: readonly (readonly [CqcScale, string])[] = [
  ['C', '°C, mbar, mm'],
  ['F', '°F, inHg, in'],
];

export function choicesOf(values: readonly string[]): Choice[] {
  return values.map((value) => [value, value]);
}

export function addChoices(select: JQuery, choices: readonly Choice[]): JQuery {
  return select.append(choices.map(([value, label]) => new Option(label, value)));
}

export function valueIn(control: JQuery): unknown {
  return control.is(':checkbox') ? control.prop('checked') : control.val();
}

/** A select gains a choice for a value that it lacks, such as `${UNITS}`, so that the value is seen and kept. */
export function showValue(control: JQuery, value: unknown): JQuery {
  if (control.is(':checkbox')) return control.prop('checked', value === true || value === 'true');
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  control.val(text);
  if (!control.is('select') || control.val() !== null) return control;
  return addChoices(control, choicesOf([text])).val(text);
}

/** Node-RED hides the labelled input behind one of its own, which needs the name too. */
export function prepareInputProperty(control: JQuery): void {
  control
    .typedInput({ default: 'msg', types: ['msg'] })
    .typedInput('width', 'var(--weather-type-control-width)');
  control.next().find('input').attr('aria-label', 'Input');
}
