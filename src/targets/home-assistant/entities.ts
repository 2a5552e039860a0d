import { readableDecimals, type UnitOptions } from '../../model/chosen-units';
import { CODES } from '../../model/codes';
import { FLAG_NAMES, type FlagName } from '../../model/flags';
import { MEASUREMENT_NAMES, type MeasurementName } from '../../model/measurements';
import { unitOf } from '../measurement';
import type { HomeAssistantWeather } from '.';
import { HOME_ASSISTANT_CONDITIONS } from './condition';
import { SENSORS, type SensorSpec, unitText } from './measurements';

type Key = keyof HomeAssistantWeather;

export interface Entity {
  /** Names its value, and ends its entity id. */
  readonly key: Key;
  readonly platform: 'sensor' | 'binary_sensor';
  /** What discovery says of it, beyond its ids. `prefix` begins the topics that hold the values. */
  config(prefix: string, units: UnitOptions): object;
}

const FLAG_ICONS: Readonly<Record<FlagName, string>> = {
  precipitating: 'mdi:umbrella',
  raining: 'mdi:weather-rainy',
  snowing: 'mdi:weather-snowy',
  thunder: 'mdi:weather-lightning',
  fog: 'mdi:weather-fog',
  freezing: 'mdi:snowflake-alert',
  windy: 'mdi:weather-windy',
  severe: 'mdi:alert',
  sunny: 'mdi:weather-sunny',
};

/** These make the device, whatever the sources give. */
const ALWAYS: readonly Key[] = ['code', 'condition'];

/** A null renders as `None`, which Home Assistant takes for unknown. So does a topic that has been cleared. */
export const valueOf = (key: string): string => `(value_json | default({})).get('${key}')`;
export const onOrOff = (key: string): string => `{{ {true: 'ON', false: 'OFF'}.get(${valueOf(key)}) }}`;

function sensor(key: Key, config: Entity['config']): Entity {
  const value = { value_template: `{{ ${valueOf(key)} }}` };
  return { key, platform: 'sensor', config: (prefix, units) => ({ ...value, ...config(prefix, units) }) };
}

function oneOf(options: readonly string[]): object {
  return { device_class: 'enum', options, icon: 'mdi:weather-partly-cloudy' };
}

function measurement(name: MeasurementName): Entity {
  const { deviceClass, stateClass = 'measurement', icon, name: title }: SensorSpec = SENSORS[name];
  return sensor(SENSORS[name].key, (_prefix, units) => ({
    ...(title && { name: title }),
    device_class: deviceClass,
    state_class: stateClass ?? undefined,
    unit_of_measurement: unitText(name, units),
    ...(stateClass === 'total' && {
      last_reset_value_template: `{{ ${valueOf(`${SENSORS[name].key}_since`)} or '' }}`,
    }),
    // Home Assistant shows whole millimetres unless told, which would hide a shower.
    ...(deviceClass?.startsWith('precipitation') && {
      suggested_display_precision: readableDecimals(unitOf(name, units)),
    }),
    icon,
  }));
}

function flag(key: FlagName): Entity {
  const config = { value_template: onOrOff(key), icon: FLAG_ICONS[key] };
  return { key, platform: 'binary_sensor', config: () => config };
}

/** Each list has a sensor to itself, for the limit on attributes. Its state is the list's length. */
function forecast(key: Key): Entity {
  return sensor(key, (prefix) => ({
    state_topic: `${prefix}/${key}`,
    value_template: '{{ value_json.forecast | length }}',
    json_attributes_topic: `${prefix}/${key}`,
    entity_category: 'diagnostic',
    icon: 'mdi:calendar-clock',
  }));
}

export const ENTITIES: readonly Entity[] = [
  sensor('code', () => oneOf(CODES)),
  sensor('condition', (prefix) => ({
    ...oneOf(HOME_ASSISTANT_CONDITIONS),
    json_attributes_topic: `${prefix}/state`,
  })),
  sensor('worst', () => oneOf(CODES)),
  sensor('description', () => ({ icon: 'mdi:text-short' })),
  ...MEASUREMENT_NAMES.map(measurement),
  sensor('precipitation_start', () => ({ device_class: 'timestamp' })),
  ...(['temperature_low', 'temperature_high'] as const).map((key) =>
    sensor(key, (_prefix, units) => ({
      device_class: 'temperature',
      unit_of_measurement: unitText('temperature', units),
    })),
  ),
  ...FLAG_NAMES.map(flag),
  sensor('alert', (prefix) => ({ json_attributes_topic: `${prefix}/alerts`, icon: 'mdi:alert' })),
  sensor('alert_count', () => ({ icon: 'mdi:alert-outline' })),
  forecast('forecast_minutely'),
  forecast('forecast_daily'),
  forecast('forecast_hourly'),
];

/** The keys of what is given now or was announced before: an entity stays when its value goes missing. */
export function entitiesFor(weather: HomeAssistantWeather, announced: readonly string[]): string[] {
  return ENTITIES.map(({ key }) => key).filter((key) => {
    const value = weather[key];
    const isGiven = Array.isArray(value) ? value.length > 0 : value !== null;
    return isGiven || ALWAYS.includes(key) || announced.includes(key);
  });
}
