import type { UnitSystem } from '../../model/units';
import type { PlaceView } from '../target';
import { deviceName } from './device';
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

const FORECASTS = ['forecast_daily', 'forecast_hourly'];

/** What JSON leaves as it is, and YAML refuses or takes for a line break. */
const NOT_IN_YAML = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/**
 * The first release of each range that needs its own YAML. 2026.1 began to show a missing bearing as "None".
 * 2026.2 renamed the keys, and later releases complain of the old names.
 */
export type Release = '2025.4' | '2026.1' | '2026.2';

type TemplatePlace = Omit<PlaceView, 'entities'>;
type Field = readonly [key: string, text: string];

/** The YAML of a template weather entity. */
export function weatherTemplate(place: TemplatePlace, units: UnitSystem, release: Release): string {
  const fields: Field[] = [
    ['name', asTemplate(deviceName(place.title))],
    ['unique_id', place.deviceId],
    ...templatesOf(place, units, release),
    ...Object.entries(weatherUnits({ units })),
  ];
  // With a label, the block can stand beside a `template:` key that the user already has.
  const key = release === '2025.4' ? 'template' : `template ${place.deviceId}`;
  const lines = fields.map(([name, text]) => `${name}: ${quoted(text)}`);
  return `${key}:\n  - weather:\n      - ${lines.join('\n        ')}\n`;
}

/**
 * They read attributes, since a sensor's state is converted to whatever unit its user displays. The entity's units
 * are fixed, so it shows nothing while the node sends others.
 */
function templatesOf({ entityPrefix }: TemplatePlace, units: UnitSystem, release: Release): Field[] {
  const sensor = (key: string): string => `'sensor.${entityPrefix}_${key}'`;
  const unit = weatherUnits({ units }).temperature_unit;
  const isUsable = `is_state_attr(${sensor('condition')}, 'temperature_unit', '${unit}')`;
  const values: Field[] = [
    ...ATTRIBUTES.map((key): Field => [key, `state_attr(${sensor('condition')}, '${key}')`]),
    ...FORECASTS.map((key): Field => [key, `state_attr(${sensor(key)}, 'forecast') or []`]),
  ];
  if (release === '2025.4') {
    // That release knows neither `availability` nor a UV index.
    return values
      .filter(([key]) => key !== 'uv_index')
      .map(([key, value]) => [
        `${key}_template`,
        `{{ ${value} if ${isUsable} else ${FORECASTS.includes(key) ? '[]' : 'none'} }}`,
      ]);
  }
  const suffix = release === '2026.1' ? '_template' : '';
  // A bearing may be text, so a missing one would be shown as "None". Not-a-number reaches the card as null.
  const blanked = (key: string): string => (key === 'wind_bearing' ? " | replace('None', 'nan')" : '');
  return [
    ['availability', `{{ ${isUsable} }}`],
    ...values.map(([key, value]): Field => [key + suffix, `{{ ${value}${blanked(key)} }}`]),
  ];
}

/** The name is a template too, so one with a brace goes in as a string literal. */
function asTemplate(text: string): string {
  return text.includes('{') ? `{{ ${quoted(text)} }}` : text;
}

function quoted(text: string): string {
  const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(NOT_IN_YAML, escaped);
}
