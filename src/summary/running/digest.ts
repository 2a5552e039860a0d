import { isInForce } from '../../model/alerts';
import type { Code } from '../../model/codes';
import { FLAG_NAMES } from '../../model/flags';
import { MEASUREMENT_NAMES } from '../../model/measurements';
import type { Summary } from '../../model/report';
import { toTime } from '../../model/time';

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
  /** Absent where none fell, or the amount is not known. */
  precipitation?: number;
  /** Differs when any measurement does. */
  fingerprint: number;
  /** Differs when an alert comes, begins, changes or goes. Absent with none. */
  alerts?: number;
  isDay: boolean | null;
  sources: number;
  freshSources: number;
  warning: string | null;
}

/** Digests are saved, so no bit may move. The first eight flags count down from bit 7, and later ones go above. */
const FLAG_BITS = FLAG_NAMES.map((name, index) => ({ name, bit: 1 << (index < 8 ? 7 - index : index) }));

export function digestOf(summary: Summary): Digest {
  let flags = 0;
  for (const { name, bit } of FLAG_BITS) if (summary.flags[name] === true) flags |= bit;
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
    precipitation: summary.precipitation || undefined,
    fingerprint,
    alerts: summary.alerts.length > 0 ? fingerprintOfAlerts(summary) : undefined,
    isDay: summary.isDay,
    sources: summary.sources.length,
    freshSources,
    warning: summary.warnings[0] ?? null,
  };
}

/** It ignores the order of alerts, and the start of one in force, which some senders move with each repeat. */
function fingerprintOfAlerts({ alerts, time }: Summary): number {
  const keys = alerts.map((alert) =>
    JSON.stringify({ ...alert, from: isInForce(alert, toTime(time)) || alert.from }),
  );
  let fingerprint = 0;
  for (const character of keys.sort().join())
    fingerprint = (Math.imul(fingerprint, 31) + character.codePointAt(0)!) | 0;
  return fingerprint;
}
