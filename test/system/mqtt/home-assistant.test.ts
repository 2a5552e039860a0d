import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { weatherTemplate } from '../../../src/targets/home-assistant/template';
import { namesOf } from '../../../src/targets/mqtt/names';
import { fullSummary, reportOf } from '../../support/published';
import { scratchFolder, startMosquitto, startNodeRed } from '../support';
import { flowOf, untilRetained } from './flow';

/** Debian's own Python, which is the one that has python3-jinja2 and python3-yaml. */
const PYTHON = '/usr/bin/python3';
// prettier-ignore
const FORECAST_KEYS = [
  'datetime', 'condition', 'temperature', 'templow', 'humidity', 'cloud_coverage', 'precipitation',
  'precipitation_probability', 'pressure', 'uv_index', 'wind_bearing', 'wind_speed',
  'native_apparent_temperature', 'native_dew_point', 'native_wind_gust_speed',
];

async function startRendering(location, units) {
  const broker = await startMosquitto();
  const nodeRed = await startNodeRed({ flow: flowOf(broker, { location, units }) });
  const names = namesOf('weather', location);
  const discovery = `homeassistant/device/${names.deviceId}/config`;
  const yaml = weatherTemplate({ ...names, title: location }, units);
  const file = join(scratchFolder(), 'given.json');
  return async function render(weather, lastTopics) {
    await nodeRed.inject('o', { weather });
    const expected = Object.entries(lastTopics).map(([name, payload]) => [`${names.root}/${name}`, payload]);
    const topics = await untilRetained(broker, Object.fromEntries(expected));
    writeFileSync(file, JSON.stringify({ topics, discovery, yaml }));
    const rendered = JSON.parse(
      execFileSync(PYTHON, [join(import.meta.dirname, 'render.py'), file], { encoding: 'utf8' }),
    );
    return { ...rendered, topics, components: Object.values(JSON.parse(topics[discovery]).components) };
  };
}

test('every template renders to what its entity takes, with weather and without', async () => {
  const render = await startRendering('garden', 'metric');
  const { states, weather, components, topics } = await render(fullSummary(), { status: 'online' });
  expect(states).toMatchObject({
    'sensor.garden_weather_code': 'light_rain',
    'sensor.garden_weather_condition': 'rainy',
    'sensor.garden_weather_temperature': '20',
    'sensor.garden_weather_forecast_daily': '7',
    'binary_sensor.garden_weather_raining': 'ON',
    'binary_sensor.garden_weather_snowing': 'OFF',
  });
  const misfits = components.filter(({ default_entity_id: id, options, unit_of_measurement: unit }) =>
    options ? !options.includes(states[id]) : unit && !/^-?[\d.]+$/.test(states[id]),
  );
  expect(misfits).toEqual([]);
  expect(weather).toMatchObject({ availability: true, condition: 'rainy', temperature: 20, humidity: 52 });
  expect(Object.values(weather)).not.toContain(null);
  expect(weather.forecast_hourly.length).toBeGreaterThan(24);
  const keys = [...weather.forecast_daily, ...weather.forecast_hourly].flatMap(Object.keys);
  expect(new Set(keys)).toEqual(new Set(FORECAST_KEYS));
  expect(Buffer.byteLength(topics['weather/garden/homeassistant/forecast_hourly'])).toBeLessThan(16_000);

  const none = await render(reportOf('unknown'), { 'homeassistant/forecast_hourly': '{"forecast":[]}' });
  expect(Object.keys(none.states)).toEqual(Object.keys(states));
  expect(new Set(Object.values(none.states))).toEqual(new Set(['None', '0']));
  expect(none.weather).toMatchObject({ availability: false, temperature: null, forecast_daily: [] });
});

test('an awkward name stays text, and imperial values come with their units', async () => {
  const location = `Zoë's "yard": {{ 7 * 7 }} {% raw %} #1/2 \\ 🌧`;
  const render = await startRendering(location, 'imperial');
  const { weather } = await render(reportOf('fog', { temperature: 20 }), { status: 'online' });
  expect(weather).toMatchObject({
    name: `${location} weather`,
    condition: 'fog',
    temperature: 68,
    temperature_unit: '°F',
    forecast_hourly: [],
  });
});
