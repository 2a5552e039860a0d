import { type FieldReader, fieldReader } from '../../tools/field-map';
import { numberOf } from '../../tools/numbers';
import type { Entry, Provider, ReadContext, Reading } from '../../tools/provider';
import { Ignored } from '../../tools/senders';
import { timeOf } from '../../tools/times';
import { type Fields, fieldsAt, isFields, rowsAt, textOf, valueAt } from '../../tools/values';
import { reasonOf } from '../../tools/failure';
import { positionOf, zoneOf } from '../../tools/site';
import { newestOf } from '../../tools/periods';
import { codes, readForecast, readValues } from './forecast';

interface Device {
  readonly read: FieldReader;
  /** Where the number of minutes that the observation covers is. */
  readonly minutesAt: number;
  /** Where the number of lightning strikes is. With none, their distance is 0. */
  readonly strikesAt?: number;
}

/** A device's observation is a list of metric values, the same over REST, WebSocket and UDP. */
const DEVICES = new Map<unknown, Device>(
  Object.entries({
    obs_st: {
      read: fieldReader({
        windSpeed: '2',
        windGust: '3',
        windBearing: '4',
        stationPressure: '6',
        temperature: '7',
        humidity: '8',
        illuminance: '9',
        uvIndex: '10',
        solarRadiation: '11',
        precipitation: '12',
        lightningDistance: '14',
        precipitationToday: '18',
      }),
      minutesAt: 17,
      strikesAt: 15,
    },
    obs_sky: {
      read: fieldReader({
        illuminance: '1',
        uvIndex: '2',
        precipitation: '3',
        windSpeed: '5',
        windGust: '6',
        windBearing: '7',
        solarRadiation: '10',
        precipitationToday: '11',
      }),
      minutesAt: 9,
    },
    obs_air: {
      read: fieldReader({ stationPressure: '1', temperature: '2', humidity: '3', lightningDistance: '5' }),
      minutesAt: 7,
      strikesAt: 4,
    },
  }),
);

const OTHER_MESSAGES = new Set<unknown>([
  'connection_opened',
  'ack',
  'rapid_wind',
  'device_status',
  'hub_status',
]);

/** What the gauge caught in the minute just ended is falling now. */
function withRate(entry: Entry, minutes: number): Entry {
  const { precipitation } = entry;
  return {
    ...entry,
    precipitationMinutes: minutes,
    precipitationRate: precipitation && (precipitation * 60) / minutes,
  };
}

function newestObservation(entries: readonly Entry[]): Entry {
  const newest = newestOf(entries.filter(({ time }) => time));
  if (!newest) throw new Error('The Tempest reply has no observation. Check that the station is online.');
  return newest;
}

function readDevice(reply: Fields, { read: readRow, minutesAt, strikesAt = -1 }: Device): Reading {
  const rows: unknown[] = Array.isArray(reply.obs) ? reply.obs : [];
  const entries = rows.map((row) => {
    const values = readRow(row);
    if (!valueAt(row, strikesAt)) delete values.lightningDistance;
    return withRate({ time: timeOf(valueAt(row, 0)), ...values }, numberOf(valueAt(row, minutesAt)) || 1);
  });
  return {
    current: newestObservation(entries),
    station: textOf(reply.serial_number ?? reply.device_id),
    isEstimate: false,
  };
}

function readEvent({ type, evt, serial_number, device_id }: Fields): Reading {
  const what =
    type === 'evt_strike'
      ? { lightningDistance: numberOf(valueAt(evt, 1)) }
      : { flags: { precipitating: true } };
  return {
    current: { time: timeOf(valueAt(evt, 0)), ...what },
    station: textOf(serial_number ?? device_id),
    isEstimate: false,
  };
}

/** The values are metric whatever `station_units` says, which is how the owner likes them shown. */
function readStation(reply: Fields): Reading {
  const entries = rowsAt(reply.obs).map((row) =>
    withRate({ time: timeOf(row.timestamp), ...readValues(row) }, 1),
  );
  return {
    current: newestObservation(entries),
    ...positionOf(reply),
    timeZone: zoneOf(reply.timezone),
    isEstimate: false,
  };
}

function read(payload: unknown, context: ReadContext): Reading | null {
  if (!isFields(payload)) return null;
  const present = fieldsAt(payload.current_conditions);
  if ('time' in present && ('air_temperature' in present || 'units' in payload))
    return readForecast(payload, context);
  if ('station_units' in payload && 'obs' in payload) return readStation(payload);
  const device = DEVICES.get(payload.type);
  if (device) return readDevice(payload, device);
  if (payload.type === 'evt_precip' || payload.type === 'evt_strike') return readEvent(payload);
  if (OTHER_MESSAGES.has(payload.type))
    throw new Ignored(`A Tempest ${textOf(payload.type)} message is not an observation.`);
  return null;
}

export const tempest: Provider = {
  id: 'tempest',
  name: 'Tempest',
  codes,
  read,
  readFailure(payload) {
    const { status_code: code, status_message: message } = fieldsAt(payload, 'status');
    return numberOf(code) ? reasonOf(code, message) : null;
  },
};
