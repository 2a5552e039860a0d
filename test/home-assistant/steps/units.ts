import { expect } from 'vitest';
import { eventually } from '../../system/support';
import type { Household } from '../support/household';
import { everything } from './weather';

const METRIC = {
  units: 'metric',
  temperatureUnit: '',
  windUnit: '',
  pressureUnit: '',
  rainUnit: '',
  distanceUnit: '',
};
const CHOICES = [
  { units: 'imperial' },
  {},
  { windUnit: 'kn' },
  { windUnit: 'Bft', pressureUnit: 'mmHg', rainUnit: 'in' },
  { temperatureUnit: '°F', pressureUnit: 'kPa', distanceUnit: 'mi' },
  {},
];

/** The weather never changes in this step. These are its values, in the first unit of each line below. */
const VALUES = {
  temperature: 20,
  pressure: 1013.25,
  wind_speed: 36,
  visibility: 8.047,
  precipitation_today: 12.7,
};

const times = (factor) => (value) => value * factor;
/** Home Assistant converts some quantities to its own units, and records others as they come. */
// prettier-ignore
const CONVERSIONS = {
  '°C': times(1), '°F': (value) => (value - 32) / 1.8,
  hPa: times(1), kPa: times(10), inHg: times(33.864), mmHg: times(1.3332),
  'km/h': times(1), 'm/s': times(3.6), mph: times(1.609), kn: times(1.852), Beaufort: (force) => 3.01 * force ** 1.5,
  km: times(1), mi: times(1.609),
  mm: times(1), in: times(25.4),
};

export async function changingUnitsLeavesNoFalsePoint({ home, nodeRed, deploy }: Household) {
  // Each change is known to have been recorded by its humidity, which has only one unit.
  for (const [index, choice] of CHOICES.entries()) {
    const humidity = 60 + index;
    await deploy({ id: 'garden', ...METRIC, ...choice });
    await nodeRed.inject('garden', { weather: everything({ humidity }) });
    await eventually(async () => {
      expect(Number((await home.history('sensor.garden_weather_humidity')).at(-1).state)).toBe(humidity);
    });
    // The pasted YAML names a system of units, and outlasts a change of single ones.
    if (!choice.units) await home.until('weather.garden_weather', 'rainy');
  }
  for (const [key, value] of Object.entries(VALUES)) {
    const points = (await home.history(`sensor.garden_weather_${key}`))
      .filter(({ state }) => Number.isFinite(Number(state)))
      .map(({ state, attributes }) => [Number(state), attributes.unit_of_measurement]);
    const isTrue = ([number, unit]) => Math.abs(CONVERSIONS[unit](number) / value - 1) < 0.01;
    expect(points.length, key).toBeGreaterThan(CHOICES.length);
    expect(
      points.filter((point) => !isTrue(point)),
      key,
    ).toEqual([]);
  }
  const shown = (await home.history('weather.garden_weather'))
    .map(({ attributes }) => [attributes.temperature, attributes.wind_speed])
    .flat()
    .filter((value) => typeof value === 'number');
  expect(new Set(shown)).toEqual(new Set([20, 36]));
}
