import { expect } from 'vitest';
import { reportOf } from '../../support/published';
import { eventually } from '../../system/support';
import { type Household, publishNode } from '../support/household';

const [FROST, SMOG] = ['frost', 'smog'].map((name) => `binary_sensor.shed_weather_${name}`);
const ruleNode = (name, row) => ({
  id: name.toLowerCase(),
  type: 'weather-rule',
  name,
  rules: [row],
  wires: [['shed']],
});
const FLOW = [
  publishNode('shed'),
  ruleNode('Frost', { field: 'temperature', when: 'now', is: 'below', value: 0 }),
  ruleNode('Smog', { field: 'pm25', when: 'now', is: 'above', value: 50 }),
  { id: 'day', type: 'weather-average', publishAs: 'day', wires: [['shed']] },
];

export async function rulesAndWindowsAppear({ home, nodeRed, deploy, remove }: Household) {
  await deploy(...FLOW);
  for (const { id } of FLOW) await nodeRed.inject(id, { weather: reportOf('fog', { temperature: -2 }) });
  await home.until(FROST, 'on', { reason: expect.stringContaining('2 °C') });
  await home.until(SMOG, 'unknown');
  await home.until('sensor.shed_weather_code', 'fog');
  await home.until('sensor.shed_weather_day_temperature', -2);
  expect(await home.deviceNames()).toEqual(expect.arrayContaining(['Shed weather', 'Shed day weather']));

  // A rule keeps its answer while its place has no weather.
  await nodeRed.inject('shed', { weather: reportOf('unknown') });
  await home.until('sensor.shed_weather_code', 'unavailable');
  await nodeRed.inject('frost', { weather: reportOf('fog', { temperature: 3 }) });
  await home.until(FROST, 'off');

  await remove('frost', 'day');
  await eventually(async () => {
    expect(await home.entities(FROST)).toEqual({});
    expect((await home.deviceNames()).filter((name) => name.startsWith('Shed'))).toEqual(['Shed weather']);
  });
  await home.until(SMOG, 'unknown');
}
