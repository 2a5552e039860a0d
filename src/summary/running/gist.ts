import type { Code } from '../../model/codes';
import { listFlags } from '../../model/flags';
import { listMeasurements } from '../../model/measurements';
import type { Summary } from '../../model/report';

/** What is remembered of a Summary, which other nodes are free to change once it is sent. */
export interface Gist {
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

export function gistOf(summary: Summary): Gist {
  let flags = 0;
  for (const flag of listFlags(summary.flags)) flags = (flags << 1) | Number(flag === true);
  let fingerprint = 0;
  for (const value of listMeasurements(summary)) {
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
