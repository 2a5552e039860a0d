import { foldAccents } from '../model/text';
import { isTimeZone } from '../model/zone';
import { rowsAt, textOf } from '../providers/tools/values';
import { type Position, roundedPosition } from './services/service';

export const GEOCODING_ORIGIN = 'https://geocoding-api.open-meteo.com';

export interface Town extends Position {
  readonly name: string;
  /** Tells it from others of that name: its region and country. */
  readonly region: string;
  readonly timeZone: string;
}

const LONGEST_NAME = 100;
const MOST_TOWNS = 10;

const plain = (text: string): string => foldAccents(text).trim();

/** The service searches for a name alone, so what follows a comma, as in "Paris, Texas", is for `townsIn`. */
export function searchPath(typed: string, language: string): string {
  const [name = '', region] = typed.slice(0, LONGEST_NAME).split(',');
  const query = {
    name: name.trim(),
    count: String(region ? 100 : MOST_TOWNS),
    language: /^[a-z]{2}\b/.exec(language)?.[0] ?? 'en',
  };
  return `/v1/search?${new URLSearchParams(query).toString()}`;
}

/** Those in the region that was typed come first. */
export function townsIn(reply: unknown, typed: string): Town[] {
  const wanted = typed.split(',').slice(1).map(plain).filter(Boolean);
  const found = rowsAt(reply, 'results').flatMap(({ latitude, longitude, timezone, ...row }) => {
    const name = textOf(row.name);
    if (name === null || typeof latitude !== 'number' || typeof longitude !== 'number') return [];
    const names = [row.admin2, row.admin1, row.country, row.country_code].map((part) =>
      plain(textOf(part) ?? ''),
    );
    const matches = wanted.filter((word) => names.some((each) => each.startsWith(word))).length;
    const region = [row.admin1, row.country].flatMap((part) => textOf(part) ?? []).join(', ');
    const timeZone = isTimeZone(timezone) ? timezone : '';
    return [{ matches, town: { name, region, ...roundedPosition({ latitude, longitude }), timeZone } }];
  });
  return found
    .toSorted((a, b) => b.matches - a.matches)
    .slice(0, MOST_TOWNS)
    .map(({ town }) => town);
}
