import { expect, it } from 'vitest';
import * as replies from './replies/openweathermap';
import { column, read } from './support';

const { owmCurrent, owmOneCall, owmNodePayload } = replies;
const inDegrees = { ...owmCurrent, main: { temp: 50, humidity: 70 } };

it('tells kelvins by their size, whatever the setting', () => {
  expect(read(owmCurrent, { units: 'imperial' })).toMatchObject({
    code: 'light_rain',
    isDay: true,
    temperature: 10,
    windSpeed: 4,
    windBearing: 0,
    precipitation: 0.5,
    precipitationRate: null,
    timeZone: '+05:30',
  });
});

it.each([
  ['metric', 50, 4],
  ['imperial', 10, 1.79],
])('reads degrees as %s when told', (units, temperature, windSpeed) => {
  expect(read(inDegrees, { units })).toMatchObject({
    temperature,
    windSpeed,
    precipitation: 0.5,
    warnings: [],
  });
});

it('leaves out only what depends on the units when not told', () => {
  expect(read(inDegrees)).toMatchObject({
    code: 'light_rain',
    temperature: null,
    windSpeed: null,
    humidity: 70,
    warnings: [expect.stringMatching(/units/)],
  });
});

it('takes the worst of several conditions, and the flags of all', () => {
  const report = read({ ...owmCurrent, weather: [{ id: 701 }, { id: 601 }, { id: 781 }] });
  expect(report).toMatchObject({ code: 'heavy_snow', flags: { snowing: true, fog: true, severe: true } });
});

it('moves three-hour amounts to their period, the one under way included', () => {
  const { forecast, temperature } = read(replies.owmForecast, { units: 'metric' });
  expect(forecast.hourly[0].time).toBe('2026-03-10T09:00:00.000Z');
  expect(column(forecast.hourly, 'precipitation')).toEqual([2, 0, 1, null]);
  expect(column(forecast.hourly, 'precipitationProbability')).toEqual([80, 0, 50, null]);
  expect(temperature).toBeNull();
});

it('reads the daily forecast', () => {
  expect(read(replies.owmDaily, { units: 'metric' }).forecast.daily).toMatchObject([
    { date: '2026-03-10', code: 'light_snow', high: 11, low: 2, windSpeed: 6, precipitation: 3 },
  ]);
});

it('reads One Call, also with parts excluded, and its time machine', () => {
  const { current, hourly: _, daily, ...site } = owmOneCall;
  expect(read(owmOneCall, { units: 'metric' })).toMatchObject({
    code: 'clear',
    isDay: false,
    timeZone: 'America/New_York',
    forecast: { hourly: [{ precipitation: 0.3 }], daily: [{ high: 11 }] },
  });
  expect(read({ ...site, daily }, { units: 'metric' }).forecast.daily).toHaveLength(1);
  expect(read({ ...site, data: [current] }, { units: 'metric' }).temperature).toBe(10);
});

it('prefers the whole reply in a message of node-red-node-openweathermap', () => {
  expect(read({ payload: owmNodePayload, data: owmCurrent })).toMatchObject({
    time: '2026-03-10T10:00:00.000Z',
    windGust: 9,
  });
});

it('knows that node’s forecast and onecall modes to be metric, whatever the setting', () => {
  const { current, hourly, daily } = owmOneCall;
  const oneCall = read({ payload: { current, hourly, daily }, data: owmOneCall }, { units: 'imperial' });
  const forecast = read(
    { payload: replies.owmForecast.list, data: replies.owmForecast },
    { units: 'imperial' },
  );
  expect(oneCall).toMatchObject({ temperature: 10, latitude: 40.7 });
  expect(forecast.forecast.hourly[1].temperature).toBe(10);
});

it('reads that node’s payloads alone', () => {
  const { current, hourly, daily } = owmOneCall;
  expect(read(owmNodePayload)).toMatchObject({ code: 'light_rain', temperature: 16.97 });
  expect(read({ current, hourly, daily }).temperature).toBe(10);
  expect(read(replies.owmForecast.list).forecast.hourly[1].temperature).toBe(10);
});

it('takes the time and the place from the message where the reply was dropped', () => {
  const message = {
    payload: owmNodePayload,
    time: new Date('2026-03-10T09:00:00Z'),
    location: { lat: 1, lon: 2 },
  };
  expect(read(message)).toMatchObject({ time: '2026-03-10T09:00:00.000Z', longitude: 2 });
});

it('ignores a reply left on a message whose payload has been replaced', () => {
  expect(read({ payload: 'fog', data: owmCurrent })).toMatchObject({ code: 'fog', temperature: null });
});

it.each([
  [[211], undefined, { thunder: true, precipitating: false }],
  [[211], { '1h': 4 }, { thunder: true, raining: true }],
  [[701, 211, 500], undefined, { thunder: true, raining: true, fog: true }],
  [[210, 601], undefined, { thunder: true, raining: false, snowing: true }],
  [[500, 600], undefined, { raining: true, snowing: true }],
])('keeps all that holds at once: %j with rain %j', (ids, rain, flags) => {
  const weather = ids.map((id) => ({ id }));
  expect(read({ ...replies.owmCurrent, weather, rain }).flags).toMatchObject(flags);
});

it('moves a wet code to the three hours of its amount', () => {
  const { hourly } = read(replies.owmForecast, { units: 'metric' }).forecast;
  expect(column(hourly, 'text')).toEqual(['Light rain', 'Overcast', 'Light snow', 'Unknown']);
  expect(column(hourly, 'precipitation')).toEqual([2, 0, 1, null]);
});
