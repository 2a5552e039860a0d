import { describe, expect, test, vi } from 'vitest';
import { entity, rtl433 } from '../../providers/fixtures';
import { callsOf, collect, helper, loadFlow, send } from '../../support/flows';

async function start(settings = {}) {
  await loadFlow([
    { id: 'parse', type: 'weather-parse', wires: [['out']], ...settings },
    { id: 'out', type: 'helper' },
  ]);
  return { out: collect('out'), caught: collect('caught') };
}

const status = () => callsOf('parse', 'status').at(-1);

test('puts the code in the payload and the Report beside it', async () => {
  const { out } = await start();
  await send('parse', { payload: 'rainy', data: entity, topic: 'garden' });
  expect(out).toMatchObject([
    { payload: 'heavy_rain', topic: 'garden', weather: { source: 'home-assistant/weather.garden@parse' } },
  ]);
  expect(status()).toEqual({ fill: 'green', shape: 'dot', text: 'Rain, 10.0 °C' });
});

test('hands a message that it cannot read to a Catch node, intact', async () => {
  const { out, caught } = await start();
  await send('parse', { payload: 'Heavy traffic' });
  expect(caught).toMatchObject([
    { payload: 'Heavy traffic', error: { message: expect.stringContaining('weather') } },
  ]);
  expect(out).toEqual([]);
});

test('obeys its settings, as the editor saves them', async () => {
  const { out } = await start({
    property: 'reading.now',
    provider: 'cqc',
    units: 'imperial',
    source: 'roof',
    latitude: '0',
    longitude: '-75,5',
    timeZone: 'America/Lima',
    overrides: [{ match: '99', code: 'mist' }],
  });
  await send('parse', { reading: { now: { code: 14, temperature: 32 } } });
  await send('parse', { reading: { now: 99 } });
  expect(out).toMatchObject([
    {
      payload: 'heavy_snow',
      weather: { temperature: 0, source: 'roof', latitude: 0, longitude: -75.5, timeZone: 'America/Lima' },
    },
    { payload: 'mist' },
  ]);
});

test('a bad setting is named in the status and in each error', async () => {
  const { caught } = await start({ provider: 'nobody' });
  await send('parse', { payload: 'fog' });
  expect(status()).toMatchObject({ fill: 'red', text: expect.stringContaining('provider') });
  expect(caught.at(-1)).toMatchObject({
    payload: 'fog',
    error: { message: expect.stringContaining('provider') },
  });
});

test("shows a warning's remedy, and logs the warning once", async () => {
  await start();
  for (const temperature of [20, 21])
    await send('parse', { payload: { ...entity, attributes: { temperature } } });
  expect(status()).toMatchObject({ fill: 'yellow', text: 'Rain. Set units to metric or imperial.' });
  expect(callsOf('parse', 'warn')).toHaveLength(1);
});

test("drops other sensors' messages with a status and no error", async () => {
  const { out, caught } = await start({ sensorId: '77' });
  await send('parse', { payload: { ...rtl433, id: 78 } });
  expect(status()).toMatchObject({ fill: 'grey', text: expect.stringContaining('Maker-Mast-78') });
  await send('parse', { payload: rtl433 });
  await send('parse', { payload: '', statusCode: 304 });
  await vi.waitFor(() => expect(status().text).toBe('0.0 °C (2 ignored)'));
  expect([out.length, caught.length]).toEqual([1, 0]);
});

describe('for the editor', () => {
  const tryOut = async (body) =>
    (await helper.request().post('/weather-type/parse').send(body).expect(200)).body;

  test('lists the providers', async () => {
    await start();
    expect((await helper.request().get('/weather-type/providers')).body).toContainEqual(['cqc', 'CQC']);
  });

  test('tries text with the settings given, and sends nothing on', async () => {
    const { out } = await start();
    expect(await tryOut({ text: '20', settings: { provider: 'cqc' } })).toMatchObject({
      report: { code: 'fog' },
    });
    expect(await tryOut({ text: '20' })).toEqual({ error: expect.stringContaining('provider') });
    expect(await tryOut({ text: 'fog', settings: { latitude: 'north' } })).toEqual({
      error: expect.stringContaining('Latitude'),
    });
    expect(out).toEqual([]);
  });
});
