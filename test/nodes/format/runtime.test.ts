import { afterEach, expect, test, vi } from 'vitest';
import { callsOf, collect, loadFlow, send } from '../../support/flows';
import { dayOf, forecastOf, reportOf, summaryOf } from '../../targets/reports';

afterEach(() => void vi.useRealTimers());

async function start(settings) {
  await loadFlow([
    { id: 'format', type: 'weather-format', ...settings, wires: [['out']] },
    { id: 'out', type: 'helper' },
  ]);
  return collect('out');
}

const weather = reportOf({ precipitation: 'rain', intensity: 'light' }, { temperature: 10 });

test.each([
  [{}, 'Light rain'],
  [{ language: 'sv' }, 'Lätt regn'],
  [{ format: 'svg' }, expect.stringMatching(/^<svg .*<\/svg>$/)],
  [{ format: 'mdi' }, 'mdi:weather-rainy'],
  [{ format: 'sentence', temperatureUnit: '°F' }, 'Light rain, 50 °F.'],
  [{ format: 'emoji' }, '🌧️'],
  [
    { format: 'homeAssistant', units: 'imperial' },
    { condition: 'rainy', temperature: 50 },
  ],
  [
    { format: 'cqc', scale: 'F', moniker: 'Sky', locationName: 'Garden' },
    { 'Sky.WEATH#CurTemp': 50, 'Sky.WEATH#LocName': 'Garden' },
  ],
  [
    { format: 'smartThings', units: 'imperial', waterSensor: true },
    { deviceEvents: [{ value: 50 }, { value: 'light' }, { value: 'wet' }] },
  ],
  [
    { format: 'card', locationName: 'Garden' },
    { title: 'Garden', now: { temperature: '10°' } },
  ],
])('formats msg.weather with %o', async (settings, payload) => {
  const out = await start(settings);
  await send('format', { payload: 'clear', topic: 'garden', weather });
  expect(out).toMatchObject([{ payload, topic: 'garden', weather }]);
});

test('parses its input property when there is no msg.weather', async () => {
  const out = await start({ property: 'data.sky' });
  await send('format', { data: { sky: 'heavy_snow' } });
  expect(out).toMatchObject([{ payload: 'Heavy snow', weather: { code: 'heavy_snow' } }]);
});

test.each([
  [{}, 'Heavy traffic', 'weather'],
  [{ format: 'cqc', moniker: 'a.b' }, 'clear', 'Moniker must be'],
  [{ format: 'pdf' }, 'clear', 'Format must be'],
])('with %o, hands "%s" to a Catch node intact', async (settings, payload, cause) => {
  const out = await start(settings);
  const caught = collect('caught');
  await send('format', { payload });
  expect(caught).toMatchObject([{ payload, error: { message: expect.stringContaining(cause) } }]);
  expect(out).toEqual([]);
});

test('warns of a short CQC forecast once a day, even if a long one comes in between', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const daily = [10, 11, 12].map((day) => dayOf(`2026-03-${day}`, { sky: 'clear' }));
  await start({ format: 'cqc' });
  for (const each of [weather, summaryOf(null, forecastOf({ daily })), weather])
    await send('format', { weather: each });
  expect(callsOf('format', 'warn')).toEqual([expect.stringContaining('3 forecast days')]);
  expect(callsOf('format', 'status')[0].fill).toBe('yellow');
  vi.setSystemTime(Date.now() + 24 * 3_600_000);
  await send('format', { weather });
  expect(callsOf('format', 'warn')).toHaveLength(2);
});
