import { fieldReader } from '../tools/field-map';
import { measure, numberOf, pressureUnitOf } from '../tools/numbers';
import type { Provider } from '../tools/provider';
import { bySetting, systemOfPressure } from '../tools/units';
import { isFields } from '../tools/values';

/** Its `visibility` is only computed from the height and the humidity. */
const readValues = fieldReader({
  temperature: 'air_temperature',
  apparentTemperature: 'feelslike',
  dewPoint: 'dewpoint',
  humidity: 'relative_humidity',
  windSpeed: 'wind_speed_avg',
  windGust: 'wind_gust',
  windBearing: 'wind_bearing_avg',
  precipitationRate: 'rain_rate',
  precipitationToday: 'rain_today',
  illuminance: 'illuminance',
  solarRadiation: 'solar_radiation',
  uvIndex: 'uv',
  lightningDistance: 'lightning_strike_distance',
});

const SYSTEMS = {
  metric: {},
  imperial: { temperature: '°F', speed: 'mph', depth: 'in', rate: 'in/h', range: 'mi' },
} as const;

export const weatherflow2mqtt: Provider = {
  id: 'weatherflow2mqtt',
  name: 'weatherflow2mqtt',
  read(payload, context) {
    if (!isFields(payload)) return null;
    const { sealevel_pressure: seaLevel, station_pressure: station } = payload;
    if (!('wind_bearing_avg' in payload || (seaLevel !== undefined && 'air_temperature' in payload)))
      return null;
    const values = readValues(
      payload,
      bySetting(SYSTEMS, context, systemOfPressure(seaLevel ?? station) ?? context.units),
    );
    if (!numberOf(payload.lightning_strike_count)) delete values.lightningDistance;
    const current = {
      ...values,
      pressure: measure(seaLevel, 'pressure', pressureUnitOf(seaLevel)),
      stationPressure: measure(station, 'pressure', pressureUnitOf(station)),
    };
    return { current };
  },
};
