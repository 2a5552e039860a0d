import { alertsIn } from '../alerts/lists';
import { fieldReader, greatestOf } from '../tools/field-map';
import { numberOf } from '../tools/numbers';
import type { DayEntry, Provider, ReadContext } from '../tools/provider';
import { statedTime } from '../tools/times';
import { booleanOf, type Fields, fieldsAt, isFields, rowsAt, valueAt } from '../tools/values';
import { reasonOf } from '../tools/failure';
import { positionOf, zoneOf } from '../tools/site';
import { dateIn } from '../tools/periods';
import { weatherApiCodes as codes } from './world-weather-online';

/** An account can switch either unit system off. */
const readValues = fieldReader({
  temperature: { temp_c: '°C', temp_f: '°F', avgtemp_c: '°C', avgtemp_f: '°F' },
  high: { maxtemp_c: '°C', maxtemp_f: '°F' },
  low: { mintemp_c: '°C', mintemp_f: '°F' },
  apparentTemperature: { feelslike_c: '°C', feelslike_f: '°F' },
  dewPoint: { dewpoint_c: '°C', dewpoint_f: '°F' },
  humidity: ['humidity', 'avghumidity'],
  cloudCover: 'cloud',
  pressure: { pressure_mb: 'hPa', pressure_in: 'inHg' },
  windSpeed: { wind_kph: 'km/h', wind_mph: 'mph', maxwind_kph: 'km/h', maxwind_mph: 'mph' },
  windGust: { gust_kph: 'km/h', gust_mph: 'mph' },
  windBearing: ['wind_degree', 'wind_dir'],
  precipitation: { precip_mm: 'mm', precip_in: 'in', totalprecip_mm: 'mm', totalprecip_in: 'in' },
  visibility: { vis_km: 'km', vis_miles: 'mi', avgvis_km: 'km', avgvis_miles: 'mi' },
  uvIndex: 'uv',
  pm25: 'air_quality.pm2_5',
  pm10: 'air_quality.pm10',
});

const ALERT_KEYS = { event: ['event', 'headline'], from: ['effective'], to: ['expires'] };
const CHANCES = ['chance_of_rain', 'chance_of_snow', 'daily_chance_of_rain', 'daily_chance_of_snow'];

function entryOf(row: Fields, context: ReadContext): DayEntry {
  return {
    time: statedTime(row.last_updated_epoch ?? row.time_epoch),
    weather: context.code(codes, valueAt(row.condition, 'code')),
    isDay: booleanOf(row.is_day),
    precipitationProbability: greatestOf(CHANCES.map((name) => numberOf(row[name]))),
    ...readValues(row),
  };
}

export const weatherApi: Provider = {
  id: 'weatherapi',
  name: 'WeatherAPI',
  codes,
  partKeys: ['last_updated_epoch', 'time_epoch', 'vis_km', 'vis_miles', 'avgtemp_c', 'avgtemp_f'],
  read(payload, context) {
    const { location, current, forecast } = fieldsAt(payload);
    const days = rowsAt(forecast, 'forecastday');
    const alerts = alertsIn(valueAt(payload, 'alerts', 'alert'), ALERT_KEYS);
    if (!isFields(location) || !('tz_id' in location) || (!isFields(current) && days.length === 0 && !alerts))
      return null;
    return {
      current: isFields(current) ? entryOf(current, context) : null,
      alerts,
      hourly: days.flatMap(({ hour }) => rowsAt(hour)).map((row) => entryOf(row, context)),
      daily: days.map(({ date, day }) => ({ ...entryOf(fieldsAt(day), context), date: dateIn(date) })),
      ...positionOf(location),
      timeZone: zoneOf(location.tz_id),
    };
  },
  readFailure(payload) {
    const { code, message } = fieldsAt(payload, 'error');
    // Other services wrap an HTTP status in the same way.
    return typeof code === 'number' && code >= 1000 ? reasonOf(code, message) : null;
  },
};
