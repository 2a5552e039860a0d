/** What the services share that pass on alerts in the Common Alerting Protocol. */
import { foldAccents } from '../../model/text';
import type { ReadContext } from '../tools/provider';
import { textOf } from '../tools/values';

const wordsOf = (text: unknown): string =>
  foldAccents(textOf(text) ?? '')
    .replaceAll(/[^\p{L}\d]+/gu, ' ')
    .trim();

const ENDED = new Set(['cancel', 'allclear', 'all clear', 'past']);

/** False for a test or an exercise, and where the type, the urgency or the response says that it has ended. */
export function isLive(status: unknown, ...signs: unknown[]): boolean {
  return (wordsOf(status) || 'actual') === 'actual' && !signs.flat().some((sign) => ENDED.has(wordsOf(sign)));
}

/** Whether the `area` setting is empty, or one of its entries stands in these names and codes as whole words. */
export function isForUser(names: readonly unknown[], { areas }: ReadContext): boolean {
  if (areas.length === 0) return true;
  const known = names.map((name) => ` ${wordsOf(name)} `);
  return areas.some((area) => known.some((name) => name.includes(` ${wordsOf(area)} `)));
}
