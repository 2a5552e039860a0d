import type { Weather } from '../../model/condition';
import type { Language } from '../../model/languages';
import type { Measurements } from '../../model/measurements';
import type { Site } from '../../model/report';
import type { StatedFlags } from '../../model/stated-flags';
import type { UnitSystem } from '../../model/units';
import type { CodeTable } from './code-table';
import type { Fields } from './values';

/** What a reader found for one time, in a Report's units. Whatever is absent or null is not known. */
export interface Entry extends Partial<Measurements> {
  /** Milliseconds since 1970, or NaN for a time that cannot be read: see `statedTime`. */
  time?: number | null;
  weather?: Weather | null;
  /** Where the provider says so apart from its code. */
  isDay?: boolean | null;
  /** What the source says by name, beyond its weather. A wet sensor states `precipitating`. */
  flags?: StatedFlags;
  /**
   * In `current`: the minutes up to `time` in which `precipitation` fell, such as 60 for the last hour. Without
   * it, a gauge's amount is since its last one, and a service's is how much falls in an hour. 0 is for a period that
   * is not known: the amount is then shown, but never added up.
   */
  precipitationMinutes?: number | null;
}

/** A day is named by its local `date` (`YYYY-MM-DD`), or else by any `time` within it. */
export interface DayEntry extends Entry {
  date?: string | null;
  high?: number | null;
  low?: number | null;
}

/** An alert as its sender words it. Its text is tidied for it, and one that is over is dropped. */
export interface AlertEntry {
  event: unknown;
  /** A word of the Common Alerting Protocol, in any case. */
  severity: unknown;
  /** Milliseconds since 1970. */
  from: number | null;
  to: number | null;
  /** Only where the reply covers more than the user's place. */
  area?: string;
}

/** All that a reader found. Sorting, trimming, rounding, range checks, flags and daylight are done for it. */
export interface Reading extends Partial<Site> {
  /** If absent, the step of `hourly` that holds now stands in. */
  current?: Entry | null;
  /** Each step's `time` is its start, and its `precipitation` falls between then and the next step. */
  hourly?: Entry[];
  daily?: DayEntry[];
  /** A nowcast: each step's start, and its `precipitationRate`. */
  minutely?: Entry[];
  /** The sender's whole list, so an empty one withdraws earlier alerts. Absent if the reply does not tell. */
  alerts?: AlertEntry[];
  /** Tells this provider's senders apart: an entity id, an airport, a sensor. Never a key or a password. */
  station?: string | null;
  /** Whether the rain is not from the user's own gauge. If absent, true for the providers in SERVICES. */
  isEstimate?: boolean;
}

export interface ReadContext {
  /** Milliseconds since 1970. */
  readonly now: number;
  /** The user's `units` setting. */
  readonly units: UnitSystem | null;
  /** The user's `latitude` and `longitude` settings. */
  readonly position: Omit<Site, 'timeZone'>;
  /** The user's `provider` setting. */
  readonly provider: Provider | null;
  /** The user's `timeZone` setting. */
  readonly chosenTimeZone: string | null;
  /** The user's `timeZone` setting, else the machine's zone, else UTC: for local times that name none. */
  readonly timeZone: string;
  /** The topic of the message that is being read. */
  readonly topic: string | null;
  /** Whether a station reads it, which is sent a whole home's messages. */
  readonly isStation: boolean;
  /** Whether the settings give this text a meaning: an override, or any number where a provider has codes. */
  isCode(text: string): boolean;
  /** Looks a code up, the user's overrides first. One that is not in the table gives null and a warning. */
  code(table: CodeTable, code: unknown): Weather | null;
  /** The same for words. */
  phrase(text: unknown): Weather | null;
  /** Reads text that no payload accounts for, as a code of the chosen provider or as a phrase. */
  meaningOf(text: string): Weather | null;
  /** The error for text that has no meaning. */
  refusalOf(text: string): Error;
  /** The user's `sensorId` setting, as a list in lower case. Empty for any sender. */
  readonly sensorIds: readonly string[];
  /** The user's `area` setting, as a list in lower case. */
  readonly areas: readonly string[];
  /** The user's `language` setting. */
  readonly language: Language | undefined;
  /** The units that each sender last stated to this parser, for its messages that state none. Keep it small. */
  readonly statedUnits: Map<string, Fields>;
  /** The same sentence is kept once. */
  warn(sentence: string): void;
  /** Warns that values were left out for want of the `units` setting. */
  warnOfUnits(): void;
  /** Warns that entries of a forecast were left out, as their times cannot be read. */
  warnOfTimes(): void;
}

export interface Provider {
  /** The value of the `provider` option, and the default source name. */
  readonly id: string;
  readonly name: string;
  /** Lets a bare code be read, given the `provider` option. */
  readonly codes?: CodeTable;
  /** Null if the payload is not this provider's. Throws an Error that names the remedy if it is, but is unusable. */
  read?(payload: unknown, context: ReadContext): Reading | null;
  /**
   * The same for a whole Node-RED message, where a node puts more beside `payload` than in it. The rest may be
   * left over from an earlier node: use it only where it agrees with the payload.
   */
  readMessage?(message: Fields, context: ReadContext): Reading | null;
  /** The same for text that is neither JSON nor a form. Every phrase passes here, so say no quickly. */
  readText?(text: string, context: ReadContext): Reading | null;
  /** Keys that give away a piece cut out of its reply, which would else pass for a flat object in metric. */
  readonly partKeys?: readonly string[];
  /** The provider's own reason, if the payload is one of its error replies. */
  readFailure?(payload: unknown): string | null;
}
