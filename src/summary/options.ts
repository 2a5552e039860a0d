import type { MeasurementName } from '../model/measurements';
import { MINUTE } from '../model/time';
import { isTimeZone } from '../model/zone';

export const METHODS = ['prevailing', 'mean', 'worst'] as const;
export const COMBINATIONS = ['blend', 'priority'] as const;
export const DEFAULT_MAX_AGE_MINUTES = 120;
export const DEFAULT_WET_SHARE = 0.4;

export type Method = (typeof METHODS)[number];

export interface SourceOptions {
  /** A source's whole name, or its part before `@` or `/`. */
  readonly name: string;
  readonly maxAgeMinutes?: number | null;
}

export interface SummaryOptions {
  method?: Method;
  /** How long a sample holds at most. */
  maxAgeMinutes?: number;
  /** The part of the window, 0 to 1, that precipitation, thunder or fog needs in order to name it. */
  wetShare?: number;
  combine?: (typeof COMBINATIONS)[number];
  /** In order of priority. Sources that are not listed count too, after these. */
  sources?: readonly (string | SourceOptions)[];
  /** Whose midnight begins "today". The sources' own zone if absent. */
  timeZone?: string;
  /** For a record of the past: a source that was silent at the window's end still counts for its time. */
  keepSilentSources?: boolean;
}

export interface SummarySettings extends Readonly<Required<Omit<SummaryOptions, 'sources' | 'timeZone'>>> {
  readonly sources: readonly SourceOptions[];
  readonly timeZone: string | null;
  /** Measurements whose extremes are to be kept, besides those that a Summary shows. */
  readonly rangedFields?: readonly MeasurementName[];
}

/** Throws for an option that will not do. */
export function checkSummaryOptions(options: SummaryOptions): SummarySettings {
  const {
    method = 'prevailing',
    maxAgeMinutes = DEFAULT_MAX_AGE_MINUTES,
    wetShare = DEFAULT_WET_SHARE,
    combine = 'blend',
    sources: listed = [],
    timeZone,
    keepSilentSources = false,
  } = options;
  need(METHODS.includes(method), 'method', `one of ${METHODS.join(', ')}`);
  need(COMBINATIONS.includes(combine), 'combine', COMBINATIONS.join(' or '));
  need(typeof wetShare === 'number' && wetShare >= 0 && wetShare <= 1, 'wetShare', 'a number from 0 to 1');
  need(!timeZone || isTimeZone(timeZone), 'timeZone', 'a name such as Europe/Oslo');
  need(Array.isArray(listed), 'sources', 'a list of names');
  const sources = listed.map((source) => (typeof source === 'string' ? { name: source } : source));
  for (const rule of [{ name: '', maxAgeMinutes }, ...sources]) {
    need(typeof rule?.name === 'string', 'sources', 'a list of names');
    const age = rule.maxAgeMinutes ?? maxAgeMinutes;
    need(Number.isFinite(age) && age > 0, 'maxAgeMinutes', 'a number above 0');
  }
  return { method, maxAgeMinutes, wetShare, combine, sources, timeZone: timeZone || null, keepSilentSources };
}

function need(holds: boolean, option: string, remedy: string): void {
  if (!holds) throw new Error(`The ${option} option must be ${remedy}.`);
}

/** The source's place in the order of priority. All that are not listed share the last. */
export function rankOf({ sources }: SummarySettings, source: string): number {
  const exact = sources.findIndex(({ name }) => name === source);
  if (exact >= 0) return exact;
  const partial = sources.findIndex(
    ({ name }) => source.startsWith(`${name}@`) || source.startsWith(`${name}/`),
  );
  return partial >= 0 ? partial : sources.length;
}

/** In milliseconds. */
export function maxAgeOf(settings: SummarySettings, source: string): number {
  return Math.ceil(
    (settings.sources[rankOf(settings, source)]?.maxAgeMinutes ?? settings.maxAgeMinutes) * MINUTE,
  );
}
