import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { MINUTE } from '../../../src/model/time';
import { callsOf, collect, helper, loadFlow, send, settle } from '../../support/flows';
import { scratchFolder } from '../../support/folders';

beforeEach(() => {
  vi.useFakeTimers({ now: new Date('2026-06-21T12:00:00Z'), toFake: ['Date', 'setTimeout', 'clearTimeout'] });
});
afterEach(() => vi.useRealTimers());

async function start(settings = {}) {
  await loadFlow([
    { id: 'station', type: 'weather-station', ...settings, wires: [['out']] },
    { id: 'out', type: 'helper' },
  ]);
  return collect('out');
}

async function wait(minutes) {
  await vi.advanceTimersByTimeAsync(minutes * MINUTE);
  await settle();
}

const status = () => callsOf('station', 'status').at(-1);

test('sends for each reading, every five minutes, and once more when the last sensor is silent', async () => {
  const out = await start({ maxAgeMinutes: 12 });
  await send('station', { topic: 'garden/temp', payload: '4', trace: 7 });
  expect(out).toMatchObject([
    { payload: 'unknown', trace: 7, weather: { source: 'station@station', temperature: 4 } },
  ]);
  expect(out[0]).not.toHaveProperty('topic');
  await wait(1);
  expect(status()).toEqual({ fill: 'green', shape: 'dot', text: '4.0 °C' });
  await wait(60);
  expect(out.map(({ weather }) => weather.temperature)).toEqual([4, 4, 4, null]);
  expect(status()).toMatchObject({ fill: 'yellow', text: 'garden/temp is silent' });
  expect(callsOf('station', 'warn')).toEqual([expect.stringMatching(/silent: garden\/temp\. Check/)]);
});

test('passes over what is not weather, and raises an error for a bad value in a row', async () => {
  const out = await start({ sensors: [{ topic: 'home/#' }, { topic: 't', field: 'temperature' }] });
  const caught = collect('caught');
  await send('station', { topic: 'home/door', payload: 'open' });
  await send('station', { topic: 'other', payload: 4 });
  await send('station', { topic: 't', payload: 'warm' });
  expect(out).toEqual([]);
  expect(caught).toMatchObject([
    { topic: 't', payload: 'warm', error: { message: expect.stringContaining('not a number') } },
  ]);
});

test('keeps what it has learned of its light, its on/off values and its rain over a restart', async () => {
  const userDir = scratchFolder();
  const restart = async () => {
    await helper.unload();
    helper.settings({ userDir });
    return start({ latitude: 50, longitude: 0 });
  };
  const read = async (out, message) => {
    const count = out.length;
    await send('station', message);
    await vi.waitUntil(() => out.length > count);
    return out.at(-1).weather;
  };
  let out = await restart();
  await read(out, { topic: 'roof/rain', payload: 'OFF' });
  for (let day = 0; day < 5; day++) {
    await read(out, { payload: { solarRadiation: 600 + day, precipitationTotal: day < 2 ? 80 + day : 81 } });
    vi.setSystemTime(Date.now() + 1440 * MINUTE);
  }
  out = await restart();
  expect(JSON.parse(readFileSync(join(userDir, 'weather-type/station.station.json'), 'utf8')).version).toBe(
    1,
  );
  expect(await read(out, { payload: { solarRadiation: 599 } })).toMatchObject({
    code: 'clear',
    flags: { raining: false },
  });
  expect((await read(out, { payload: { precipitationTotal: 0 } })).precipitationTotal).toBe(81);
  await helper.unload();
});

test('tells its form what it has seen, with a likely row for each value and no secret', async () => {
  await start({ sensors: [{ topic: 'none' }] });
  const key = '0F'.repeat(16);
  await send('station', {
    topic: `/report?PASSKEY=${key}`,
    payload: `PASSKEY=${key}&PASSWORD=1234&dateutc=now&tempf=50&temp1f=41&windspeedmph=0`,
  });
  await send('station', { topic: `mast/${key}/gust`, payload: 9 });
  await send('station', { topic: 'roof/rain', payload: 'ON' });
  vi.useRealTimers();
  const { body, text } = await helper.request().get('/weather-type/station/seen/station');
  expect(text).not.toMatch(/0F0F|1234/);
  expect(body).toMatchObject([
    { topic: '/report', fields: ['temperature', 'windSpeed'] },
    { topic: 'mast/+/gust', fields: [] },
    { topic: 'roof/rain', fields: ['precipitating'] },
  ]);
  expect(body.flatMap(({ values }) => values)).toEqual([
    { value: '50', row: { topic: '/report', key: 'tempf', field: 'temperature', unit: '°F' } },
    { value: '41', row: { topic: '/report', key: 'temp1f', field: 'temperature', unit: '°F' } },
    { value: '0', row: { topic: '/report', key: 'windspeedmph', field: 'windSpeed', unit: 'mph' } },
    { value: '9', row: { topic: 'mast/+/gust', field: 'windGust' } },
    { value: 'ON', row: { topic: 'roof/rain', field: 'precipitating' } },
  ]);
});

test('opens the settings and the file of version 1 whole', async () => {
  const fixture = join(import.meta.dirname, 'fixtures/version-1');
  const userDir = scratchFolder();
  cpSync(fixture, join(userDir, 'weather-type'), { recursive: true });
  helper.settings({ userDir });
  const out = await start(JSON.parse(readFileSync(join(fixture, 'settings.json'), 'utf8')));
  // The file holds 12.5 °C, and a jump to 20 °C that waits to be confirmed.
  await send('station', { topic: 'garden', payload: { temperature: 20.1 } });
  await vi.waitUntil(() => out.length > 0);
  expect(out.at(-1).weather).toMatchObject({
    // With no learned gain, this light would be a cloudy sky.
    code: 'clear',
    solarRadiation: 599,
    temperature: 20.1,
    precipitationToday: 1.5,
    precipitationTotal: 81.5,
    flags: { raining: false },
    warnings: [expect.stringContaining('unavailable: mast gust')],
  });
  expect(out.at(-1).weather.fieldTimes.solarRadiation).toBe('2026-06-21T11:58:00.000Z');
  await helper.unload();
});
