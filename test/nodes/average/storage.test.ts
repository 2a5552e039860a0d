import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { callsOf, helper, send } from '../../support/flows';
import { scratchFolder } from '../../support/folders';
import { at, forecast, iso, sample } from '../../support/samples';
import { ask, deploy, flowOf, journalAt, pass, start, until } from './support';

const pathOf = (userDir, name = '') => join(userDir, 'weather-type', name);
const filesIn = (userDir) => readdirSync(pathOf(userDir)).sort();
const summaryNow = async () => (await ask({ flush: true })).weather;

/** Leaves a snapshot and a journal, and gives a copy of them as a crash would leave it. */
async function runAndCrash() {
  const [userDir, crashed] = [scratchFolder(), scratchFolder()];
  await start({ holdMinutes: 10 }, { userDir });
  await ask({ weather: sample(0, { condition: 'rain', temperature: 4, precipitationTotal: 1 }) });
  await pass(1);
  await until(() => existsSync(pathOf(userDir, 'average.json')));
  await ask({
    weather: sample(1, { condition: 'clear', windSpeed: 3, windBearing: 0, precipitationTotal: 1.4 }),
  });
  await ask({
    weather: forecast(
      1,
      [
        [0, 'snow'],
        [60, 'fog'],
      ],
      'b',
    ),
  });
  await pass(4);
  const summary = await summaryNow();
  const journal = pathOf(userDir, 'average.journal');
  await until(() => journalAt(journal).includes('"pending":{'));
  cpSync(userDir, crashed, { recursive: true });
  await helper.unload();
  return { crashed, summary };
}

describe('in a file', () => {
  test('a snapshot and its journal give the same Summary, with the hold still pending', async () => {
    const { crashed, summary } = await runAndCrash();
    expect(filesIn(crashed)).toEqual(['average.journal', 'average.json']);
    const out = await start({ holdMinutes: 10 }, { userDir: crashed });
    expect(await summaryNow()).toEqual(summary);
    expect(summary).toMatchObject({
      code: 'heavy_rain',
      precipitation: 0.4,
      forecast: { hourly: { length: 2 } },
    });
    await pass(12);
    expect(
      out.map(({ weather }) => [weather.time.slice(14, 16), weather.code, weather.flags.raining]),
    ).toEqual([
      ['05', 'heavy_rain', true],
      ['11', 'heavy_rain', false],
      ['16', 'clear', false],
    ]);
  });

  test('half a line at the end of the journal is no damage', async () => {
    const { crashed, summary } = await runAndCrash();
    writeFileSync(pathOf(crashed, 'average.journal'), '{"after":"12', { flag: 'a' });
    await start({ holdMinutes: 10 }, { userDir: crashed });
    expect(await summaryNow()).toEqual(summary);
    expect(callsOf('average', 'warn')).toEqual([]);
  });

  test('version 1 opens whole', async () => {
    const userDir = scratchFolder();
    cpSync(join(import.meta.dirname, 'fixtures/version-1'), pathOf(userDir), { recursive: true });
    await start({ holdMinutes: 10 }, { userDir });
    await pass(5);
    expect(await summaryNow()).toMatchObject({
      code: 'heavy_rain',
      shares: { heavy_rain: 0.2, clear: 0.8 },
      flags: { raining: true },
      temperature: 4,
      windBearing: 0,
      precipitation: 0.4,
      forecast: { hourly: [{ code: 'heavy_snow' }, { code: 'fog', time: iso(60) }] },
    });
    expect(callsOf('average', 'warn')).toEqual([]);
  });

  test('version 1 sends no change while the weather is the one that it last sent', async () => {
    const userDir = scratchFolder();
    cpSync(join(import.meta.dirname, 'fixtures/version-1'), pathOf(userDir), { recursive: true });
    const out = await start({ holdMinutes: 10, sendOn: 'change' }, { userDir });
    await pass(5);
    await send('average', { weather: sample(5, { condition: 'clear' }) });
    await send('average', { weather: sample(5, { condition: 'thunderstorm' }, 'c') });
    await until(() => out.length > 0);
    expect(out).toMatchObject([{ weather: { flags: { thunder: true } } }]);
  });

  test('version 2 opens whole, and its counter goes on from the middle of a glitch', async () => {
    const userDir = scratchFolder();
    cpSync(join(import.meta.dirname, 'fixtures/version-2'), pathOf(userDir), { recursive: true });
    vi.setSystemTime(at(40));
    await start({ windowMinutes: 180, timeZone: 'UTC' }, { userDir });
    expect(await summaryNow()).toMatchObject({
      code: 'light_rain',
      windBearing: 90,
      spread: { temperature: 4 },
      precipitation: 6,
      precipitationToday: 5,
      precipitationTotal: 3,
      forecast: { hourly: [{ code: 'heavy_snow' }, { code: 'fog', time: iso(60) }] },
    });
    await ask({ weather: sample(40, { precipitation: 1, precipitationMinutes: 10 }, 'lawn') });
    const { weather } = await ask({
      weather: sample(40, { precipitationTotal: 54, precipitationToday: 6 }, 'roof'),
    });
    expect(weather).toMatchObject({ precipitation: 7, precipitationTotal: 4 });
    expect(callsOf('average', 'warn')).toEqual([]);
  });

  test.each([
    ['cut off', (text) => text.slice(0, 90), 'damaged'],
    ['empty', () => '', 'damaged'],
    ['changed within', (text) => text.replace('"heardAt":1', '"heardAt":2'), 'damaged'],
    ['from a newer release', (text) => text.replace('"version":2', '"version":3'), 'newer release'],
  ])(
    'a snapshot that is %s is set aside with its journal, and the node goes on',
    async (_, spoil, reason) => {
      const { crashed } = await runAndCrash();
      const spoilt = spoil(readFileSync(pathOf(crashed, 'average.json'), 'utf8'));
      writeFileSync(pathOf(crashed, 'average.json'), spoilt);
      await start({}, { userDir: crashed });
      expect((await ask({ payload: 'mist' })).payload).toBe('mist');
      expect(callsOf('average', 'warn')[0]).toContain(reason);
      await helper.unload();
      const [journal, snapshot, setAside] = filesIn(crashed);
      expect([journal, snapshot]).toEqual([expect.stringContaining('journal.set-aside'), 'average.json']);
      expect(readFileSync(pathOf(crashed, setAside), 'utf8')).toBe(spoilt);
    },
  );

  test('a disk that cannot be written warns once, and a deploy still loses nothing', async () => {
    const userDir = scratchFolder();
    writeFileSync(join(userDir, 'weather-type'), 'a file where the folder should be');
    await start({}, { userDir });
    for (let minute = 0; minute < 5; minute++) {
      await ask({ payload: 'snow' });
      await pass(1);
      await until(() => callsOf('average', 'warn').length > 0);
    }
    await deploy(flowOf());
    expect((await ask({ payload: 'clear' })).payload).toBe('heavy_snow');
    expect(callsOf('average', 'warn')).toEqual([expect.stringContaining('Cannot save')]);
  });

  test.each([
    ['sound', (text) => text, 'heavy_rain'],
    ['damaged', () => '{', 'unknown'],
  ])('with readOnly, a %s file is read, and nothing is written or removed', async (_, spoil, code) => {
    const { crashed } = await runAndCrash();
    const snapshot = pathOf(crashed, 'average.json');
    writeFileSync(snapshot, spoil(readFileSync(snapshot, 'utf8')));
    const contents = () =>
      filesIn(crashed).map((name) => [name, readFileSync(pathOf(crashed, name), 'utf8')]);
    const before = contents();
    await start({ holdMinutes: 10 }, { userDir: crashed, readOnly: true });
    expect((await summaryNow()).code).toBe(code);
    await ask({ payload: { temperature: 9, source: 'new' } });
    await pass(2);
    await deploy(flowOf());
    expect((await summaryNow()).sources.map(({ source }) => source)).toContain('new');
    await deploy([]);
    expect(contents()).toEqual(before);
  });

  test('a reset outlasts a restart', async () => {
    const { crashed } = await runAndCrash();
    await start({}, { userDir: crashed });
    await summaryNow();
    await send('average', { reset: true });
    await helper.unload();
    await start({}, { userDir: crashed });
    expect((await summaryNow()).code).toBe('unknown');
  });

  test('disabling the node keeps its data, and deleting it removes them', async () => {
    const userDir = scratchFolder();
    await start({}, { userDir });
    await ask({ payload: 'snow' });
    await deploy(flowOf({ d: true }));
    expect(filesIn(userDir)).toEqual(['average.json']);
    await deploy(flowOf());
    expect((await summaryNow()).code).toBe('heavy_snow');
    await deploy([]);
    expect(filesIn(userDir)).toEqual([]);
    await deploy(flowOf());
    expect((await summaryNow()).code).toBe('unknown');
  });
});
