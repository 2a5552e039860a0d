import fc from 'fast-check';
import { expect, test } from 'vitest';
import { smartThingsMqtt, toSmartThings } from '../../../src/targets/smartthings';
import { anyReport, reportOf, SEEDED } from '../reports';

const number = (min, max, ...units) => ({
  accepts: (value) => Number.isFinite(value) && value >= min && value <= max,
  units,
});
const integer = (max, unit) => ({
  accepts: (value) => Number.isInteger(value) && value >= 0 && value <= max,
  units: [unit],
});
const words = (...choices) => ({ accepts: (value) => choices.includes(value), units: [undefined] });

const SCHEMAS = {
  'temperatureMeasurement.temperature': number(-460, 10_000, 'C', 'F'),
  'relativeHumidityMeasurement.humidity': number(0, 100, '%'),
  'dewPoint.dewpoint': number(-460, 10_000, 'C', 'F'),
  'atmosphericPressureMeasurement.atmosphericPressure': number(0, 110, 'kPa'),
  'windSpeed.windspeed': number(0, Infinity, 'm/s', 'km/h', 'mph', 'knots'),
  'illuminanceMeasurement.illuminance': number(0, 100_000, 'lux'),
  'ultravioletIndex.ultravioletIndex': number(0, 255, undefined),
  'airQualitySensor.airQuality': integer(100, 'CAQI'),
  'dustSensor.dustLevel': integer(Infinity, '\u03BCg/m^3'),
  'dustSensor.fineDustLevel': integer(Infinity, '\u03BCg/m^3'),
  'precipitationSensor.precipitationIntensity': words(
    'none',
    'possiblePrecipitation',
    'light',
    'moderate',
    'heavy',
    'violent',
  ),
  'precipitationRate.precipitationRate': number(0, Infinity, 'mm/h', 'in/h'),
  'precipitationMeasurement.precipitationLevel': number(0, Infinity, 'mm', 'in'),
  'waterSensor.water': words('wet', 'dry'),
};

const FULL = reportOf(
  { precipitation: 'rain' },
  {
    temperature: 20,
    humidity: 71.4,
    dewPoint: 10,
    pressure: 1008.6,
    windSpeed: 4.47,
    illuminance: 120_000,
    uvIndex: 0,
    pm10: 30.4,
    pm25: 6,
    precipitationRate: 2.54,
    precipitationToday: 12.7,
    precipitation: 1,
  },
);

function statesOf(report, options) {
  return Object.fromEntries(
    toSmartThings(report, options).deviceEvents.map(({ attribute, value, unit = '' }) => [
      attribute,
      `${value} ${unit}`.trim(),
    ]),
  );
}

test('a full Report fills every capability', () => {
  const { deviceEvents } = toSmartThings(FULL, { waterSensor: true });
  expect(deviceEvents.map(({ capability, attribute }) => `${capability}.${attribute}`)).toEqual(
    Object.keys(SCHEMAS),
  );
  expect(deviceEvents[0]).toStrictEqual({
    component: 'main',
    capability: 'temperatureMeasurement',
    attribute: 'temperature',
    value: 20,
    unit: 'C',
  });
  expect(statesOf(FULL)).toEqual({
    temperature: '20 C',
    humidity: '71 %',
    dewpoint: '10 C',
    atmosphericPressure: '100.86 kPa',
    windspeed: '4.5 m/s',
    illuminance: '100000 lux',
    ultravioletIndex: '0',
    airQuality: '30 CAQI',
    dustLevel: '30 μg/m^3',
    fineDustLevel: '6 μg/m^3',
    precipitationIntensity: 'moderate',
    precipitationRate: '2.54 mm/h',
    precipitationLevel: '12.7 mm',
  });
});

test('imperial units leave pressure in kPa', () => {
  expect(statesOf(FULL, { units: 'imperial' })).toMatchObject({
    temperature: '68 F',
    dewpoint: '50 F',
    windspeed: '10 mph',
    precipitationRate: '0.1 in/h',
    precipitationLevel: '0.5 in',
    atmosphericPressure: '100.86 kPa',
  });
});

test("every event keeps to its schema's range, type and units", () => {
  const holds = (report, units) => {
    const misfits = toSmartThings(report, { units, waterSensor: true }).deviceEvents.filter(
      ({ capability, attribute, value, unit }) => {
        const schema = SCHEMAS[`${capability}.${attribute}`];
        return !schema.accepts(value) || !schema.units.includes(unit);
      },
    );
    expect(misfits).toEqual([]);
  };
  fc.assert(fc.property(anyReport, fc.constantFrom('metric', 'imperial'), holds), SEEDED);
});

test.each([
  [null, {}, undefined, undefined],
  [{ windy: true }, {}, undefined, undefined],
  [{ sky: 'clear' }, {}, 'none', 'dry'],
  [{ thunder: true }, {}, 'none', 'dry'],
  [{ precipitation: 'rain', likelihood: 0.3 }, {}, 'possiblePrecipitation', 'dry'],
  [{ precipitation: 'drizzle' }, {}, 'light', 'wet'],
  [{ precipitation: 'snow', intensity: 'heavy' }, { precipitationRate: 0 }, 'heavy', 'wet'],
  [null, { precipitationRate: 60 }, 'violent', 'wet'],
  [null, { precipitationRate: 0 }, 'none', 'dry'],
])('%o with %o has the intensity %s and is %s', (traits, fields, intensity, water) => {
  const states = statesOf(reportOf(traits, fields), { waterSensor: true });
  expect([states.precipitationIntensity, states.water]).toEqual([intensity, water]);
});

test.each([
  [{ pm25: 0 }, 0],
  [{ pm25: 55 }, 75],
  [{ pm10: 70 }, 63],
  [{ pm25: 30, pm10: 25 }, 50],
  [{ pm10: 900 }, 100],
])('%o is an air quality of %i', (fields, index) => {
  expect(statesOf(reportOf(null, fields)).airQuality).toBe(`${index} CAQI`);
});

function smartThingsTexts(report, settings = {}) {
  const { payloads } = smartThingsMqtt.topics(report, { root: 'w' }, { units: 'metric', ...settings }, 0);
  const sent = [...payloads].filter(([, payload]) => payload !== null);
  return Object.fromEntries(sent.map(([topic, payload]) => [topic.replace('w/smartthings/', ''), payload]));
}

test('topics get one plain value each, and water only on request', () => {
  const texts = smartThingsTexts(FULL);
  expect(texts).toMatchObject({
    condition: 'heavy_rain',
    temperature: '20',
    temperatureKnown: 'true',
    ultravioletIndex: '0',
  });
  expect(Object.keys(texts).filter((name) => name.startsWith('water'))).toEqual([]);
  expect(smartThingsTexts(FULL, { waterSensor: true })).toMatchObject({ water: 'wet', waterKnown: 'true' });
});

test('what is not known gives no event and no value, and its Known topic says so', () => {
  const options = { waterSensor: true };
  const flags = Object.keys(SCHEMAS).map((name) => [`${name.split('.')[1]}Known`, 'false']);
  expect(toSmartThings(reportOf(null), options)).toEqual({ deviceEvents: [] });
  expect(smartThingsTexts(reportOf(null), options)).toEqual({
    condition: 'unknown',
    ...Object.fromEntries(flags),
  });
});
