/** Davis WeatherLink: the Live's own API and broadcast, and version 2 of the cloud's API. */
import { type Convert, fieldReader, inUnits } from '../tools/field-map';
import { numberOf } from '../tools/numbers';
import type { Entry, Provider, ReadContext } from '../tools/provider';
import { timeOf } from '../tools/times';
import { type Fields, fieldsAt, isFields, rowsAt, textOf } from '../tools/values';

/** Indoor and soil blocks have other keys, such as `temp_in` and `temp_1`. */
const readValues = fieldReader({
  temperature: ['temp', 'temp_out'],
  apparentTemperature: 'thw_index',
  dewPoint: 'dew_point',
  humidity: ['hum', 'hum_out'],
  pressure: ['bar_sea_level', 'bar'],
  stationPressure: 'bar_absolute',
  windSpeed: [
    'wind_speed_avg_last_2_min',
    'wind_speed_avg_last_1_min',
    'wind_speed_avg_last_10_min',
    'wind_speed_10_min_avg',
    'wind_speed_last',
    'wind_speed',
  ],
  windGust: ['wind_speed_hi_last_2_min', 'wind_speed_hi_last_10_min', 'wind_gust_10_min'],
  windBearing: [
    'wind_dir_scalar_avg_last_2_min',
    'wind_dir_scalar_avg_last_1_min',
    'wind_dir_scalar_avg_last_10_min',
    'wind_dir_last',
    'wind_dir',
  ],
  precipitationRate: { rain_rate_last_mm: 'mm/h', rain_rate_mm: 'mm/h' },
  precipitationToday: { rainfall_day_mm: 'mm', rainfall_daily_mm: 'mm', rain_day_mm: 'mm' },
  precipitationTotal: { rainfall_year_mm: 'mm', rain_year_mm: 'mm' },
  solarRadiation: 'solar_rad',
  uvIndex: ['uv_index', 'uv'],
});
const readTips = fieldReader({
  precipitationRate: 'rain_rate_last',
  precipitationToday: 'rainfall_daily',
  precipitationTotal: 'rainfall_year',
});

/** In mm, by `rain_size`. */
const TIP_SIZES = new Map<unknown, number>([
  [1, 0.254],
  [2, 0.2],
  [3, 0.1],
  [4, 0.0254],
]);

function entryOf(block: Fields, context: ReadContext): Entry {
  const size = TIP_SIZES.get(block.rain_size);
  const inTips: Convert = (raw) => {
    const tips = numberOf(raw);
    return size && tips !== null ? tips * size : null;
  };
  const convert = inUnits({ temperature: '°F', pressure: 'inHg', speed: 'mph' }, context);
  return { ...readTips(block, inTips), ...readValues(block, convert) };
}

/** An AirLink has a `temp` too, and may hang indoors. */
const isWeatherBlock = (block: Fields): boolean => !('pm_2p5' in block);

export const davis: Provider = {
  id: 'davis',
  name: 'Davis WeatherLink',
  read(payload, context) {
    if (!isFields(payload)) return null;
    const live = fieldsAt(payload.data ?? payload);
    const isTyped = (row: Fields): boolean => 'data_structure_type' in row;
    const blocks = [
      ...rowsAt(live.conditions).filter(isTyped),
      ...rowsAt(payload.sensors)
        .filter(isTyped)
        .flatMap(({ data }) => rowsAt(data).slice(-1)),
    ];
    if (blocks.length === 0) return null;
    const entries = blocks.filter(isWeatherBlock).map((block) => ({ block, entry: entryOf(block, context) }));
    const read = entries.filter(({ entry }) => Object.keys(entry).length > 0);
    if (read.length === 0)
      throw new Error('The WeatherLink reply has no outdoor values. Check the sensor suite.');
    // A barometer in the house may be heard long after the sensors outside.
    const timed = read.find(({ entry }) => !('pressure' in entry)) ?? read[0]!;
    // With several transmitters, each field is from the first that has it.
    const values = Object.assign({}, ...read.toReversed().map(({ entry }) => entry)) as Entry;
    return {
      station: textOf(live.did ?? payload.station_id),
      current: { ...values, time: timeOf(live.ts ?? timed.block.ts) },
    };
  },
};
