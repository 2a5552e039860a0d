import { expect } from 'vitest';
import { eventually } from '../../system/support';
import type { Household } from '../support/household';
import { SERVER, startWithWebsocketNodes } from '../support/websocket-nodes';

const ENTITY = 'weather.garden_weather';
const output = (property, valueType) => ({ property, propertyType: 'msg', value: '', valueType });
const TO_PARSE = { server: SERVER, wires: [['parse']] };

const forecastNode = (type) => ({
  ...TO_PARSE,
  id: type,
  type: 'api-call-service',
  version: 7,
  action: 'weather.get_forecasts',
  entityId: [ENTITY],
  data: JSON.stringify({ type }),
  dataType: 'json',
  queue: 'none',
  outputProperties: [output('payload', 'results')],
});

const stateNode = (id, entity) => ({
  ...TO_PARSE,
  id,
  type: 'api-current-state',
  version: 3,
  entity_id: entity,
  outputs: 1,
  halt_if: '',
  state_type: 'str',
  for: '0',
  forType: 'num',
  forUnits: 'minutes',
  outputProperties: [output('payload', 'entityState'), output('data', 'entity')],
});

const FLOW = [
  stateNode('state', ENTITY),
  stateNode('sensor', 'sensor.garden_weather_wind_speed'),
  {
    ...TO_PARSE,
    id: 'changes',
    type: 'server-state-changed',
    version: 6,
    entities: { entity: [ENTITY], substring: [], regex: [] },
    outputs: 1,
    ifState: '',
    stateType: 'str',
    for: '0',
    forType: 'num',
    forUnits: 'minutes',
    outputProperties: [
      output('payload', 'entityState'),
      output('data', 'eventData'),
      output('topic', 'triggerId'),
    ],
  },
  forecastNode('daily'),
  forecastNode('hourly'),
  { id: 'parse', type: 'weather-parse', wires: [['reports', 'average']] },
  { id: 'average', type: 'weather-average', wires: [['summaries']] },
  { id: 'reports', type: 'debug' },
  { id: 'summaries', type: 'debug' },
];

export async function stateAndForecastsMakeOneSummary({ home }: Household) {
  const nodeRed = await startWithWebsocketNodes(home, FLOW);
  const reportCount = () => nodeRed.received('reports').length;
  await eventually(() => expect(nodeRed.status('changes')?.text).toMatch(/running/));
  // The replies to get_forecasts name no units, and these are not the ones that a metric home would suggest.
  const options = { temperature_unit: '°F', wind_speed_unit: 'kn' };
  await home.command('config/entity_registry/update', {
    entity_id: ENTITY,
    options_domain: 'weather',
    options,
  });
  await eventually(() => expect(reportCount()).toBeGreaterThan(0));
  for (const id of ['daily', 'hourly', 'state', 'daily', 'hourly']) {
    const before = reportCount();
    await nodeRed.inject(id, { topic: id });
    await eventually(() => expect(reportCount()).toBeGreaterThan(before));
  }
  await nodeRed.inject('average', { flush: true });
  await eventually(() => {
    const { weather } = nodeRed.received('summaries').at(-1);
    // The hours say snow, so this is the observation.
    expect(weather).toMatchObject({
      flags: { raining: true, snowing: false },
      temperature: 20,
      humidity: 52,
      warnings: [],
    });
    expect(weather.windSpeed).toBeCloseTo(10, 1);
    expect(weather.sources).toHaveLength(1);
    expect(weather.forecast.daily.map(({ high }) => Math.round(high))).toEqual([21, 22, 23, 24, 25, 26, 27]);
    expect(weather.forecast.hourly.length).toBeGreaterThan(40);
    expect(weather.forecast.hourly[1]).toMatchObject({ flags: { snowing: true }, temperature: 20 });
  });
  await nodeRed.inject('sensor', {});
  await eventually(() => {
    expect(nodeRed.received('reports').at(-1).weather).toMatchObject({ windSpeed: 10, temperature: null });
  });
  expect(nodeRed.received('caught')).toEqual([]);
  await nodeRed.kill();
}
