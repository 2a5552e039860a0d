import { LANGUAGES } from '../../src/model/languages';
import { isMoniker, MONIKER_RULE } from '../../src/targets/cqc/options';
import { choice, commonSettings, type ConfigOf, only, text, tick } from '../shared/settings';

export const SETTINGS = {
  ...commonSettings(1),
  property: text('Input', 'payload'),
  format: choice('Format', ['text', 'svg', 'mdi', 'emoji', 'card', 'homeAssistant', 'cqc', 'smartThings']),
  language: choice('Language', ['en', ...LANGUAGES.filter((language) => language !== 'en')]),
  units: choice('Units', ['metric', 'imperial']),
  locationName: text('Place'),
  scale: choice('Scale', ['C', 'F']),
  moniker: only(text('Moniker'), MONIKER_RULE, isMoniker),
  waterSensor: tick('Water sensor'),
};

export type FormatConfig = ConfigOf<typeof SETTINGS>;
export type Format = FormatConfig['format'];
