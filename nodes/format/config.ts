import { isMoniker, MONIKER_RULE } from '../../src/targets/cqc/options';
import { TARGET_NAMES } from '../../src/targets/table';
import {
  checkbox,
  choice,
  commonSettings,
  type ConfigOf,
  LANGUAGE,
  restricted,
  text,
  timeZone,
} from '../shared/settings';
import { UNIT_SETTINGS } from '../shared/units';

export const SETTINGS = {
  ...commonSettings(1),
  property: text('Input', 'payload'),
  format: choice('Format', TARGET_NAMES),
  language: LANGUAGE,
  ...UNIT_SETTINGS,
  timeZone: timeZone('Time zone'),
  locationName: text('Place'),
  scale: choice('Scale', ['C', 'F']),
  moniker: restricted(text('Moniker'), MONIKER_RULE, isMoniker),
  waterSensor: checkbox('Water sensor'),
  alarm: checkbox('Alarm'),
};

export type FormatConfig = ConfigOf<typeof SETTINGS>;
