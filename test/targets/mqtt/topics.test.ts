import { expect, test } from 'vitest';
import { everyUnitChoice } from '../../../src/model/chosen-units';
import { CODE_NUMBERS } from '../../../src/targets/mqtt/code-numbers';
import { hasWeather } from '../../../src/model/has-weather';
import { withoutWeather } from '../../../src/publishing/freshness';
import { namesOf } from '../../../src/targets/mqtt/names';
import { topicsOf } from '../../../src/targets/mqtt/topics';
import { fullSummary, reportOf } from '../../support/published';

const TIME = '2026-03-01T12:00:00.000Z';
const FULL = fullSummary(TIME);
const DISCOVERY = 'homeassistant/device/weather_garden/config';
const SETTINGS = {
  units: 'metric',
  language: 'en',
  discoveryPrefix: 'homeassistant',
  conditionOverrides: [],
  cqcScale: 'C',
  connectionTopic: 'weather/_connections/one',
};

function payloadsOf(report, settings = {}, now = Date.parse(TIME)) {
  const rain = report.precipitationTotal === null ? null : { total: 2, since: TIME };
  const place = { ...namesOf('weather', 'garden'), title: 'garden', entities: [], rain };
  const { payloads } = topicsOf(report, place, { ...SETTINGS, ...settings }, now);
  return Object.fromEntries(
    [...payloads].map(([topic, text]) => [topic.replace('weather/garden/', ''), text]),
  );
}

test('the topics never change', async () => {
  const everything = { homeAssistant: true, cqc: true, smartThings: true, waterSensor: true };
  const topics = Object.keys(payloadsOf(FULL, everything)).toSorted();
  await expect(`${topics.join('\n')}\n`).toMatchFileSnapshot('snapshots/topics.txt');
});

test('the entities never change', async () => {
  const { components } = JSON.parse(payloadsOf(FULL, { homeAssistant: true })[DISCOVERY]);
  const columns = ['default_entity_id', 'unique_id', 'device_class', 'state_class', 'unit_of_measurement'];
  const lines = Object.values(components).map((entity) => columns.map((key) => entity[key] ?? '-').join(' '));
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('snapshots/entities.txt');
});

test("the codes' numbers never change", () => {
  expect(Object.entries(CODE_NUMBERS).map((entry) => entry.join('='))).toMatchInlineSnapshot(`
    [
      "unknown=0",
      "clear=1",
      "broken_clouds=2",
      "light_clouds=3",
      "heavy_clouds=4",
      "mist=5",
      "fog=6",
      "light_rain_showers=7",
      "light_sleet_showers=8",
      "light_snow_showers=9",
      "light_hail_showers=10",
      "light_rain=11",
      "light_sleet=12",
      "light_snow=13",
      "light_hail=14",
      "heavy_rain_showers=15",
      "heavy_sleet_showers=16",
      "heavy_snow_showers=17",
      "heavy_hail_showers=18",
      "heavy_rain=19",
      "heavy_sleet=20",
      "heavy_snow=21",
      "heavy_hail=22",
      "thunderstorm=23",
    ]
  `);
});

test('plain values follow the units and the language, and the JSON stays a Report', () => {
  const payloads = payloadsOf(FULL, { units: 'imperial', language: 'de' });
  expect(payloads).toMatchObject({
    temperature: '68',
    pressure: '29.92',
    windSpeed: '22.37',
    precipitation: '0.1',
    precipitationRate: '0.004',
    visibility: '5',
    text: 'Leichter Regen',
  });
  const { forecast, ...state } = FULL;
  expect(JSON.parse(payloads.state)).toEqual(state);
  expect(JSON.parse(payloads['forecast/daily'])).toEqual(forecast.daily);
});

test('discovery announces only what is given, and depends on the connection and the data', () => {
  const discovery = JSON.parse(
    payloadsOf(reportOf('unknown', { humidity: 0 }), { homeAssistant: true })[DISCOVERY],
  );
  expect(Object.keys(discovery.components)).toEqual(['code', 'condition', 'humidity']);
  expect(discovery).toMatchObject({
    availability: [
      { topic: 'weather/_connections/one' },
      { topic: 'weather/garden/status' },
      { topic: 'weather/garden/homeassistant/metric' },
    ],
    availability_mode: 'all',
  });
});

test('sensors in other units read another topic, so that no number meets the wrong unit', () => {
  const sensorsIn = (units) => {
    const payloads = payloadsOf(FULL, { homeAssistant: true, units });
    const { state_topic: topic, availability } = JSON.parse(payloads[DISCOVERY]);
    expect(availability.at(-1).topic).toBe(topic);
    return [topic, JSON.parse(payloads[topic.replace('weather/garden/', '')]).temperature];
  };
  expect(['metric', 'imperial'].map(sensorsIn)).toEqual([
    ['weather/garden/homeassistant/metric', 20],
    ['weather/garden/homeassistant/imperial', 68],
  ]);
});

test('no two mixes of units share a topic, unless all their sensors have the same units', () => {
  const unitsByTopic = new Map();
  for (const choice of everyUnitChoice()) {
    const discovery = JSON.parse(payloadsOf(FULL, { homeAssistant: true, ...choice })[DISCOVERY]);
    const units = Object.values(discovery.components).map((entity) => entity.unit_of_measurement);
    expect(unitsByTopic.get(discovery.state_topic) ?? units).toEqual(units);
    unitsByTopic.set(discovery.state_topic, units);
  }
  expect(unitsByTopic.size).toBe(160);
});

test('single units change plain values and sensors, and nothing that a pasted weather entity reads', () => {
  const single = { windUnit: 'Bft', pressureUnit: 'mmHg', rainUnit: 'in', distanceUnit: 'km' };
  const [metric, mixed] = [{}, single].map((units) => payloadsOf(FULL, { homeAssistant: true, ...units }));
  expect(mixed).toMatchObject({
    temperature: '20',
    windSpeed: '5',
    pressure: '760',
    precipitationRate: '0.004',
    visibility: '8.047',
  });
  expect(JSON.parse(mixed['homeassistant/c-mmhg-beaufort-km-in']).wind_speed).toBe(5.23);
  expect(JSON.parse(mixed[DISCOVERY]).components.wind_speed.unit_of_measurement).toBe('Beaufort');
  for (const topic of ['state', 'homeassistant/state', 'homeassistant/forecast_hourly'])
    expect(mixed[topic].split(','), topic).toEqual(metric[topic].split(','));
});

test("CQC's days move on at midnight, except in replayed history", () => {
  const dayCount = (now) => payloadsOf(FULL, { cqc: true }, Date.parse(now))['cqc/FCDayCount'];
  expect([TIME, '2026-03-02T00:30Z', '2030-01-01'].map(dayCount)).toEqual(['7', '6', '7']);
});

test('a forecast alone is weather, unless its sources have fallen silent', () => {
  const { forecast } = FULL;
  expect(hasWeather(reportOf('unknown', { forecast }))).toBe(true);
  expect(hasWeather({ ...withoutWeather(FULL), forecast })).toBe(false);
});
