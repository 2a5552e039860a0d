import { describe, expect, test } from 'vitest';
import { toHomeAssistant } from '../../../src';
import { createParser } from '../../../src/parse';
import { HOME_ASSISTANT_CONDITIONS } from '../../../src/targets/home-assistant/condition';
import { dailyReply, entity } from '../fixtures';
import { NOW, read } from '../reading';

const change = { entity_id: entity.entity_id, old_state: { ...entity, state: 'sunny' }, new_state: entity };
const reply = (forecast) => ({ 'weather.garden': { forecast } });

test.each(HOME_ASSISTANT_CONDITIONS)('%s comes back as itself', (word) => {
  expect(toHomeAssistant(read(word, { provider: 'home-assistant' })).condition).toBe(word);
});

test.each([
  ['a state', entity],
  ['a list of states', [{ entity_id: 'light.hall', state: 'on' }, entity]],
  ['an event', { event_type: 'state_changed', data: change }],
  ['an event from the websocket', { type: 'event', event: { data: change } }],
  ['the current state node', { payload: 'rainy', data: entity }],
  ['the events: state node', { payload: 'rainy', data: change }],
  ['the events: all node', { payload: { event_type: 'state_changed', event: change } }],
])('reads %s', (_name, input) => {
  expect(read(input)).toMatchObject({
    code: 'heavy_rain',
    time: '2026-03-10T11:45:00.250Z',
    temperature: 10,
    pressure: 1009.14,
    windSpeed: 4.47,
    windBearing: 225,
    visibility: 3219,
    warnings: [],
  });
});

test('an entity left in msg.data does not overrule a new payload', () => {
  expect(read({ payload: 'fog', data: entity })).toMatchObject({ code: 'fog', temperature: null, time: NOW });
  expect(read({ payload: { temperature: 1 }, data: entity })).toMatchObject({
    code: 'unknown',
    temperature: 1,
  });
});

test("a forecast takes the units of its own entity's last state, also after that was unavailable", () => {
  const parser = createParser({ units: 'metric' });
  const days = [{ datetime: '2026-03-10T12:00:00+00:00', temperature: 50, templow: 41 }];
  const highOf = (id) => parser({ [id]: { forecast: days } }, Date.parse(NOW)).forecast.daily[0].high;
  for (const state of [entity, { ...entity, state: 'unavailable', attributes: {} }])
    parser(state, Date.parse(NOW));
  expect([entity.entity_id, 'weather.other'].map(highOf)).toEqual([10, 50]);
});

test('an unavailable or removed entity is no data', () => {
  const unknown = { code: 'unknown', source: 'home-assistant/weather.garden', warnings: [] };
  expect(read({ ...entity, state: 'unavailable', attributes: {} })).toMatchObject(unknown);
  expect(read({ payload: null, data: { ...change, new_state: null } })).toMatchObject(unknown);
});

test('an entity with no units needs the setting', () => {
  const old = { ...entity, attributes: { temperature: 20, wind_speed: 36, pressure: 1001 } };
  expect(read(old)).toMatchObject({
    temperature: null,
    pressure: 1001,
    warnings: [expect.stringContaining('units')],
  });
  expect(read(old, { units: 'metric' })).toMatchObject({ temperature: 20, windSpeed: 10 });
});

test('reads the wind in Beaufort', () => {
  expect(read({ ...entity, attributes: { wind_speed: 4, wind_speed_unit: 'Beaufort' } }).windSpeed).toBe(
    6.69,
  );
});

test('sensorId picks one of several entities', () => {
  const states = [entity, { ...entity, entity_id: 'weather.cabin', state: 'snowy' }];
  expect(read(states).warnings).toEqual([expect.stringContaining('sensorId')]);
  expect(read(states, { sensorId: 'weather.cabin' })).toMatchObject({ code: 'heavy_snow', warnings: [] });
});

describe('get_forecasts', () => {
  const days = [
    { date: '2026-03-10', high: 15, low: 5, precipitation: 25.4, temperature: null },
    { date: '2026-03-11', high: null, low: 0, isDay: true },
  ];

  test.each(
    [dailyReply, { service_response: dailyReply }, [...dailyReply['weather.garden'].forecast]].map((each) => [
      each,
    ]),
  )('reads days (%#)', (input) => {
    expect(read(input, { units: 'imperial' })).toMatchObject({
      code: 'unknown',
      forecast: { hourly: [], daily: days },
    });
  });

  test("takes units from msg.data only if that is the same entity's", () => {
    expect(read({ payload: dailyReply, data: entity }).forecast.daily).toMatchObject(days);
    const other = read({ payload: dailyReply, data: { ...entity, entity_id: 'weather.cabin' } });
    expect(other.forecast.daily[0].high).toBeNull();
    expect(other.warnings).toEqual([expect.stringContaining('units')]);
  });

  test.each([
    ['America/Denver', '2026-03-11T00:00:00+00:00'],
    ['America/Denver', '2026-03-11T19:00:00+00:00'],
    ['Europe/Oslo', '2026-03-10T23:00:00+00:00'],
    ['UTC', '2026-03-11T06:00:00+11:00'],
  ])('in %s, %s is the 11th', (timeZone, datetime) => {
    const { daily } = read(reply([{ datetime, condition: 'fog', templow: 1 }]), {
      timeZone,
      units: 'metric',
    }).forecast;
    expect(daily).toMatchObject([{ date: '2026-03-11' }]);
  });

  test('reads hours, where sunny may be at night', () => {
    const hours = [12, 13].map((hour) => ({
      datetime: `2026-03-10T${hour}:00:00Z`,
      condition: 'sunny',
      is_daytime: hour === 13,
    }));
    expect(read(reply(hours)).forecast.hourly).toMatchObject([
      { code: 'clear', isDay: false },
      { isDay: true },
    ]);
  });

  test('joins each day with the night after it', () => {
    const halves = [
      ['10T18', 'fog', 1, 0],
      ['11T06', 'sunny', 9, 10],
      ['11T18', 'rainy', 3, 70],
      ['12T06', 'cloudy', 7, 20],
    ].map(([time, condition, temperature, precipitation_probability]) => ({
      datetime: `2026-03-${time}:00:00Z`,
      is_daytime: time.endsWith('06'),
      condition,
      temperature,
      precipitation_probability,
    }));
    expect(read(reply(halves), { units: 'metric' }).forecast.daily).toMatchObject([
      { date: '2026-03-10', code: 'fog', high: null, low: 1 },
      { date: '2026-03-11', code: 'clear', high: 9, low: 3, precipitationProbability: 70 },
      { date: '2026-03-12', high: 7, low: null },
    ]);
  });
});

test('a bare list may begin with an hour that has no condition', () => {
  const list = [null, 'rainy'].map((condition, hour) => ({
    datetime: `2026-03-10T1${2 + hour}:00:00Z`,
    condition,
  }));
  expect(read(list).forecast.hourly.map(({ code }) => code)).toEqual(['unknown', 'heavy_rain']);
});

test('days that are 24 hours apart keep their dates when the clocks go back', () => {
  const forecast = ['10-31', '11-01', '11-02'].map((day, temperature) => ({
    datetime: `2026-${day}T04:00:00+00:00`,
    condition: 'sunny',
    temperature,
  }));
  const options = { now: '2026-10-31T12:00:00Z', units: 'metric', timeZone: 'America/New_York' };
  expect(read({ 'weather.home': { forecast } }, options).forecast.daily).toMatchObject([
    { date: '2026-10-31', high: 0 },
    { date: '2026-11-01', high: 1 },
    { date: '2026-11-02', high: 2 },
  ]);
});
