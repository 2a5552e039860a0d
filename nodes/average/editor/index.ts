import { type Definition, editorDefaults, PALETTE } from '../../shared/editor/definition';
import { fillSelect, input, prepareInputProperty, showDefaults, showWhile } from '../../shared/editor/form';
import { problemWith } from '../../shared/settings';
import { type AverageConfig, problemWithLength, SETTINGS } from '../config';
import { labelOf } from './label';
import { prepareSources, savedSources } from './sources';

const isOneOf =
  (...values: string[]) =>
  (control: JQuery): boolean =>
    values.includes(String(control.val()));

function prepareWindow(): void {
  const type = input('windowType');
  showWhile(type, '.weather-average-past', isOneOf('sliding', 'fixed'));
  showWhile(type, '.weather-average-fixed', isOneOf('fixed'));
  showWhile(type, '.weather-average-ahead', isOneOf('ahead'));
  showWhile(type, '.weather-average-forecast', isOneOf('ahead', 'today'));
  showWhile(type, '.weather-average-running', isOneOf('sliding', 'ahead', 'today'));
  showWhile(input('sendOn'), '.weather-average-interval', isOneOf('interval'));
  type.on('change', () => {
    const isFixed = type.val() === 'fixed';
    const send = input('sendOn');
    send
      .children('[value="input"]')
      .text(isFixed ? 'each block, as it closes' : 'on every input, and on change');
    send.children('[value="interval"]').prop('hidden', isFixed);
    if (isFixed && send.val() === 'interval') send.val('input').trigger('change');
    input('windowMinutes').trigger('change');
  });
}

function prepareStore(chosen: string): void {
  const { stores = [] } = (Reflect.get(RED.settings, 'context') ?? {}) as { stores?: string[] };
  const names = [...new Set([...stores, chosen])].filter(Boolean);
  fillSelect(
    input('contextStore'),
    [['', 'the default store'], ...names.map((name) => [name, name] as const)],
    chosen,
  );
  showWhile(input('store'), '.weather-average-context', isOneOf('context'));
}

export const definition: Definition<AverageConfig> = {
  ...PALETTE,
  icon: 'weather-type-average.svg',
  paletteLabel: 'weather average',
  inputs: 1,
  outputs: 1,
  outputLabels: ['code, with the summary in msg.weather'],
  defaults: {
    ...editorDefaults(SETTINGS),
    windowMinutes: {
      value: SETTINGS.windowMinutes.default,
      validate(this: AverageConfig, raw, _options) {
        const windowType = input('windowType').val() ?? this.windowType;
        return problemWith(SETTINGS.windowMinutes, raw) ?? problemWithLength(windowType, raw) ?? true;
      },
    },
  },
  label() {
    return this.name || labelOf(this);
  },
  oneditprepare() {
    showDefaults(SETTINGS, this);
    prepareInputProperty();
    prepareWindow();
    prepareSources(this.sources);
    prepareStore(this.contextStore ?? '');
  },
  oneditsave() {
    this.sources = savedSources();
  },
};
