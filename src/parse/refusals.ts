/** Why an input is not read. These sentences reach logs and statuses, so none repeats what could be a secret. */
import { explain } from '../model/explain';
import { LONGEST_PHRASE } from '../phrases';
import type { Provider } from '../providers/tools/provider';
import { PROVIDERS } from '../providers';
import { generalReasonIn } from '../providers/tools/failure';
import { isNumber } from '../providers/tools/numbers';
import type { Fields } from '../providers/tools/values';

const PLAIN_WORDS = /^[\p{L}\p{M}\d\s,.;!'’()%+/_-]{1,60}$/u;
const LIKE_A_SECRET = /key|pass|token|secret|appid|auth|\p{L}\d|\d\p{L}{3}|\d{7}|[^\s_]{26}/iu;

const SENDERS_BY_PART_KEY = new Map(
  PROVIDERS.flatMap(({ name, partKeys = [] }) => partKeys.map((key) => [key, name] as const)),
);

/** A refusal that gives the service's own reason. */
export class ServiceError extends Error {}

/** The text in quotes if it is a few plain words or a code; else `otherwise`. */
export function quoted(text: string, otherwise: string): string {
  return PLAIN_WORDS.test(text) && !LIKE_A_SECRET.test(text) ? `"${text}"` : otherwise;
}

/** The same, to end a sentence with. */
export function quotedAfter(text: string): string {
  const shown = quoted(text, '');
  return shown && `: ${shown}`;
}

export function throwIfFailure(provider: Provider, payload: unknown): void {
  const reason = provider.readFailure?.(payload);
  if (reason) throw failure(provider.name, reason);
}

/** Such as Pirate Weather's `currently`: it has some of a Report's names, but not its units. */
export function throwIfPart(fields: Fields): void {
  for (const key in fields) {
    const name = SENDERS_BY_PART_KEY.get(key);
    if (name === undefined) continue;
    throw new Error(
      explain(
        `This is only part of a reply from ${name}.`,
        'Pass the whole reply.',
        `It has "${key}", and a part does not tell its units. A new object with only fields such as condition and temperature will also do.`,
      ),
    );
  }
}

function failure(sender: string, reason: string): Error {
  return new ServiceError(
    explain(
      `${sender} error: ${reason.replace(/\.$/, '')}.`,
      'Check the request and key.',
      'Check the quota too. The service sent an error instead of weather.',
    ),
  );
}

/** Milliseconds since 1970, which an Inject node sends until it is told otherwise. */
const TIMESTAMP = /^[12]\d{12}$/;

/** For text that has no meaning. */
export function wordsRefusal(text: string, provider: Provider | null): Error {
  for (const each of PROVIDERS) {
    const reason = each.readFailure?.(text);
    if (reason) return failure(each.name, reason);
  }
  if (text.length > LONGEST_PHRASE) {
    return new Error(
      `The text is too long for a phrase. Pass only the weather words. It is over ${LONGEST_PHRASE.toLocaleString('en')} characters.`,
    );
  }
  if (!isNumber(text)) {
    return new Error(
      explain(
        `The text is not about weather${quotedAfter(text)}.`,
        'Add it to the overrides.',
        'If it is a code, set the provider.',
      ),
    );
  }
  if (TIMESTAMP.test(text)) return new Error('This is a timestamp. Send weather, such as the text Rain.');
  return new Error(
    provider?.codes
      ? explain(
          `${quoted(text, 'The number')} is not a code of ${provider.name}.`,
          'Check the provider setting.',
          'Or add it to the overrides.',
        )
      : `The number has no name. Set provider if it is a code, or name it in msg.topic. A sensor's topic is like garden/humidity.`,
  );
}

/** For data that no reader knows. */
export function dataRefusal(data: unknown): Error {
  const reason = generalReasonIn(data);
  if (reason) return failure('Service', reason);
  return new Error(
    'The message is not a known kind of weather data. Check the input property. An object with fields such as condition and temperature will do.',
  );
}
