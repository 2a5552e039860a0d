import type { Code } from '../../model/codes';
import { FLAG_NAMES } from '../../model/flags';
import { MEASUREMENT_NAMES } from '../../model/measurements';
import type { Summary } from '../../model/report';

/** What is remembered of a Summary, which other nodes are free to change once it is sent. */
export interface Digest {
  time: string;
  code: Code;
  /** Null with no condition. */
  text: string | null;
  /** A bit for each flag that is on. */
  flags: number;
  precipitating: boolean | null;
  precipitationStart: string | null;
  temperature: number | null;
  /** Differs when any measurement does. */
  fingerprint: number;
  isDay: boolean | null;
  sources: number;
  freshSources: number;
  warning: string | null;
}

export function digestOf(summary: Summary): Digest {
  let flags = 0;
  for (const name of FLAG_NAMES) flags = (flags << 1) | Number(summary.flags[name] === true);
  let fingerprint = 0;
  for (const name of MEASUREMENT_NAMES) {
    const value = summary[name];
    fingerprint = (Math.imul(fingerprint, 31) + (value === null ? 0 : Math.round(value * 100) * 2 + 1)) | 0;
  }
  let freshSources = 0;
  for (const { fresh } of summary.sources) freshSources += Number(fresh);
  return {
    time: summary.time,
    code: summary.code,
    text: summary.condition && summary.text,
    flags,
    precipitating: summary.flags.precipitating,
    precipitationStart: summary.precipitationStart,
    temperature: summary.temperature,
    fingerprint,
    isDay: summary.isDay,
    sources: summary.sources.length,
    freshSources,
    warning: summary.warnings[0] ?? null,
  };
}
