import { isKnownCode } from '../../model/codes';
import { fieldReader } from '../tools/field-map';
import { numberOf } from '../tools/numbers';
import type { Entry, Provider, ReadContext, Reading } from '../tools/provider';
import { Ignored, isWanted } from '../tools/senders';
import { deviceTimeOf } from '../tools/times';
import { type Fields, isFields, switchOf, textOf } from '../tools/values';

/** Today's names first, then those of old versions. */
const readValues = fieldReader({
  temperature: { temperature_C: '°C', temperature_F: '°F' },
  humidity: 'humidity',
  stationPressure: { pressure_hPa: 'hPa', pressure_inHg: 'inHg' },
  windSpeed: {
    wind_avg_m_s: 'm/s',
    wind_avg_km_h: 'km/h',
    wind_avg_mi_h: 'mph',
    wind_spd_km_h: 'km/h',
    wind_speed_m_s: 'm/s',
    wind_speed_km_h: 'km/h',
    wind_speed_ms: 'm/s',
    wind_speed_kph: 'km/h',
    wind_speed_mph: 'mph',
  },
  windGust: {
    wind_max_m_s: 'm/s',
    wind_max_km_h: 'km/h',
    wind_max_mi_h: 'mph',
    wind_gust_km_h: 'km/h',
    wind_gust_m_s: 'm/s',
    gust_speed_m_s: 'm/s',
    gust_speed_km_h: 'km/h',
    gust_speed_ms: 'm/s',
  },
  windBearing: ['wind_dir_deg', 'wind_direction', 'wind_dir', 'direction_deg'],
  precipitationRate: { rain_rate_mm_h: 'mm/h', rain_rate_in_h: 'in/h', rain_mm_h: 'mm/h' },
  precipitationTotal: { rain_mm: 'mm', rain_in: 'in', rainfall_mm: 'mm', rain_inch: 'in' },
  uvIndex: ['uvi', 'uv_index'],
  illuminance: { light_lux: 'lx', lux: 'lx', light_klx: 'klx' },
  lightningDistance: 'storm_dist_km',
  pm25: 'pm2_5_ug_m3',
  pm10: ['pm10_ug_m3', 'pm10_0_ug_m3'],
});

/** Old versions sent these in whatever unit the sensor used. */
const WITHOUT_UNIT = ['temperature', 'wind_speed', 'wind_gust', 'speed', 'gust', 'rain'];
/** With other makers, `uv` is a raw count. */
const UV_IS_INDEX = /^(?:Acurite|Bresser|Oregon|Vevor)/;
const CORRUPT_HUMIDITY = 255;
const OUT_OF_RANGE = 63;
const ID_KEYS = ['id', 'uv_sensor_id', 'channel'];
const RADIO_KEYS = ['mic', 'protocol', 'mod', 'battery_ok', 'temperature_C', 'temperature_F'];

/** Thermometers of tyres, soil, thermostats and rooms show by what else they send, or by their model. */
const NOT_WEATHER_KEYS = ['moisture', 'setpoint_C', 'setpoint_F', 'co2_ppm', 'pressure_kPa', 'pressure_PSI'];
const NOT_WEATHER_MODELS =
  /tpms|indoor|soil|pool|bbq|grill|fridge|thermostat|WH25|WH32B|WN34|Acurite-(?:0?0?98[56]|515|01185M)|WA150KM|Rubicson-48(?:942|659)|Marbella|HCS528ARF|Govee-(?:H5310|Water)|Maverick|ThermoPro-TP(?:1[12]|2[89]|8)|Inkbird-IBS|Oil-/i;

function isEvent(payload: unknown): payload is Fields {
  if (!isFields(payload) || typeof payload.model !== 'string' || 'model_id' in payload) return false;
  const isFlat = 'condition' in payload || isKnownCode(payload.code) || 'temperature' in payload;
  return RADIO_KEYS.some((key) => key in payload) || (!isFlat && ID_KEYS.some((key) => key in payload));
}

/** Between strikes these sensors repeat the last distance, and Bresser's does not say which messages are new. */
function isStrike({ model, state = 'strike', strike_count, storm_dist_km }: Fields): boolean {
  const isNew = (state === 'strike' || state === 8) && model !== 'Bresser-Lightning';
  return isNew && strike_count !== 0 && numberOf(storm_dist_km) !== OUT_OF_RANGE;
}

function namesOf(event: Fields): { id: string | null; model: string; sensor: string; station: string } {
  const model = String(event.model).slice(0, 40);
  const id = textOf(event.id ?? event.uv_sensor_id ?? event.channel)?.slice(0, 20) ?? null;
  const sensor = id === null ? model : `${model}-${id}`;
  const channel = textOf(event.channel)?.slice(0, 20);
  // Cheap thermometers of one kit share an id.
  const station = channel && 'id' in event ? `${sensor}/${channel}` : sensor;
  return { id, model, sensor, station };
}

/** Whether this is the event of another sensor than those of the `sensorId` setting. */
export function isUnwantedEvent(event: unknown, choice: Pick<ReadContext, 'sensorIds'>): boolean {
  return isEvent(event) && !isWanted(Object.values(namesOf(event)), choice);
}

function read(event: unknown, context: ReadContext): Reading | null {
  if (!isEvent(event)) return null;
  const { id, model, station } = namesOf(event);
  if (isUnwantedEvent(event, context)) throw new Ignored(`${station} is not the sensorId that is set.`);

  if (numberOf(event.humidity) === CORRUPT_HUMIDITY) throw new Ignored(`${station} sent a corrupt packet.`);
  const values: Entry = readValues(UV_IS_INDEX.test(model) ? { uvi: event.uv, ...event } : event);
  if ('rain_start' in event) values.flags = { precipitating: switchOf(event.rain_start) };
  // A sensor with no hygrometer sends 0.
  if (values.humidity === 0) delete values.humidity;
  if (!isStrike(event)) delete values.lightningDistance;
  const lacksUnits = WITHOUT_UNIT.some((key) => numberOf(event[key]) !== null);
  const isElsewhere =
    event.type === 'TPMS' || NOT_WEATHER_MODELS.test(model) || NOT_WEATHER_KEYS.some((key) => key in event);
  if (isElsewhere || (Object.keys(values).length === 0 && !lacksUnits))
    throw new Ignored(`${station} sent no outdoor weather.`);

  if (lacksUnits) context.warn('Some values were left out, as their names state no units. Update rtl_433.');
  if (context.sensorIds.length === 0)
    context.warn(
      `Neighbours' sensors count too. Set sensorId to ${id ?? model}. Do so only if ${station} is yours, and outdoors.`,
    );
  return { station, current: { time: deviceTimeOf(event.time, context.now), ...values } };
}

/** One key of an event, from the levels of `rtl_433/<host>/devices/[<type>/]<model>/[<channel>/]<id>/<key>`. */
export function readRtl433Topic(
  levels: readonly string[],
  value: unknown,
  context: ReadContext,
): Reading | null {
  const root = levels.findIndex((level) => /rtl.?433/i.test(level));
  const devices = levels.indexOf('devices');
  // Users may shorten the topic, but it still has a model, an id and a key.
  if (root < 0 || (devices < root && levels.length - root < 4)) return null;
  const start = Math.max(root, devices);
  const [key = '', ...path] = levels.slice(start + 1).toReversed();
  const type = path.at(-1) === 'TPMS' ? path.pop() : undefined;
  const [model = '', id, channel] = [path.pop(), ...path];
  return read({ [key]: value, type, model, id, channel, protocol: null }, context);
}

export const rtl433: Provider = { id: 'rtl_433', name: 'rtl_433', read };
