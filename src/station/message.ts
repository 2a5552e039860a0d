/** The parts of a message that a station looks at. */
import { maskTopic } from '../model/mask-topic';
import { truncate } from '../model/text';
import { decode } from '../parse/decode';
import { type Fields, isFields, textOf } from '../providers/tools/values';

const LONGEST_TOPIC = 200;
const QUERY = /\?.*/s;

export function messageOf(input: unknown): Fields {
  return isFields(input) && 'payload' in input ? input : { payload: input };
}

/** openHAB's nodes name the item in place of a topic. The query of an address may hold a key. */
export function topicOf({ topic, item }: Fields): string {
  return truncate(textOf(topic) ?? textOf(item) ?? '', LONGEST_TOPIC).replace(QUERY, '');
}

/** Puts `+` in place of each level that looks like a secret. The result still matches as a row's topic. */
export function shownTopic(topic: string): string {
  return maskTopic(topic, () => '+');
}

/** The value at a dotted path. A key may have dots of its own, as `PM2.5` has. */
export function valueAtKey(data: unknown, key: string): unknown {
  if (typeof data !== 'object' || data === null) return undefined;
  if (Object.hasOwn(data, key)) return (data as Fields)[key];
  const dot = key.indexOf('.');
  return dot < 0 ? undefined : valueAtKey(valueAtKey(data, key.slice(0, dot)), key.slice(dot + 1));
}

/** Takes a value out of a wrapping such as ioBroker's `{ val }` or an entity's `{ state }`. */
export function bareValueOf(raw: unknown): unknown {
  const value = decode(raw);
  if (!isFields(value)) return value;
  return value[['val', 'value', 'state'].find((key) => key in value) ?? ''];
}
