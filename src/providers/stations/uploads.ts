/** The two forms that weather stations post to a custom server. They share most names, and all units. */
import type { Weather } from '../../model/condition';
import { readObservation } from '../standards/metar/observation';
import { fieldReader } from '../tools/field-map';
import { measure } from '../tools/numbers';
import type { Provider, ReadContext, Reading } from '../tools/provider';
import { fromOneSender } from '../tools/senders';
import { timeOf } from '../tools/times';
import { type Fields, fieldsAt, isFields, rowsAt, textOf, valueAt } from '../tools/values';
import { rainOf } from './gauges';
import { isRecentStrike } from './lightning';

const readValues = fieldReader({
  temperature: { tempf: '°F' },
  apparentTemperature: { feelslikef: '°F', feelsLike: '°F' },
  dewPoint: { dewptf: '°F', dewPoint: '°F' },
  humidity: 'humidity',
  pressure: { baromrelin: 'inHg', baromin: 'inHg' },
  stationPressure: { baromabsin: 'inHg', absbaromin: 'inHg' },
  windSpeed: { windspeedmph: 'mph' },
  windGust: { windgustmph: 'mph' },
  windBearing: 'winddir',
  uvIndex: ['uv', 'UV'],
  solarRadiation: 'solarradiation',
  lightningDistance: ['lightning', 'lightning_distance'],
  pm25: 'pm25',
});

const GAUGES = [
  fieldReader({
    // The last two may be the past hour's rain, which is all the rate that such a station gives.
    precipitationRate: { rainratein: 'in/h', rainin: 'in/h', hourlyrainin: 'in/h' },
    precipitationToday: { dailyrainin: 'in' },
    precipitation: { monthlyrainin: 'in' },
    precipitationTotal: { totalrainin: 'in', yearlyrainin: 'in' },
  }),
  fieldReader({
    precipitationRate: { rrain_piezo: 'in/h' },
    precipitationToday: { drain_piezo: 'in' },
    precipitation: { mrain_piezo: 'in' },
    precipitationTotal: { yrain_piezo: 'in' },
  }),
];

/** Some of these may be missing with the sensor that gives them. */
const IDENTIFYING_KEYS = ['dateutc', 'windspeedmph', 'baromrelin', 'baromin', 'dailyrainin'];
/** Hand-made sensors send `tempf` too, but none of these. */
const BESIDE_TEMPERATURE = [
  'PASSKEY',
  'stationtype',
  'ID',
  'action',
  'dewptf',
  'tempinf',
  'winddir',
  'rainin',
];

function isUpload(payload: unknown): payload is Fields {
  if (!isFields(payload)) return false;
  const has = (key: string): boolean => key in payload;
  return IDENTIFYING_KEYS.some(has) || (has('tempf') && BESIDE_TEMPERATURE.some(has));
}

/** Weather Underground's form may have the weather and the clouds, in the words of a METAR. */
function weatherIn({ weather, clouds }: Fields): Weather | null {
  // A form's plus, for heavy, arrives as a space unless it was escaped.
  const groups = [weather, textOf(clouds)?.replace(/^(?:FEW|SCT|BKN|OVC)$/, '$&050')]
    .map((group) => (typeof group === 'string' ? group.slice(0, 40).replace(/^ (?=\S)/, '+') : ''))
    .join(' ')
    .trim();
  return groups ? (readObservation(groups).weather ?? null) : null;
}

function readUpload(upload: Fields, station: string | null, { now }: ReadContext): Reading {
  // It may be "now", and a form that was decoded carelessly keeps a plus for the space.
  const time = timeOf(textOf(upload.dateutc)?.replace(/(?<=^[\d-]{8,10})\+/, ' '));
  const values = readValues(upload);
  // Ambient Weather's API, whose times are numbers, gives in miles what its stations upload in km.
  if (typeof upload.dateutc === 'number')
    values.lightningDistance = measure(upload.lightning_distance, 'range', 'mi') ?? undefined;
  if (!isRecentStrike(timeOf(upload.lightning_time), time ?? now)) delete values.lightningDistance;
  const rain = rainOf(
    GAUGES.map((readGauge) => readGauge(upload)),
    upload.srain_piezo,
  );
  return { station, current: { time, weather: weatherIn(upload), ...values, ...rain } };
}

export const ecowitt: Provider = {
  id: 'ecowitt',
  name: 'Ecowitt',
  read(payload, context) {
    if (!isUpload(payload) || !('PASSKEY' in payload || 'stationtype' in payload)) return null;
    // The model's name may end in its firmware's version, and an update must not make it a new source.
    return readUpload(payload, textOf(payload.model)?.split('_')[0] ?? null, context);
  },
};

/** Its stations upload as Ecowitt's do. Its API lists each one's last upload, beside an address that is its key. */
export const ambientWeather: Provider = {
  id: 'ambient-weather',
  name: 'Ambient Weather',
  read(payload, context) {
    const last = fieldsAt(payload, 0, 'lastData');
    if (!isUpload(last) && !('tempf' in last)) return null;
    const nameOf = (device: Fields): string | null => textOf(valueAt(device.info, 'name'));
    const [device] = fromOneSender(rowsAt(payload), nameOf, context);
    return readUpload(fieldsAt(device.lastData), nameOf(device), context);
  },
};

export const wunderground: Provider = {
  id: 'wunderground',
  name: 'Weather Underground upload',
  // On a custom server the ID is free text, and some use it as a password, so it names no station.
  read: (payload, context) => (isUpload(payload) ? readUpload(payload, null, context) : null),
};
