/** openHAB's items, whose states carry their units as text. */
import { readSingle } from '../sensors/single-value';
import type { Provider, ReadContext, Reading } from '../tools/provider';
import { fieldsAt, isFields, textOf } from '../tools/values';

const ITEM_TYPE = /^(?:Number(?::\w+)?|Switch|Contact)$/;

function readItem(name: unknown, state: unknown, context: ReadContext): Reading | null {
  if (typeof name !== 'string' || context.isCode(textOf(state) ?? '')) return null;
  if (state === 'NULL' || state === 'UNDEF') return { station: name, current: {} };
  const reading = readSingle({ name, raw: state }, context);
  return reading && { ...reading, station: name };
}

export const openHab: Provider = {
  id: 'openhab',
  name: 'openHAB',
  read(payload, context) {
    const { name, type, state } = fieldsAt(payload);
    return typeof type === 'string' && ITEM_TYPE.test(type) ? readItem(name, state, context) : null;
  },
  // A raw event has the state under `value`.
  readMessage: ({ item, payload }, context) =>
    readItem(item, isFields(payload) ? payload.value : payload, context),
};
