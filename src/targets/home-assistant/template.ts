import type { UnitSystem } from '../../model/units';
import type { PlaceView } from '../target';
import { deviceName } from './discovery';
import { type MeasurementKey, weatherUnits } from './measurements';

const ATTRIBUTES: readonly ('condition' | MeasurementKey)[] = [
  'condition',
  'temperature',
  'humidity',
  'apparent_temperature',
  'dew_point',
  'pressure',
  'wind_speed',
  'wind_gust_speed',
  'wind_bearing',
  'cloud_coverage',
  'visibility',
  'uv_index',
];

/** What JSON leaves as it is, and YAML refuses or takes for a line break. */
const NOT_IN_YAML = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/**
 * A template weather entity for configuration.yaml. It reads attributes, since a sensor's state is converted to
 * whatever unit its user displays.
 */
export function weatherTemplate(
  { deviceId, entityPrefix, title }: Omit<PlaceView, 'entities'>,
  units: UnitSystem,
): string {
  const entity = (key: string): string => `'sensor.${entityPrefix}_${key}'`;
  const forecast = (key: string): string[] => [key, `{{ state_attr(${entity(key)}, 'forecast') or [] }}`];
  const fields = [
    ['name', asTemplate(deviceName(title))],
    ['unique_id', deviceId],
    ['availability', `{{ states(${entity('condition')}) != 'unavailable' }}`],
    ...ATTRIBUTES.map((key) => [key, `{{ state_attr(${entity('condition')}, '${key}') }}`]),
    forecast('forecast_daily'),
    forecast('forecast_hourly'),
    ...Object.entries(weatherUnits(units)),
  ];
  const lines = fields.map(([key, value = '']) => `${key}: ${quoted(value)}`);
  return `template:\n  - weather:\n      - ${lines.join('\n        ')}\n`;
}

/** The name is a template too, so one with a brace goes in as a string literal. */
function asTemplate(text: string): string {
  return text.includes('{') ? `{{ ${quoted(text)} }}` : text;
}

function quoted(text: string): string {
  const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(NOT_IN_YAML, escaped);
}
