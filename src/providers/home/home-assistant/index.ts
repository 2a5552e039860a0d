import { evictOldest } from '../../../model/bounded-maps';
import type { Provider, ReadContext, Reading } from '../../tools/provider';
import { fromOneSender } from '../../tools/senders';
import { statedTime } from '../../tools/times';
import { type Fields, fieldsAt, isFields, isMissing, rowsAt, valueAt } from '../../tools/values';
import { codes } from './codes';
import { eventDataIn, newStateIn, reportedAt } from './events';
import { readForecast } from './forecast';
import { converterFor, readValues } from './values';

type Entity = Fields & { entity_id: string };

const MOST_ENTITIES = 100;

const isWeatherId = (id: unknown): id is string => typeof id === 'string' && id.startsWith('weather.');
const isEntity = (value: unknown): value is Entity =>
  isFields(value) && isWeatherId(value.entity_id) && 'state' in value;

/** From a state, or from a change of state in any of its wrappings. */
function entityIn(value: unknown): Entity | null {
  if (!isFields(value)) return null;
  if (isEntity(value)) return value;
  const change = eventDataIn(value);
  if (!isWeatherId(change.entity_id) || !('new_state' in change)) return null;
  return newStateIn(change, change.entity_id);
}

/** An entity that is unavailable states no units, and keeps those that it had. */
function rememberUnits({ entity_id: id, attributes }: Entity, { statedUnits }: ReadContext): void {
  const units = Object.entries(fieldsAt(attributes)).filter(([key]) => key.endsWith('_unit'));
  if (units.length === 0) return;
  statedUnits.set(id, Object.fromEntries(units));
  evictOldest(statedUnits, MOST_ENTITIES);
}

function readEntities(entities: readonly Entity[], context: ReadContext): Reading {
  const [entity] = fromOneSender(entities, ({ entity_id }) => entity_id, context);
  const attributes = fieldsAt(entity.attributes);
  rememberUnits(entity, context);
  const convert = converterFor(attributes, context);
  return {
    station: entity.entity_id,
    current: {
      time: statedTime(reportedAt(entity)),
      weather: context.code(codes, entity.state),
      ...readValues(attributes, convert),
      // Each integration that has an amount means another period by it.
      precipitationMinutes: 0,
    },
    isEstimate: true,
    ...readForecast(rowsAt(attributes.forecast), convert, context),
  };
}

/** The reply to `weather.get_forecasts` names no units. They are those of the entity's last state. */
function readReply(payload: unknown, context: ReadContext): Reading | null {
  const reply = fieldsAt(valueAt(payload, 'service_response') ?? valueAt(payload, 'response') ?? payload);
  const ids = Object.keys(reply).filter(
    (id) => isWeatherId(id) && Array.isArray(valueAt(reply, id, 'forecast')),
  );
  if (ids.length === 0) return null;
  const [id] = fromOneSender(ids, String, context);
  const convert = converterFor(context.statedUnits.get(id) ?? {}, context);
  return { station: id, ...readForecast(rowsAt(reply, id, 'forecast'), convert, context) };
}

function read(payload: unknown, context: ReadContext): Reading | null {
  const entities = (Array.isArray(payload) ? payload : [payload]).flatMap((each) => entityIn(each) ?? []);
  if (entities.length > 0) return readEntities(entities, context);
  // The list by itself, taken out of its reply. Other services' lists have `datetime` too.
  const list = valueAt(payload, 'forecast') ?? payload;
  const rows = rowsAt(list);
  if (rows.some(({ datetime, condition }) => datetime && typeof condition === 'string' && codes(condition)))
    return readForecast(rows, converterFor(fieldsAt(payload), context), context);
  return readReply(payload, context);
}

/** node-red-contrib-home-assistant-websocket sends the state as the payload, and the entity as `msg.data`. */
function readMessage({ payload, data }: Fields, context: ReadContext): Reading | null {
  const entity = entityIn(data);
  if (!entity) return null;
  const isItsState = entity.state === null ? isMissing(payload) : payload === entity.state;
  if (isItsState) return readEntities([entity], context);
  rememberUnits(entity, context);
  return readReply(payload, context);
}

export const homeAssistant: Provider = {
  id: 'home-assistant',
  name: 'Home Assistant',
  codes,
  partKeys: ['temperature_unit', 'templow'],
  read,
  readMessage,
};
