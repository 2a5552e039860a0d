import { expect, test, vi } from 'vitest';
import { callsOf, collect, helper, send } from '../../support/flows';
import { iso, sample } from '../../support/samples';
import { ask, deploy, flowOf, pass, start } from './support';

const payloads = (messages) => messages.map(({ payload }) => payload);
const statusText = () => callsOf('average', 'status').at(-1).text;

test('parses what is not a Report yet, and passes other properties through', async () => {
  await start();
  expect(await ask({ payload: 'light snow', id: 7 })).toMatchObject({
    payload: 'light_snow',
    id: 7,
    weather: { from: iso(-30), to: iso(0), sources: [{ code: 'light_snow' }] },
  });
});

test('takes msg.weather before the input property, which can be chosen', async () => {
  await start({ property: 'data.sky' });
  expect((await ask({ payload: 'clear', data: { sky: 'fog' } })).payload).toBe('fog');
  expect((await ask({ data: { sky: 'fog' }, weather: sample(0, 'rain') })).payload).toBe('heavy_rain');
});

test('a message that cannot be read goes to Catch intact, and changes no window', async () => {
  await start();
  const caught = collect('caught');
  const before = await ask({ payload: 'fog' });
  await send('average', { payload: 'Heavy traffic' });
  expect(caught).toMatchObject([{ payload: 'Heavy traffic', error: { source: { id: 'average' } } }]);
  expect((await ask({ flush: true })).weather).toEqual(before.weather);
});

test('a message that is not for us is dropped without an error', async () => {
  const out = await start();
  const caught = collect('caught');
  await send('average', { statusCode: 304, payload: '' });
  expect([...out, ...caught]).toEqual([]);
});

test.each([
  ['°C', '7.6 mm'],
  ['°F', '0.3 in'],
])('the status in %s shows the rain of the window', async (statusUnit, text) => {
  await start({ statusUnit });
  for (const precipitationTotal of [10, 17.6]) {
    await ask({ payload: { condition: 'clear', precipitationTotal } });
    await pass(10);
  }
  expect(statusText().split(' · ').at(-1)).toBe(text);
});

test('goes stale on its timer, once, and the status says why', async () => {
  const out = await start({ maxAgeMinutes: 20 });
  await ask({ payload: { condition: 'clear', temperature: 12 } });
  await pass(1);
  expect(statusText()).toBe('Clear · 12.0 °C');
  await pass(59);
  expect(payloads(out)).toEqual(['clear', 'unknown']);
  expect(statusText()).toBe('No fresh data: the newest is 60 min old');
});

test('an error stays in the status for a while', async () => {
  await start();
  await send('average', { payload: 'Heavy traffic' });
  await pass(0.5);
  expect(callsOf('average', 'status').at(-1).fill).toBe('red');
});

test('a hold ends with no further message', async () => {
  const out = await start({ windowMinutes: 1, sendOn: 'change', holdMinutes: 10 });
  for (const [payload, minutes] of [
    ['sunny', 30],
    ['cloudy', 3],
    ['sunny', 5],
    ['cloudy', 20],
  ]) {
    await send('average', { payload });
    await pass(minutes);
  }
  expect(payloads(out)).toEqual(['clear', 'light_clouds']);
});

test('a block is sent as it closes, even after the clock has jumped', async () => {
  const out = await start({ windowType: 'fixed', windowMinutes: 10, timeZone: 'UTC' });
  await send('average', { payload: 'mist' });
  await pass(9.99);
  expect(out).toEqual([]);
  await pass(0.01);
  vi.setSystemTime(Date.parse(iso(5)));
  await pass(15);
  expect(out.map(({ weather }) => weather.to)).toEqual([iso(10), iso(20)]);
});

test('each topic has its own window, flush and reset', async () => {
  const out = await start({ perTopic: true, sendOn: 'change' });
  await send('average', { topic: '__proto__', payload: 'snow' });
  await send('average', { topic: 'south', payload: 'clear' });
  await send('average', { topic: 'south', reset: true });
  await send('average', { flush: true, payload: Date.now() });
  expect(out.map(({ topic, payload }) => `${topic} ${payload}`)).toEqual([
    '__proto__ heavy_snow',
    'south clear',
    '__proto__ heavy_snow',
    'south unknown',
  ]);
});

test("a timer's message has the last topic, and a flush is answered on the message that asked", async () => {
  const out = await start({ maxAgeMinutes: 1 });
  await ask({ topic: 'garden', payload: 'fog' });
  await pass(2);
  await send('average', { flush: true, res: 'reply here' });
  expect(out.slice(1)).toMatchObject([{ topic: 'garden', payload: 'unknown' }, { res: 'reply here' }]);
});

test('two averages are two sources for a third', async () => {
  await start();
  await deploy([
    ...['x', 'y'].map((id) => ({ id, type: 'weather-average', wires: [['average']] })),
    ...flowOf(),
  ]);
  await send('x', { payload: 'rain' });
  await send('y', { payload: 'clear' });
  expect((await ask({ flush: true })).weather).toMatchObject({
    flags: { raining: true },
    sources: { length: 2 },
  });
});

test('the status does not read a Summary that later nodes have changed', async () => {
  await start();
  for (const temperature of [1, 2]) {
    const { weather } = await ask({ payload: { condition: 'fog', temperature } });
    Object.assign(weather, { temperature: 'cold', sources: undefined });
  }
  await pass(0.01);
  expect(statusText()).toBe('Fog · 2.0 °C');
});

test('a Report that comes with flush counts first, and is answered once', async () => {
  const out = await start({ sendOn: 'interval' });
  await send('average', { weather: sample(0, 'fog'), flush: true });
  expect(payloads(out)).toEqual(['fog']);
});

test('a later node that changes the Summary changes nothing held', async () => {
  await start({ method: 'worst', holdMinutes: 5 });
  const { weather } = await ask({ payload: 'fog' });
  const untouched = structuredClone(weather);
  Object.assign(weather.condition, { clouds: 0 });
  weather.warnings.push('x');
  expect((await ask({ flush: true })).weather).toEqual(untouched);
});

test.each([
  [{ windowMinutes: 'soon' }, 'Length must be a number'],
  [{ windowMinutes: 20_000 }, 'to 10080'],
  [{ windowType: 'fixed', windowMinutes: 2880 }, 'a day'],
  [{ timeZone: 'Mars/Olympus' }, 'Time zone must be'],
  [{ sources: [{ name: 'a', maxAgeMinutes: -1 }] }, 'Each source must be'],
  [{ configVersion: 2 }, 'newer release'],
])('with %j it says what is wrong, and refuses messages', async (settings, reason) => {
  await start(settings);
  const caught = collect('caught');
  await send('average', { payload: 'clear' });
  expect(caught[0].error.message).toContain(reason);
});

test('a deploy keeps the window with no disk at all, also when its length changes', async () => {
  await start();
  await ask({ payload: 'snow' });
  await pass(20);
  await deploy(flowOf({ windowMinutes: 60 }));
  expect((await ask({ payload: 'clear' })).payload).toBe('heavy_snow');
});

test('leaves no timer behind', async () => {
  await start({ sendOn: 'change', store: 'context' });
  await ask({ payload: 'snow' });
  await helper.unload();
  expect(vi.getTimerCount()).toBe(0);
});
