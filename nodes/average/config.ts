import { MINUTES_IN_DAY, MINUTES_IN_WEEK } from '../../src/model/time';
import type { Fields } from '../../src/providers/tools/values';
import {
  COMBINATIONS,
  DEFAULT_MAX_AGE_MINUTES,
  DEFAULT_WET_SHARE,
  METHODS,
  type SourceOptions,
} from '../../src/summary/options';
import { CLOCKS, SEND_MODES, WINDOW_TYPES } from '../../src/summary/running/plan';
import {
  checkbox,
  choice,
  commonSettings,
  type ConfigOf,
  number,
  problemWith,
  rows,
  shortName,
  text,
  timeZone,
} from '../shared/settings';
import { STATUS_UNIT } from '../shared/units';

const UP_TO_A_WEEK = { min: 0.001, max: MINUTES_IN_WEEK };

const SOURCE_AGE = number('Maximum age', null, UP_TO_A_WEEK);

function readSource({ name, maxAgeMinutes }: Fields): SourceOptions | undefined {
  if (typeof name !== 'string' || name.trim() === '' || problemWith(SOURCE_AGE, maxAgeMinutes))
    return undefined;
  return { name: name.trim(), maxAgeMinutes: SOURCE_AGE.read(maxAgeMinutes) ?? null };
}

export const SETTINGS = {
  ...commonSettings(1),
  property: text('Input', 'payload'),
  windowType: choice('Window', WINDOW_TYPES),
  windowMinutes: number('Length', 30, UP_TO_A_WEEK),
  aheadHours: number('Look ahead', 6, { min: 0.25, max: 7 * 24 }),
  timeZone: timeZone('Time zone'),
  clock: choice('Clock', CLOCKS),
  perTopic: checkbox('One window for each topic'),
  method: choice('Method', METHODS),
  wetShare: number('Wet share', DEFAULT_WET_SHARE, { min: 0, max: 1 }),
  combine: choice('Combine', COMBINATIONS),
  maxAgeMinutes: number('Maximum age', DEFAULT_MAX_AGE_MINUTES, UP_TO_A_WEEK),
  sources: rows('Each source', `a name, with no age or ${SOURCE_AGE.expects}`, readSource),
  sendOn: choice('Send', SEND_MODES),
  intervalMinutes: number('Interval', 10, UP_TO_A_WEEK),
  holdMinutes: number('Hold', 0, { min: 0, max: MINUTES_IN_DAY }),
  publishAs: shortName('Publish as'),
  store: choice('Keep in', ['file', 'context', 'none']),
  contextStore: text('Context store'),
  ...STATUS_UNIT,
};

export type AverageConfig = ConfigOf<typeof SETTINGS>;

/** The one rule that spans two settings. */
export function problemWithLength(windowType: unknown, minutes: unknown): string | null {
  const isTooLong = windowType === 'fixed' && Number(minutes) > MINUTES_IN_DAY;
  return isTooLong ? `Length must be a day (${MINUTES_IN_DAY} minutes) at most for fixed blocks.` : null;
}
