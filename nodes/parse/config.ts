import { type Code, isKnownCode } from '../../src/model/codes';
import { LANGUAGES } from '../../src/model/languages';
import type { Report } from '../../src/model/report';
import type { Fields } from '../../src/providers/tools/values';
import { choice, commonSettings, type ConfigOf, POSITION, rows, text, timeZone } from '../shared/settings';
import { STATUS_UNIT } from '../shared/units';

/** Where the editor asks the runtime, which keeps the readers out of the editor's page. */
export const ROUTES = { providers: 'weather-type/providers', trial: 'weather-type/parse' } as const;

export type TrialResult = { report: Report } | { error: string };

export interface Override {
  readonly match: string;
  readonly code: Code;
}

function readOverride({ match, code }: Fields): Override | undefined {
  const words = typeof match === 'string' || typeof match === 'number' ? String(match).trim() : '';
  return words !== '' && (code === 'unknown' || isKnownCode(code)) ? { match: words, code } : undefined;
}

export const SETTINGS = {
  ...commonSettings(1),
  property: text('Input', 'payload'),
  provider: text('Provider'),
  units: choice('Units', ['', 'metric', 'imperial']),
  language: choice('Language', ['', ...LANGUAGES]),
  source: text('Source name'),
  sensorId: text('Sensor id'),
  area: text('Alert area'),
  ...POSITION,
  timeZone: timeZone('Time zone'),
  overrides: rows('Overrides', 'rows that each have a phrase or code, and one of our codes', readOverride),
  ...STATUS_UNIT,
};

export type ParseConfig = ConfigOf<typeof SETTINGS>;
