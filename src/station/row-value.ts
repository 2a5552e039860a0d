/** Reads the one value that a row names. */
import { unknownReport } from '../model/create-report';
import { isMeasurementName } from '../model/measurements';
import type { Report } from '../model/report';
import { PLAIN_SOURCE } from '../model/source-name';
import { toIso } from '../model/time';
import { createParser } from '../parse';
import { decode } from '../parse/decode';
import { timeIn } from '../providers/sensors/plain-object';
import { wetnessOf } from '../providers/sensors/values';
import { isUnwantedEvent } from '../providers/stations/rtl-433';
import { readMeasurement } from '../providers/tools/numbers';
import { Ignored } from '../providers/tools/senders';
import { type Fields, fieldsAt, isMissing, valueAt } from '../providers/tools/values';
import { bareValueOf, shownTopic, topicOf, valueAtKey } from './message';
import type { StationSettings } from './options';
import type { SensorField, SensorRow } from './rows';

const NO_VALUE = /^(?:UNDEF|offline)$/i;

/** Parse checks that a value is possible, and sets the flags that follow from it. */
const parsePlain = createParser({});

/** The payload, or the part of it at the row's key. Throws if the message has none for this row. */
export function partAt({ key }: SensorRow, { payload }: Fields, settings: StationSettings): unknown {
  if (!key) return payload;
  const data = decode(payload);
  if (isUnwantedEvent(data, settings)) throw new Ignored('The sensor is not the sensorId that is set.');
  const value = valueAtKey(data, key);
  if (value === undefined) throw new Ignored(`The message has no ${key}.`);
  return value;
}

/** Gives a Report with only the row's field. Throws for a value of the wrong kind. */
export function readField(
  row: SensorRow,
  field: SensorField,
  message: Fields,
  settings: StationSettings,
  now: number,
): Report {
  const part = partAt(row, message, settings);
  const raw = bareValueOf(part);
  const time = toIso(timeIn(fieldsAt(decode(message.payload)), { now }) ?? now);
  const empty = unknownReport(time, PLAIN_SOURCE);
  if (raw !== undefined && (isMissing(raw) || (typeof raw === 'string' && NO_VALUE.test(raw)))) return empty;
  const value = isMeasurementName(field)
    ? readMeasurement(field, raw, settings.parse.units ?? 'metric', row.unit ?? statedUnitOf(part, message))
    : wetnessOf(raw);
  if (typeof value === 'number') return parsePlain({ [field]: value, time }, now);
  if (value !== null) return { ...empty, flags: { ...empty.flags, [field]: value } };
  const wanted = isMeasurementName(field) ? 'a number' : 'on or off';
  throw new Error(
    `The value is not ${wanted}. Check its row's key and unit. The row is for ${field} on ${shownTopic(topicOf(message)) || '#'}.`,
  );
}

/** The unit beside a wrapped value, or that of the Home Assistant entity that the value is the state of. */
function statedUnitOf(part: unknown, { data }: Fields): unknown {
  const wrapped = decode(part);
  const entities = [wrapped, valueAt(data, 'new_state') ?? data];
  const units = entities.map((entity) => valueAt(entity, 'attributes', 'unit_of_measurement'));
  return valueAt(wrapped, 'unit') ?? units.find(Boolean);
}
