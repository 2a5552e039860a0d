import { type Code, isKnownCode } from '../model/codes';
import { NO_DATA, type Weather } from '../model/condition';
import { explain } from '../model/explain';
import { type Language, LANGUAGES } from '../model/languages';
import type { Instant } from '../model/time';
import { CODE_CONDITIONS } from '../model/traits';
import type { UnitSystem } from '../model/units';
import { isTimeZone } from '../model/zone';
import { normaliseCode } from '../providers/tools/code-table';
import type { Provider } from '../providers/tools/provider';
import { PROVIDERS } from '../providers';
import { isFields, textOf } from '../providers/tools/values';

export interface ParseOptions {
  /** Whose codes these are. Needed for bare numbers. */
  provider?: string;
  /** For payloads that do not say. */
  units?: UnitSystem;
  /** Found by itself if absent. */
  language?: Language;
  /** Who said it. The provider's id if absent. */
  source?: string;
  /** The time of an input that has none, and where the forecast begins. */
  now?: Instant;
  latitude?: number;
  longitude?: number;
  /** An IANA name, or an offset such as `+05:30`. */
  timeZone?: string;
  /** Which senders to read where there are several: rtl_433 ids, airports, entities. Commas between them. */
  sensorId?: string | number;
  /** Whose alerts to read from a feed for a whole country: names or codes, with commas between them. */
  area?: string;
  /** The user's own meanings: this phrase or code means that code. */
  overrides?: Readonly<Record<string, Code>>;
}

/** What a node knows of its surroundings. */
export interface Host {
  /** Added to a source that the user did not name, so that two nodes are never the same source. */
  nodeId?: string;
  /** The machine's zone, for when neither the payload nor the user gives one. */
  timeZone?: string;
  /** A station is sent a whole home's messages, and must pick out the weather. */
  isStation?: boolean;
}

export interface ParseSettings {
  readonly provider: Provider | null;
  readonly units: UnitSystem | null;
  readonly language: Language | undefined;
  readonly source: string | null;
  readonly latitude: number | null;
  readonly longitude: number | null;
  readonly timeZone: string | null;
  readonly sensorIds: readonly string[];
  readonly areas: readonly string[];
  readonly overrides: ReadonlyMap<string, Weather>;
  readonly host: Host;
}

export function checkOptions(options: ParseOptions, host: Host): ParseSettings {
  const { provider, units, language, source, latitude, longitude, timeZone, sensorId, overrides } = options;
  if (units && units !== 'metric' && units !== 'imperial') refuse('units', units, 'metric or imperial');
  if (language && !LANGUAGES.includes(language))
    refuse('language', language, 'a code such as en', `They are ${LANGUAGES.join(', ')}.`);
  if (timeZone && !isTimeZone(timeZone)) refuse('timeZone', timeZone, 'a name such as Europe/Oslo');
  if (source && typeof source !== 'string') refuse('source', source, 'a name, as text');
  if (overrides && !isFields(overrides)) refuse('overrides', overrides, 'an object of phrases and codes');
  const position = {
    latitude: degrees('latitude', latitude, 90),
    longitude: degrees('longitude', longitude, 180),
  };
  if ((position.latitude === null) !== (position.longitude === null))
    throw new Error('Half of the position is missing. Set both latitude and longitude, or neither.');
  return {
    provider: provider ? providerWithId(provider) : null,
    units: units || null,
    language: language || undefined,
    source: source || null,
    ...position,
    timeZone: timeZone || null,
    sensorIds: listIn('sensorId', sensorId ?? '', 'ids'),
    areas: listIn('area', options.area ?? '', 'names'),
    overrides: new Map(Object.entries(overrides ?? {}).map(override)),
    host,
  };
}

function providerWithId(wanted: string): Provider {
  return (
    PROVIDERS.find(({ id }) => id === wanted) ??
    refuse('provider', wanted, "a provider's id", `They are ${PROVIDERS.map(({ id }) => id).join(', ')}.`)
  );
}

function degrees(name: string, value: number | null | undefined, limit: number): number | null {
  if (value === undefined || value === null) return null;
  if (typeof value === 'number' && Math.abs(value) <= limit) return value;
  return refuse(name, value, `a number from -${limit} to ${limit}`);
}

function listIn(name: string, list: unknown, items: string): string[] {
  if (typeof list !== 'string' && typeof list !== 'number')
    refuse(name, list, `${items} with commas between them`);
  return String(list)
    .split(',')
    .flatMap((id) => textOf(id)?.toLowerCase() ?? []);
}

function override([words, code]: [string, string]): [string, Weather] {
  if (code === 'unknown') return [normaliseCode(words), NO_DATA];
  if (!isKnownCode(code)) refuse('overrides', code, 'a code such as light_rain, or unknown');
  return [normaliseCode(words), { condition: CODE_CONDITIONS[code], isDay: null }];
}

function refuse(name: string, value: unknown, remedy: string, details?: string): never {
  throw new Error(
    explain(`The ${name} setting cannot be "${textOf(value) ?? typeof value}".`, `Use ${remedy}.`, details),
  );
}
