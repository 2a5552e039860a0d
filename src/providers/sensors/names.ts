/** What the name of a key, a topic or an entity says. */
import { memoize } from '../../model/bounded-maps';
import { isUnit, type Word, wordsIn } from './words';

const SUBJECTS = [
  'temperature',
  'humidity',
  'pressure',
  'wind',
  'rain',
  'light',
  'radiation',
  'uv',
  'lightning',
  'pm25',
  'pm10',
] as const;

export type SensorSubject = (typeof SUBJECTS)[number];
/** `elsewhere` is indoors, or in something that is not the air, such as soil or a chip. */
export type Placement = 'outdoors' | 'elsewhere' | null;

export interface Name {
  /** What is measured. It is null where the name has no such word, or several. */
  readonly subject: SensorSubject | null;
  readonly concepts: ReadonlySet<Word['concept']>;
  /** As spelled in the name, or empty. */
  readonly unit: string;
  readonly place: Placement;
  readonly isAllKnown: boolean;
  /** Unknown words follow the subject, as in `rain_barrel`. Those before it are mostly a device's name. */
  readonly hasUnknownEnd: boolean;
}

const IMPLIED: Partial<Record<string, SensorSubject>> = {
  dew: 'temperature',
  feels: 'temperature',
  gust: 'wind',
  wet: 'rain',
  solar: 'radiation',
  barometer: 'pressure',
};
const SUBJECTS_OF_UNITS = new Map<string, SensorSubject>([
  ['celsius', 'temperature'],
  ['fahrenheit', 'temperature'],
  ['lux', 'light'],
  ['lx', 'light'],
  ['qnh', 'pressure'],
  ['slp', 'pressure'],
  ['mslp', 'pressure'],
]);
const UNIT_SPELLINGS = new Map([
  ['wattsquare', 'W/m²'],
  ['microgramcube', 'µg/m³'],
]);

const LONGEST_NAME = 200;

/** A home sends the same few names all day. */
function memoizeByName<Result>(work: (words: Word[]) => Result): (text: string) => Result {
  const known = memoize((text: string) => work(wordsIn(text)));
  return (whole) => known(whole.slice(-LONGEST_NAME));
}

function subjectOf({ concept }: Word): SensorSubject | undefined {
  return SUBJECTS.find((subject) => subject === concept) ?? IMPLIED[concept ?? ''];
}

/** The last place counts: a heat pump's outdoor temperature is weather, and a garden's pool is not. */
function placeIn(words: readonly Word[]): Placement {
  const last = words.findLast(({ concept }) => concept === 'outdoors' || concept === 'elsewhere');
  if (last) return last.concept as Placement;
  return words.some(({ concept }) => concept === 'likelyIndoors') ? 'elsewhere' : null;
}

/** Where a topic or a device's name says that the sensor is. */
export const placementOf = memoizeByName(placeIn);

export const parseName = memoizeByName((all): Name => {
  const lastSubject = all.findLastIndex((word) => subjectOf(word));
  const instrument = all.findLastIndex(({ concept }, at) => concept === 'instrument' && at < lastSubject);
  const words = all.slice(instrument + 1);
  const subjects = new Set(words.flatMap((word) => subjectOf(word) ?? []));
  const [subject = SUBJECTS_OF_UNITS.get(words.at(-1)?.text ?? '') ?? null] = subjects;
  const start = words.findIndex((word) => subjectOf(word));
  const end = words.slice(start < 0 ? -1 : start);
  const concepts = new Set(words.map(({ concept }) => concept));
  // For rain and pressure, "in" is inches.
  const saysIn =
    (subject === 'temperature' || subject === 'humidity') && words.some(({ text }) => text === 'in');
  const unit = end
    .flatMap((word) => (isUnit(word) && !(saysIn && word.text === 'in') ? word.text : []))
    .join('');
  return {
    subject: subjects.size > 1 ? null : subject,
    concepts,
    unit: UNIT_SPELLINGS.get(unit) ?? unit,
    place: saysIn || concepts.has('electronics') ? 'elsewhere' : placeIn(all),
    isAllKnown: all.every(({ concept }) => concept !== null && concept !== 'number'),
    hasUnknownEnd: end.some(({ concept }) => concept === null),
  };
});
