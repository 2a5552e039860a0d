import { LANGUAGE_NAMES } from '../../../src/model/languages';
import { type Definition, editorDefaults, PALETTE } from '../../shared/editor/definition';
import { fillSelect, input, prepareInputProperty, showDefaults } from '../../shared/editor/form';
import { type ParseConfig, ROUTES, SETTINGS } from '../config';
import { prepareOverrides, readOverrides } from './overrides';
import { prepareTrial } from './trial';

type Choice = readonly [value: string, label: string];

const AUTOMATIC: Choice = ['', 'Automatic'];

/** The saved provider is a choice from the start, so it is not lost if the list is slow to come. */
function prepareProviders(saved = ''): void {
  const select = input('provider');
  const fill = (providers: readonly Choice[], chosen: string): void => {
    const unlisted: Choice[] = saved && !providers.some(([id]) => id === saved) ? [[saved, saved]] : [];
    fillSelect(select.empty(), [AUTOMATIC, ...unlisted, ...providers], chosen);
  };
  fill([], saved);
  void $.getJSON(ROUTES.providers, (providers: Choice[]) => {
    fill(
      providers.sort(([, a], [, b]) => a.localeCompare(b)),
      String(select.val()),
    );
  });
}

/** A fold is open if something in it is set. */
function openFoldsInUse(): void {
  for (const fold of $('#weather-parse-source, #weather-parse-place, #weather-parse-meanings')) {
    const isInUse = [...$(fold).find('input, select')].some((control) => $(control).val());
    $(fold).prop('open', isInUse);
  }
}

export const definition: Definition<ParseConfig> = {
  ...PALETTE,
  icon: 'weather-type-parse.svg',
  paletteLabel: 'weather parse',
  inputs: 1,
  outputs: 1,
  outputLabels: ['code, with the report in msg.weather'],
  defaults: editorDefaults(SETTINGS),
  label() {
    return this.name || this.source || 'weather parse';
  },
  oneditprepare() {
    showDefaults(SETTINGS, this);
    prepareInputProperty();
    prepareProviders(this.provider);
    fillSelect(input('language'), [AUTOMATIC, ...Object.entries(LANGUAGE_NAMES)], this.language);
    prepareOverrides(this.overrides);
    prepareTrial();
    openFoldsInUse();
  },
  oneditsave() {
    this.overrides = readOverrides();
  },
};
