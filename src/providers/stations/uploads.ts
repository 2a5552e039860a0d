/** The two forms that weather stations post to a custom server. They share most names, and all units. */
import { fieldReader, greatestOf } from '../tools/field-map';
import type { Provider, Reading } from '../tools/provider';
import { fromOneSender } from '../tools/senders';
import { timeOf } from '../tools/times';
import { type Fields, fieldsAt, isFields, rowsAt, textOf, valueAt } from '../tools/values';

const readValues = fieldReader({
  temperature: { tempf: '°F' },
  apparentTemperature: { feelslikef: '°F', feelsLike: '°F' },
  dewPoint: { dewptf: '°F', dewPoint: '°F' },
  humidity: 'humidity',
  pressure: { baromrelin: 'inHg', baromin: 'inHg', baromabsin: 'inHg', absbaromin: 'inHg' },
  windSpeed: { windspeedmph: 'mph' },
  windGust: { windgustmph: 'mph' },
  windBearing: 'winddir',
  precipitationTotal: { totalrainin: 'in', yearlyrainin: 'in', yrain_piezo: 'in' },
  uvIndex: ['uv', 'UV'],
  pm25: 'pm25',
});

/** A station may have a bucket and a piezo gauge, and goes on sending zeros for one that is out of use. */
const GAUGES = [
  fieldReader({
    // The last two may be the past hour's rain, which is all the rate that such a station gives.
    precipitationRate: { rainratein: 'in/h', rainin: 'in/h', hourlyrainin: 'in/h' },
    precipitationToday: { dailyrainin: 'in' },
  }),
  fieldReader({ precipitationRate: { rrain_piezo: 'in/h' }, precipitationToday: { drain_piezo: 'in' } }),
];

/** Some of these may be missing with the sensor that gives them. */
const TELLTALES = ['dateutc', 'tempf', 'windspeedmph', 'baromrelin', 'baromin', 'dailyrainin'];

function isUpload(payload: unknown): payload is Fields {
  return isFields(payload) && TELLTALES.some((key) => key in payload);
}

function readUpload(upload: Fields, station: string | null): Reading {
  // It may be "now", and a form that was decoded carelessly keeps a plus for the space.
  const time = timeOf(textOf(upload.dateutc)?.replace(/(?<=^[\d-]{8,10})\+/, ' '));
  const gauges = GAUGES.map((readGauge) => readGauge(upload));
  const current = {
    time,
    ...readValues(upload),
    precipitationRate: greatestOf(gauges.map((gauge) => gauge.precipitationRate)),
    precipitationToday: greatestOf(gauges.map((gauge) => gauge.precipitationToday)),
  };
  return { station, current };
}

export const ecowitt: Provider = {
  id: 'ecowitt',
  name: 'Ecowitt',
  read(payload) {
    if (!isUpload(payload) || !('PASSKEY' in payload || 'stationtype' in payload)) return null;
    // The model's name may end in its firmware's version, and an update must not make it a new source.
    return readUpload(payload, textOf(payload.model)?.split('_')[0] ?? null);
  },
};

/** Its stations upload as Ecowitt's do. Its API lists each one's last upload, beside an address that is its key. */
export const ambientWeather: Provider = {
  id: 'ambient-weather',
  name: 'Ambient Weather',
  read(payload, context) {
    if (!isUpload(valueAt(payload, 0, 'lastData'))) return null;
    const nameOf = (device: Fields): string | null => textOf(valueAt(device.info, 'name'));
    const [device] = fromOneSender(rowsAt(payload), nameOf, context);
    return readUpload(fieldsAt(device.lastData), nameOf(device));
  },
};

export const wunderground: Provider = {
  id: 'wunderground',
  name: 'Weather Underground upload',
  // On a custom server the ID is free text, and some use it as a password, so it names no station.
  read: (payload) => (isUpload(payload) ? readUpload(payload, null) : null),
};
