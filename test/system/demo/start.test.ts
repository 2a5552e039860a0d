import { readdirSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  eventually,
  freePort,
  openPage,
  retained,
  startMosquitto,
  startServices,
  subscribe,
} from '../support';
import { FREE_PORTS, hourlyTable, startDemo } from './demo';

test('plays the made-up day to a subscriber and the dashboard, until Ctrl-C', async () => {
  const demo = startDemo(FREE_PORTS);
  await demo.until('Ctrl-C stops');
  expect(demo.output).toContain('made-up day, not real weather');
  const codes = demo.codes().map(([, code]) => code);
  expect(codes).toEqual(expect.arrayContaining(['fog', 'clear', 'light_rain', 'thunderstorm']));
  expect(await retained({ url: demo.address('Broker') })).toMatchObject({
    'weather/demo/code': codes.at(-1),
  });

  const page = await openPage(demo.address('Dashboard'));
  await eventually(async () => {
    expect(await page.locator('.wx').innerText()).toMatch(/A made-up day.*Today.*Made-up station/s);
    expect(await page.locator('.wx-past li').count()).toBe(24);
    expect(await page.locator('.wx-coming li').count()).toBe(12);
    expect(await page.locator('.wx-bar-unknown').count()).toBe(0);
  });
  expect(await (await fetch(demo.address('Editor'))).text()).toContain('<title>Node-RED</title>');

  const seen = await fetch(`${demo.address('Editor')}weather-type/station/seen/Made-up station`);
  expect(await seen.json()).toContainEqual(expect.objectContaining({ fields: ['temperature', 'humidity'] }));

  demo.pressCtrlC();
  await demo.ended;
  await expect(fetch(demo.address('Editor'))).rejects.toThrow('fetch failed');
  await expect(subscribe({ url: demo.address('Broker') })).rejects.toThrow('ECONNREFUSED');
  expect(readdirSync(demo.temporary).filter((name) => name.startsWith('weather'))).toEqual([]);
});

test('ends when npm alone is killed', async () => {
  const demo = startDemo(FREE_PORTS);
  await demo.until('Broker');
  demo.killNpm();
  await demo.ended;
  await expect(fetch(demo.address('Editor'))).rejects.toThrow('fetch failed');
});

test.each(['--port', '--broker-port'])('says that the port given to %s is taken', async (option) => {
  const { port } = await startMosquitto();
  const demo = startDemo([...FREE_PORTS, option, String(port)]);
  expect(await demo.ended).toBe(1);
  expect(demo.output).toMatch(
    new RegExp(`Port ${port} is taken by another program. Choose another .* ${option}.\n$`),
  );
});

describe('--replay', () => {
  test('averages over three hours, by the times in the table', async () => {
    const metar = 'ENZV 010900Z 27010KT 0200 FG VV001 02/02 Q1020';
    const dull = Array(3).fill('Overcast');
    const table = hourlyTable(...dull, 'Rain', ...dull, 'Snow', 'Snow', metar, 'Lasagne', 'Fog');
    const demo = startDemo([...FREE_PORTS, '--exit', '--replay', table]);
    expect(await demo.ended, demo.output).toBe(0);
    expect(demo.codes()).toEqual([
      ['2026-01-01 00:00', 'heavy_clouds'],
      ['2026-01-01 09:00', 'heavy_snow'],
      ['2026-01-01 11:00', 'fog'],
    ]);
    expect(demo.output).toContain('Line 12 is left out: The text is not about weather: "Lasagne"');
  });

  test('delivers every change in half a year of hours', async () => {
    const days = Array.from({ length: 182 }, (_, day) => (day % 2 === 0 ? 'fog' : 'light_rain'));
    const table = hourlyTable(...days.flatMap((code) => Array(24).fill(code)));
    const demo = startDemo([...FREE_PORTS, '--exit', '--replay', table]);
    expect(await demo.ended, demo.output).toBe(0);
    expect(demo.codes().map(([, code]) => code)).toEqual(days);
  });

  test('refuses a table before it starts anything', async () => {
    const table = hourlyTable();
    writeFileSync(table, 'time,condition\n01/02/2026 10:00,Rain');
    const demo = startDemo([...FREE_PORTS, '--replay', table]);
    expect(await demo.ended).toBe(1);
    expect(demo.output).toContain(`Cannot replay ${table}. Line 2: "01/02/2026 10:00"`);
    expect(demo.output).not.toContain('Editor');
  });
});

describe('--broker', () => {
  const replayTo = (url) =>
    startDemo(['--port', '0', '--exit', '--replay', hourlyTable('Fog'), '--broker', url]);
  const withLogin = (url, password) => url.replace('//', `//garden:${password}@`);

  test('publishes there, leaves nothing behind, and keeps the password to itself', async () => {
    const broker = await startMosquitto({ users: { garden: 'hunter@2' } });
    const subscriber = await subscribe(broker);
    const demo = replayTo(withLogin(broker.url, 'hunter%402'));
    expect(await demo.ended, demo.output).toBe(0);
    expect(demo.address('Broker')).toBe(broker.url);
    expect(subscriber.payloads('weather/demo/code')).toEqual(['fog', '']);
    expect(await retained(broker)).toEqual({});
    expect(demo.output + JSON.stringify(subscriber.messages)).not.toContain('hunter');
  });

  test.each([
    ['not authorized', async () => (await startMosquitto({ users: { garden: 'other' } })).url],
    ['connection refused', async () => `mqtt://127.0.0.1:${await freePort()}`],
  ])('says "%s", without the password', async (cause, start) => {
    const url = await start();
    const demo = replayTo(withLogin(url, 'hunter2'));
    expect(await demo.ended).toBe(1);
    expect(demo.output).toContain(`Cannot use the broker ${url} (${cause}`);
    expect(demo.output).not.toContain('hunter');
  });
});

describe('--location', () => {
  const pollAt = ({ url }) =>
    startDemo([...FREE_PORTS, '--exit', '--location', '-33.9,151.2'], { env: { OPEN_METEO_URL: url } });

  test('asks Open-Meteo about the place', async () => {
    const services = await startServices({ code: 61 });
    const demo = pollAt(services);
    expect(await demo.ended, demo.output).toBe(0);
    expect(services.requests.map(({ search }) => search)).toEqual([
      expect.stringContaining('latitude=-33.9&longitude=151.2&'),
    ]);
    expect(demo.codes()).toEqual([[expect.any(String), 'light_rain']]);
  });

  test.each([
    ['The service is overloaded', () => startServices({ isDown: true })],
    ['ECONNREFUSED', async () => ({ url: `http://127.0.0.1:${await freePort()}` })],
  ])('passes on the failure "%s"', async (cause, start) => {
    const demo = pollAt(await start());
    expect(await demo.ended).toBe(1);
    expect(demo.output).toContain(cause);
  });
});
