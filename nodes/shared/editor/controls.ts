import { LANGUAGE_NAMES } from '../../../src/model/languages';
import type { UnitSystem } from '../../../src/model/units';
import type { CqcScale } from '../../../src/targets/cqc/options';

export type Choice = readonly [value: string, label: string];

export const LANGUAGE_CHOICES: readonly Choice[] = Object.entries(LANGUAGE_NAMES);

export const UNIT_CHOICES: readonly (readonly [UnitSystem, string])[] = [
  ['metric', 'Metric: °C, m/s, mm, hPa'],
  ['imperial', 'Imperial: °F, mph, in, inHg'],
];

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
