import { timeOf } from '../../../src/providers/tools/times';

/** A date with its year last, whose first two parts may be either way round. */
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)\b,?/;
const DAY_THEN_MONTH = /^(?<day>\d\d?)[-. ]+(?<month>[a-z]{3})[a-z]*[-., ]+(?<year>\d{4})\b,?/i;
const MONTH_THEN_DAY = /^(?<month>[a-z]{3})[a-z]*\.? (?<day>\d\d?),? (?<year>\d{4})\b,?/i;
const TWELVE_HOUR = /(?<=[T ])(0?[1-9]|1[0-2])((?::\d\d){0,2}) ?([ap])\.?m\b\.?/i;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const REMEDY = 'Write it with the year first, like 2026-03-10 14:30.';

export type Order = 'dayFirst' | 'monthFirst';

export function looksLikeDate(text: string): boolean {
  return YEAR_LAST.test(text) || timeOf(toYearFirst(text, null)) !== null;
}

/** The order that a table's dates prove: some have a part above 12, and those all agree. */
export function orderOf(texts: readonly string[]): Order | null {
  const orders = new Set(texts.map(provenOrder).filter((order) => order !== null));
  return orders.size === 1 ? [...orders][0]! : null;
}

/** Milliseconds since 1970. Throws where it would have to guess. */
export function readTime(text: string, order: Order | null, zone: string): number {
  const time = timeOf(toYearFirst(text, order), zone);
  if (time === null) throw new Error(`"${text}" is not a date and time. ${REMEDY}`);
  return time;
}

function provenOrder(text: string): Order | null {
  const [, first, separator, second] = YEAR_LAST.exec(text) ?? [];
  // Nobody puts the month first with dots.
  if (Number(first) > 12 || separator === '.') return 'dayFirst';
  return Number(second) > 12 ? 'monthFirst' : null;
}

/** Rewrites the forms that spreadsheets use into one that `timeOf` reads. */
function toYearFirst(written: string, order: Order | null): string {
  const text = written.replace(TWELVE_HOUR, (_, hour: string, rest: string, half: string) => {
    return `${(Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0)}${rest || ':00'}`;
  });
  const named = DAY_THEN_MONTH.exec(text) ?? MONTH_THEN_DAY.exec(text);
  if (named) {
    const { year, month, day } = named.groups!;
    return text.replace(named[0], `${year}-${MONTHS.indexOf(month!.toLowerCase()) + 1}-${day}`);
  }
  return text.replace(YEAR_LAST, (_, first: string, _separator, second: string, year: string) => {
    if (year.length === 2) throw new Error(`"${written}" does not show which part is the year. ${REMEDY}`);
    if (order === null && Number(first) !== Number(second))
      throw new Error(
        `"${written}" could have the day or the month first: the table does not settle it. ${REMEDY}`,
      );
    return order === 'monthFirst' ? `${year}-${first}-${second}` : `${year}-${second}-${first}`;
  });
}
