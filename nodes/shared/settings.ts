import { type Language, LANGUAGES } from '../../src/model/languages';
import { typedNumber } from '../../src/model/numbers';
import { isTimeZone } from '../../src/model/zone';
import { type Fields, fieldsAt } from '../../src/providers/tools/values';

/** One setting of a node, as both the editor and the runtime see it. */
export interface Setting<T> {
  /** The same as the label on the form. */
  readonly label: string;
  readonly default: T;
  /** Completes "<label> must be …". */
  readonly expects: string;
  /** Gives undefined for an invalid value. It is not called for a blank, which stands for the default. */
  read(raw: unknown): T | undefined;
}

export type Settings = Readonly<Record<string, Setting<unknown>>>;
export type ConfigOf<Of extends Settings> = { readonly [Name in keyof Of]: Of[Name]['default'] };

export function text(label: string, initial = ''): Setting<string> {
  const read = (raw: unknown): string | undefined =>
    typeof raw === 'string' || typeof raw === 'number' ? String(raw).trim() || initial : undefined;
  return { label, default: initial, expects: 'text', read };
}

export function checkbox(label: string, initial = false): Setting<boolean> {
  const read = (raw: unknown): boolean | undefined =>
    raw === true || raw === 'true' ? true : raw === false || raw === 'false' ? false : undefined;
  return { label, default: initial, expects: 'true or false', read };
}

/** The first choice is the default. */
export function choice<const Choice extends string>(
  label: string,
  choices: readonly [Choice, ...Choice[]],
): Setting<Choice> {
  const expects = `one of ${choices.filter(Boolean).join(', ')}`;
  return { label, default: choices[0], expects, read: (raw) => choices.find((each) => each === String(raw)) };
}

/** With a default of null, the setting may be left empty. */
export function number<Initial extends number | null>(
  label: string,
  initial: Initial,
  { min, max }: { min: number; max: number },
): Setting<number | Initial> {
  const read = (raw: unknown): number | undefined => {
    const value = typedNumber(raw);
    return value >= min && value <= max ? value : undefined;
  };
  return { label, default: initial, expects: `a number from ${min} to ${max}`, read };
}

/** The rows of an editable list. `readRow` gives undefined for an invalid row. */
export function rows<Row>(
  label: string,
  expects: string,
  readRow: (row: Fields) => Row | undefined,
): Setting<readonly Row[]> {
  const read = (raw: unknown): Row[] | undefined => {
    if (!Array.isArray(raw)) return undefined;
    const list = raw.map((row) => readRow(fieldsAt(row)));
    return list.every((row) => row !== undefined) ? list : undefined;
  };
  return { label, default: [], expects, read };
}

/** Narrows a setting to the values that pass a test. */
export function restricted<T>(
  setting: Setting<T>,
  expects: string,
  passes: (value: T) => boolean,
): Setting<T> {
  const read = (raw: unknown): T | undefined => {
    const value = setting.read(raw);
    return value !== undefined && passes(value) ? value : undefined;
  };
  return { ...setting, expects, read };
}

export const LONGEST_NAME = 200;

/** A name that becomes part of a topic. */
export function shortName(label: string, initial = ''): Setting<string> {
  return restricted(
    text(label, initial),
    `${LONGEST_NAME} characters at most`,
    ({ length }) => length <= LONGEST_NAME,
  );
}

export function timeZone(label: string): Setting<string> {
  return restricted(text(label), 'a name such as Europe/Oslo, or empty', isTimeZone);
}

/** The language that a node writes in. English is the first, and so the default. */
export const LANGUAGE = choice('Language', LANGUAGES as [Language, ...Language[]]);

export const POSITION = {
  latitude: number('Latitude', null, { min: -90, max: 90 }),
  longitude: number('Longitude', null, { min: -180, max: 180 }),
};

/** The settings that every node has. `version` is that of the saved form: raise it with a migration. */
export function commonSettings(version: number): { name: Setting<string>; configVersion: Setting<number> } {
  return {
    name: text('Name'),
    configVersion: {
      ...number('The version of these settings', version, { min: 1, max: version }),
      expects: `${version} at most. Update this package. They were saved by a newer release`,
    },
  };
}

export const isBlank = (raw: unknown): boolean =>
  raw === undefined || raw === null || (typeof raw === 'string' && raw.trim() === '');

/** A sentence on what is wrong with the value, or null. */
export function problemWith(setting: Setting<unknown>, raw: unknown): string | null {
  return isBlank(raw) || setting.read(raw) !== undefined
    ? null
    : `${setting.label} must be ${setting.expects}.`;
}

/** Throws for the first invalid setting. */
export function readConfig<Of extends Settings>(settings: Of, saved: object): ConfigOf<Of> {
  const entries = Object.entries(settings).map(([name, setting]) => {
    const raw: unknown = Reflect.get(saved, name);
    const problem = problemWith(setting, raw);
    if (problem) throw new Error(problem);
    return [name, isBlank(raw) ? setting.default : setting.read(raw)];
  });
  return Object.fromEntries(entries) as ConfigOf<Of>;
}
