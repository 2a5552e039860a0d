import { commonSettings, type ConfigOf, text } from '../shared/settings';

export const SETTINGS = {
  ...commonSettings(1),
  property: text('Input', 'payload'),
};

export type ParseConfig = ConfigOf<typeof SETTINGS>;
