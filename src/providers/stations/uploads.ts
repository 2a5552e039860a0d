/** The two forms that weather stations post to a custom server. They share most names, and all units. */
import { fieldReader } from '../field-map';
import type { Provider, Reading } from '../provider';
import { timeOf } from '../times';
import { type Fields, isFields, textOf } from '../values';

const readValues = fieldReader({
  temperature: { tempf: '°F' },
  apparentTemperature: { feelslikef: '°F' },
  dewPoint: { dewptf: '°F' },
  humidity: 'humidity',
  pressure: { baromrelin: 'inHg', baromin: 'inHg', baromabsin: 'inHg' },
  windSpeed: { windspeedmph: 'mph' },
  windGust: { windgustmph: 'mph' },
  windBearing: 'winddir',
  // The last two are the past hour's rain, which is all the rate that such a station gives.
  precipitationRate: { rainratein: 'in/h', rrain_piezo: 'in/h', rainin: 'in/h', hourlyrainin: 'in/h' },
  precipitationToday: { dailyrainin: 'in', drain_piezo: 'in' },
  precipitationTotal: { totalrainin: 'in', yearlyrainin: 'in', yrain_piezo: 'in' },
  uvIndex: ['uv', 'UV'],
  pm25: 'pm25',
});

/** Some of these may be missing with the sensor that gives them. */
const TELLTALES = ['dateutc', 'tempf', 'windspeedmph', 'baromrelin', 'baromin', 'dailyrainin'];

function isUpload(payload: unknown): payload is Fields {
  return isFields(payload) && TELLTALES.some((key) => key in payload);
}

function readUpload(upload: Fields, station: string | null): Reading {
  // It may be "now", and a form that was decoded carelessly keeps a plus for the space.
  const time = timeOf(textOf(upload.dateutc)?.replace(/(?<=^[\d-]{8,10})\+/, ' '));
  return { station, current: { time, ...readValues(upload) } };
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

export const wunderground: Provider = {
  id: 'wunderground',
  name: 'Weather Underground upload',
  // On a custom server the ID is free text, and some use it as a password, so it names no station.
  read: (payload) => (isUpload(payload) ? readUpload(payload, null) : null),
};
