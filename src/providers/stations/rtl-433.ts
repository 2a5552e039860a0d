import { isKnownCode } from '../../model/codes';
import { fieldReader } from '../tools/field-map';
import { numberOf } from '../tools/numbers';
import type { Provider, ReadContext, Reading } from '../tools/provider';
import { Ignored, isWanted } from '../tools/senders';
import { timeOf } from '../tools/times';
import { type Fields, isFields, textOf } from '../tools/values';

/** Today's names first, then those of old versions. */
const readValues = fieldReader({
  temperature: { temperature_C: '°C', temperature_F: '°F' },
  humidity: 'humidity',
  pressure: { pressure_hPa: 'hPa', pressure_inHg: 'inHg' },
  windSpeed: {
    wind_avg_m_s: 'm/s',
    wind_avg_km_h: 'km/h',
    wind_avg_mi_h: 'mph',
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
    gust_speed_m_s: 'm/s',
    gust_speed_km_h: 'km/h',
    gust_speed_ms: 'm/s',
  },
  windBearing: ['wind_dir_deg', 'wind_direction', 'wind_dir', 'direction_deg'],
  precipitationRate: { rain_rate_mm_h: 'mm/h', rain_rate_in_h: 'in/h', rain_mm_h: 'mm/h' },
  precipitationTotal: { rain_mm: 'mm', rain_in: 'in', rainfall_mm: 'mm', rain_inch: 'in' },
  // `uv` is a raw count on some sensors.
  uvIndex: ['uvi', 'uv_index'],
  illuminance: { light_lux: 'lx', lux: 'lx', light_klx: 'klx' },
  pm25: 'pm2_5_ug_m3',
  pm10: ['pm10_ug_m3', 'pm10_0_ug_m3'],
});

/** Old versions sent these in whatever unit the sensor used. */
const WITHOUT_UNIT = ['temperature', 'wind_speed', 'wind_gust', 'speed', 'gust', 'rain'];
const ID_KEYS = ['id', 'uv_sensor_id', 'channel'];
const RADIO_KEYS = ['mic', 'protocol', 'mod', 'battery_ok', 'temperature_C', 'temperature_F'];

/** Thermometers of tyres, soil, thermostats and rooms show by what else they send, or by their model. */
const NOT_WEATHER_KEYS = ['moisture', 'setpoint_C', 'setpoint_F', 'co2_ppm', 'pressure_kPa', 'pressure_PSI'];
const NOT_WEATHER_MODELS =
  /tpms|indoor|soil|pool|bbq|grill|fridge|thermostat|WH25|WH32B|WN34|Acurite-0?0?98[56]/i;

function isEvent(payload: unknown): payload is Fields {
  if (!isFields(payload) || typeof payload.model !== 'string') return false;
  const isFlat = 'condition' in payload || isKnownCode(payload.code) || 'temperature' in payload;
  return RADIO_KEYS.some((key) => key in payload) || (!isFlat && ID_KEYS.some((key) => key in payload));
}

function read(event: unknown, context: ReadContext): Reading | null {
  if (!isEvent(event)) return null;
  const model = String(event.model).slice(0, 40);
  const id = textOf(event.id ?? event.uv_sensor_id ?? event.channel)?.slice(0, 20) ?? null;
  const station = id === null ? model : `${model}-${id}`;
  if (!isWanted([id, model, station], context))
    throw new Ignored(`${station} is not the sensorId that is set.`);

  const values = readValues(event);
  // A sensor with no hygrometer sends 0.
  if (values.humidity === 0) delete values.humidity;
  const lacksUnits = WITHOUT_UNIT.some((key) => numberOf(event[key]) !== null);
  const isElsewhere =
    event.type === 'TPMS' || NOT_WEATHER_MODELS.test(model) || NOT_WEATHER_KEYS.some((key) => key in event);
  if (isElsewhere || (Object.keys(values).length === 0 && !lacksUnits))
    throw new Ignored(`${station} sent no outdoor weather.`);

  if (lacksUnits) context.warn('Some values were left out, as their names state no units. Update rtl_433.');
  if (context.sensorIds.length === 0)
    context.warn(
      `Neighbours' and indoor sensors count too. Set sensorId to ${id ?? model} if ${station} is yours.`,
    );
  // By default the time is local and names no zone, so the message's arrival is the safer guide.
  const isUnambiguous = /^[\d.]+$|(?:Z|[+-]\d\d:?\d\d)$/.test(textOf(event.time)?.slice(0, 40) ?? '');
  return { station, current: { time: isUnambiguous ? timeOf(event.time) : null, ...values } };
}

export const rtl433: Provider = { id: 'rtl_433', name: 'rtl_433', read };
