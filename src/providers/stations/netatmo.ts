import { HOUR } from '../../model/time';
import { type FieldReader, fieldReader, greatestOf } from '../tools/field-map';
import type { Entry, Provider } from '../tools/provider';
import { fromOneSender } from '../tools/senders';
import { positionOf, zoneOf } from '../tools/site';
import { timeOf } from '../tools/times';
import { type Fields, fieldsAt, rowsAt, textOf, valueAt } from '../tools/values';

/**
 * The base hangs indoors, as does NAModule4. The units are the same whatever the owner prefers. The names in capitals
 * are those of getstationsdata, and the others those of homestatus.
 */
const MODULES = new Map<unknown, FieldReader>([
  [
    'NAMain',
    fieldReader({
      pressure: ['Pressure', 'pressure'],
      stationPressure: ['AbsolutePressure', 'absolute_pressure'],
    }),
  ],
  [
    'NAModule1',
    fieldReader({ temperature: ['Temperature', 'temperature'], humidity: ['Humidity', 'humidity'] }),
  ],
  [
    'NAModule2',
    fieldReader({
      windSpeed: { WindStrength: 'km/h', wind_strength: 'km/h' },
      windGust: { GustStrength: 'km/h', wind_gust: 'km/h' },
      windBearing: ['WindAngle', 'wind_angle'],
    }),
  ],
  ['NAModule3', fieldReader({ precipitation: 'sum_rain_1', precipitationToday: 'sum_rain_24' })],
]);

const nameOf = (device: Fields): string | null => textOf(device.station_name ?? device.home_name);
const timeAt = (module: Fields): number | null => timeOf(valueAt(module.dashboard_data, 'time_utc'));

/** The stations in a reply, each in the form that getstationsdata gives. */
function stationsIn(payload: unknown): Fields[] {
  // node-red-contrib-netatmo-dashboard puts the reply under `detailed`.
  const reply = valueAt(payload, 'detailed') ?? payload;
  const body = valueAt(reply, 'body') ?? reply;
  const ofHome = rowsAt(body, 'home', 'modules').map((module): Fields => ({
    type: module.type,
    dashboard_data: { ...module, time_utc: module.ts },
  }));
  const isBase = ({ type }: Fields): boolean => type === 'NAMain';
  const base = ofHome.find(isBase);
  if (base) return [{ ...base, modules: ofHome.filter((module) => !isBase(module)) }];
  return rowsAt(valueAt(body, 'devices') ?? body).filter(isBase);
}

export const netatmo: Provider = {
  id: 'netatmo',
  name: 'Netatmo',
  read(payload, context) {
    const devices = stationsIn(payload);
    if (devices.length === 0) return null;
    const [device] = fromOneSender(devices, nameOf, context);
    const modules = [device, ...rowsAt(device.modules)].filter(({ type }) => MODULES.has(type));
    const time = greatestOf(modules.map(timeAt));
    if (time === null)
      throw new Error('The Netatmo station cannot be reached. Check its power and its Wi-Fi.');
    // A module that has fallen silent keeps its last values for some hours.
    const heard = modules.filter((module) => time - (timeAt(module) ?? 0) < HOUR);
    if (heard.length < modules.length) context.warn('A Netatmo module is silent. Check its battery.');
    const values = Object.assign(
      {},
      ...heard.map(({ type, dashboard_data }) => MODULES.get(type)!(dashboard_data)),
    ) as Entry;
    // In a calm the angle is -1.
    if (values.windBearing === -1) delete values.windBearing;
    const { location, timezone } = fieldsAt(device.place);
    return {
      station: nameOf(device),
      current: { ...values, time, precipitationMinutes: 60 },
      ...positionOf({ lon: valueAt(location, 0), lat: valueAt(location, 1) }),
      timeZone: zoneOf(timezone),
    };
  },
};
