export const DEFAULT_BASE = 'weather';

const LONGEST_SLUG = 40;
const PLAIN_LEVEL = /^[A-Za-z\d][\w-]*$/;
const PLAIN_ID = /^[a-z\d]+(?:_[a-z\d]+)*$/;
/** A slug keeps the meaning of such a name, as it would not that of "Wind > 40" or "Frost -2". */
const WORDS = /^[a-z\d]+(?:(?:[ _-]|, )[a-z\d]+)*$/;
const HASHED = /_[\da-f]{10}$/;
/** These are wildcards, or characters for which brokers drop the connection. */
const NOT_IN_TOPICS = /[+#\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u;
/** The letters that do not come apart into a base and an accent. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  ð: 'd',
  þ: 'th',
};

/** What a place is called on the broker and in Home Assistant. */
export interface PlaceNames {
  /** What its topics begin with: `weather/garden`. */
  readonly root: string;
  /** `weather_garden`. */
  readonly deviceId: string;
  /** What its entities' ids begin with: `garden_weather`. */
  readonly entityPrefix: string;
}

export const codeTopic = (root: string): string => `${root}/code`;
export const statusTopic = (root: string): string => `${root}/status`;
export const ownerTopic = (root: string): string => `${root}/_owner`;
export const isOwnerTopic = (topic: string): boolean => topic.endsWith('/_owner');

/** No place's topic level begins with an underscore. */
export const connectionTopic = (base: string, clientId: string): string => `${base}/_connections/${clientId}`;

/** Topic filters for the roots of all places under a base, and for those of their windows and rules. */
export const rootFilters = (base: string): string[] => [`${base}/+`, `${base}/+/+/+`];

export const TOPIC_RULE = 'a topic without +, #, a leading $ or an empty level. It may have 200 characters';

export function isTopic(text: string): boolean {
  return text.length <= 200 && !NOT_IN_TOPICS.test(text) && !/^\$|^\/|\/\/|\/$|^$/.test(text);
}

/** An accent can be written in two ways, and both mean one place. */
export function placeName(text: string): string {
  return text.trim().normalize('NFC');
}

/** `back_yard` for "Back yard". Another name may have the same one. */
export function plainIdOf(name: string): string {
  const slug = slugOf(name);
  return slug === undefined || HASHED.test(slug) ? suffixedIdOf(name) : slug;
}

/** `back_yard_81b8e098be`, which no other name has. */
export const suffixedIdOf = (name: string): string => hashedSlug(name, name);

export const isId = (text: unknown): text is string => typeof text === 'string' && PLAIN_ID.test(text);

/** The names of a place that has been given an id. Two sites may each have a `home` under their own base. */
export function namesOfId(base: string, id: string): PlaceNames {
  return namesAt(`${base}/${id}`, base === DEFAULT_BASE ? id : `${plainIdOf(base)}_${id}`);
}

/** The names of a place that has no id. They follow from its exact name, and so never clash. */
export function namesOf(base: string, place: string): PlaceNames {
  const root = `${base}/${levelOf(place)}`;
  return namesAt(root, base === DEFAULT_BASE && isPlain(place, PLAIN_ID) ? place : hashedSlug(place, root));
}

function namesAt(root: string, id: string): PlaceNames {
  return { root, deviceId: `weather_${id}`, entityPrefix: `${id}_weather` };
}

/** The names of one of a place's windows or rules: `weather/garden/rules/awning`. */
export function partNamesOf(
  place: PlaceNames,
  kind: 'window' | 'rule',
  name: string,
  hasPlainIds = false,
): PlaceNames {
  const level =
    hasPlainIds && WORDS.test(spelled(name)) && name.length <= LONGEST_SLUG ? plainIdOf(name) : levelOf(name);
  return {
    root: `${place.root}/${kind}s/${level}`,
    // No place's id has a hyphen, so this cannot clash with the id of another place.
    deviceId: `${place.deviceId}-${kind}-${level}`,
    // Home Assistant numbers entity ids that clash, so this one can be readable where the others must be exact.
    entityPrefix: `${place.entityPrefix}_${slugOf(name) ?? kind}`,
  };
}

function levelOf(name: string): string {
  return isPlain(name, PLAIN_LEVEL) ? name : suffixedIdOf(name);
}

function isPlain(name: string, pattern: RegExp): boolean {
  return name.length <= LONGEST_SLUG && pattern.test(name) && !HASHED.test(name);
}

/** "a/b" and "a+b" have one slug, so a hash of the exact text keeps them apart. */
function hashedSlug(name: string, exact: string): string {
  return `${slugOf(name) ?? 'place'}_${hashOf(exact)}`;
}

function slugOf(name: string): string | undefined {
  return spelled(name)
    .slice(0, LONGEST_SLUG)
    .match(/[a-z\d]+/g)
    ?.join('_');
}

/** In lower-case ASCII, with a question mark for each letter that has no such spelling. */
function spelled(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\P{ASCII}/gu, (letter) => SPELLINGS[letter] ?? (/\p{M}/u.test(letter) ? '' : '?'));
}

/** 64-bit FNV-1a over code points, folded to ten hexadecimal digits. */
function hashOf(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const letter of text)
    hash = BigInt.asUintN(64, (hash ^ BigInt(letter.codePointAt(0)!)) * 0x100000001b3n);
  return BigInt.asUintN(40, hash ^ (hash >> 40n))
    .toString(16)
    .padStart(10, '0');
}
