import type { Settings } from '../settings';

/** Config nodes' inputs have the prefix `node-config-input`. */
type Prefix = 'node-input' | 'node-config-input';

export function input(name: string, prefix: Prefix = 'node-input'): JQuery {
  return $(`#${prefix}-${name}`);
}

/** A flow written by hand may leave settings out. The form shows the defaults that the runtime then uses. */
export function showDefaults(settings: Settings, node: object, prefix: Prefix = 'node-input'): void {
  for (const [name, { default: initial }] of Object.entries(settings)) {
    if (Reflect.get(node, name) !== undefined) continue;
    if (typeof initial === 'boolean') input(name, prefix).prop('checked', initial);
    else if (typeof initial === 'string' || typeof initial === 'number') input(name, prefix).val(initial);
  }
}

/** Adds options to a select, as value and label, and picks `chosen`. */
export function fillSelect(
  select: JQuery,
  options: Iterable<readonly [string, string]>,
  chosen = '',
): JQuery {
  for (const [value, label] of options) $('<option>').val(value).text(label).appendTo(select);
  return select.val(chosen);
}

/** Shows `rows` only while the control's value passes the test. */
export function showWhile(control: JQuery, rows: string, passes: (control: JQuery) => boolean): void {
  const update = (): void => void $(rows).toggle(passes(control));
  control.on('change', update);
  update();
}

export function prepareInputProperty(): void {
  input('property')
    .typedInput({ default: 'msg', types: ['msg'] })
    .typedInput('width', 'calc(100% - 140px)');
}
