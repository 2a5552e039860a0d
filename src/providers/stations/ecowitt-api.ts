/** Ecowitt's two APIs, the gateway's and the cloud's. In both, each value states its unit. */
import { reasonOf } from '../tools/failure';
import { type Convert, fieldReader } from '../tools/field-map';
import { bearingOf, measure, numberOf, unitNamed } from '../tools/numbers';
import type { Provider } from '../tools/provider';
import { timeOf } from '../tools/times';
import { type Fields, fieldsAt, isFields, rowsAt, textOf, valueAt } from '../tools/values';
import { rainOf } from './gauges';
import { isRecentStrike } from './lightning';

/** The sun is in W/m² or in lux, as the owner likes, so its value is offered as both. */
const inOwnUnit: Convert = (leaf, quantity) => {
  const { val, value = val, unit = '' } = isFields(leaf) ? leaf : ({ value: leaf } as Fields);
  if (quantity === 'angle') return bearingOf(value);
  return measure(value, quantity, unitNamed(quantity, quantity === 'percent' ? '%' : unit));
};

const readGateway = fieldReader({
  temperature: '0x02',
  apparentTemperature: '3',
  dewPoint: '0x03',
  humidity: '0x07',
  windBearing: '0x0A',
  windSpeed: '0x0B',
  windGust: '0x0C',
  solarRadiation: '0x15',
  illuminance: '0x15',
  uvIndex: '0x17',
  pressure: 'rel',
  stationPressure: 'abs',
});
const readGatewayGauge = fieldReader({
  precipitationRate: '0x0E',
  precipitationToday: '0x10',
  precipitation: '0x12',
  precipitationTotal: '0x13',
});

const byId = (list: unknown): Fields =>
  Object.fromEntries(rowsAt(list).map((row) => [textOf(row.id) ?? '', row]));

export const ecowittGateway: Provider = {
  id: 'ecowitt-gateway',
  name: 'Ecowitt gateway',
  read(payload, context) {
    if (!isFields(payload) || !Array.isArray(payload.common_list)) return null;
    const { rel, abs } = fieldsAt(payload.wh25, 0);
    const gauges = [byId(payload.rain), byId(payload.piezoRain)];
    const { distance, date, timestamp } = fieldsAt(payload.lightning, 0);
    const clock = date ?? textOf(timestamp)?.replace(/^(\d\d\/\d\d)\/(\d{4})/, '$2/$1');
    const current = {
      ...readGateway({ ...byId(payload.common_list), rel, abs }, inOwnUnit),
      ...rainOf(
        gauges.map((gauge) => readGatewayGauge(gauge, inOwnUnit)),
        valueAt(gauges[1], 'srain_piezo', 'val'),
      ),
      lightningDistance: isRecentStrike(timeOf(clock, context.timeZone), context.now)
        ? measure(distance, 'range', null)
        : null,
    };
    return { current };
  },
};

const readCloud = fieldReader({
  temperature: 'outdoor.temperature',
  apparentTemperature: 'outdoor.feels_like',
  dewPoint: 'outdoor.dew_point',
  humidity: 'outdoor.humidity',
  windBearing: 'wind.wind_direction',
  windSpeed: 'wind.wind_speed',
  windGust: 'wind.wind_gust',
  solarRadiation: 'solar_and_uvi.solar',
  illuminance: 'solar_and_uvi.solar',
  uvIndex: 'solar_and_uvi.uvi',
  pressure: 'pressure.relative',
  stationPressure: 'pressure.absolute',
  lightningDistance: 'lightning.distance',
});
const readCloudGauge = fieldReader({
  precipitationRate: 'rain_rate',
  precipitationToday: 'daily',
  precipitation: 'monthly',
  precipitationTotal: 'yearly',
});

const CLOUD_BLOCKS = ['outdoor', 'wind', 'rainfall', 'rainfall_piezo', 'solar_and_uvi', 'pressure'];

const isCloudReply = (payload: unknown): payload is Fields =>
  isFields(payload) &&
  typeof payload.code === 'number' &&
  'msg' in payload &&
  'time' in payload &&
  'data' in payload;

export const ecowittCloud: Provider = {
  id: 'ecowitt-cloud',
  name: 'Ecowitt cloud',
  read(payload, context) {
    if (!isCloudReply(payload)) return null;
    const data = fieldsAt(payload.data);
    const leaves = CLOUD_BLOCKS.flatMap((block) => Object.values(fieldsAt(data, block)));
    const time = timeOf(
      valueAt(
        leaves.find((leaf) => numberOf(valueAt(leaf, 'value')) !== null),
        'time',
      ),
    );
    if (time === null)
      throw new Error(
        'The Ecowitt reply has no outdoor values. Ask for real_time. If you do, check the station.',
      );
    const values = readCloud(data, inOwnUnit);
    const struck = timeOf(valueAt(data, 'lightning', 'distance', 'time'));
    if (!isRecentStrike(struck, Math.min(time, context.now))) delete values.lightningDistance;
    const gauges = [data.rainfall, data.rainfall_piezo].map((gauge) => readCloudGauge(gauge, inOwnUnit));
    return { current: { time, ...values, ...rainOf(gauges) } };
  },
  readFailure: (payload) =>
    isCloudReply(payload) && payload.code ? reasonOf(payload.code, payload.msg) : null,
};
