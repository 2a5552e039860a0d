import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { HOUR, MINUTE, SECOND } from '../../../src/model/time';
import { callsOf, helper, settle } from '../../support/flows';
import { scratchFolder } from '../../support/folders';
import { startServices } from '../../support/services';
import { until } from '../average/support';
import { DENVER, finishRounds, firstRound, load, pass, start } from './support';

const sourcesOf = (out) => out.map(({ weather }) => weather.source);
const gapsOf = ({ requests }) =>
  requests.slice(1).map(({ time }, index) => (time - requests[index].time) / MINUTE);

async function failingAt(path, fault) {
  const services = await startServices();
  services.faults[path] = fault;
  return { services };
}

describe('pace', () => {
  test('it asks at its interval, a little late, and leaves no timer behind', async () => {
    const node = await start(['open-meteo']);
    expect(node.status()).toMatchObject({ fill: 'green', text: 'Overcast · 14.0 °C' });
    await pass(60);
    expect(node.out).toHaveLength(6);
    for (const gap of gapsOf(node.services))
      expect(gap).toSatisfy((minutes) => minutes >= 10 && minutes <= 12);
    await helper.unload();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('an input is answered, with a request only once the rules allow one', async () => {
    const node = await start(['open-meteo']);
    await node.ask({ topic: 'now' });
    expect([node.out[1].topic, node.paths().length]).toEqual(['now', 1]);
    await pass(1);
    node.services.weather.code = 61;
    await node.ask();
    expect([node.out[2].payload, node.paths().length]).toEqual(['light_rain', 2]);
  });

  test('a deploy sends what is held and asks nothing, unless the place has changed', async () => {
    const node = await start(['open-meteo']);
    await pass(5);
    await node.redeploy();
    expect([node.out.length, node.paths().length]).toEqual([1, 1]);
    await node.redeploy({ latitude: 1 });
    expect([node.out[0].weather.latitude, node.paths().length]).toEqual([1, 2]);
  });

  test('a crash does not bring a new round of requests', async () => {
    const [userDir, crashed] = [scratchFolder(), scratchFolder()];
    const first = await load(['met-norway'], {}, { runtime: { userDir } });
    await until(first.isRestored);
    await firstRound();
    const file = join(userDir, 'weather-type/fetch.fetch.json');
    await until(() => existsSync(file) && readFileSync(file, 'utf8').includes('Gale'));
    cpSync(userDir, crashed, { recursive: true });
    await helper.unload();
    const second = await load(
      ['met-norway'],
      {},
      { services: first.services, runtime: { userDir: crashed } },
    );
    await until(second.isRestored);
    await firstRound();
    expect([second.out[0].weather.alerts.length, second.paths().length]).toEqual([1, 3]);
  });

  test('version 1 of the saved replies opens whole', async () => {
    const [userDir, services] = [scratchFolder(), await startServices()];
    const saved = readFileSync(join(import.meta.dirname, 'fixtures/version-1.json'), 'utf8');
    mkdirSync(join(userDir, 'weather-type'));
    writeFileSync(
      join(userDir, 'weather-type/fetch.fetch.json'),
      saved.replaceAll('http://service.test', services.url),
    );
    const node = await load(['nws', { id: 'metar', station: 'EDDM' }], DENVER, {
      services,
      runtime: { userDir },
    });
    await until(node.isRestored);
    await firstRound();
    expect([node.out[0].weather.temperature, node.status().text, node.paths()]).toEqual([
      7,
      'NWS: HTTP 429',
      [],
    ]);
  });

  test('a clock that is set back a year does not stop it', async () => {
    const node = await start(['open-meteo']);
    vi.setSystemTime(Date.now() - 365 * 24 * HOUR);
    await pass(12);
    expect(node.paths()).toHaveLength(2);
  });

  test('what a later node does to a Report changes nothing held', async () => {
    const node = await start(['met-norway']);
    node.out[0].weather.forecast.hourly.length = 0;
    await node.ask();
    expect(node.out[1].weather.forecast.hourly).not.toEqual([]);
  });
});

describe('a service that fails', () => {
  const bomb = gzipSync(Buffer.alloc(6_000_000, ' '));

  test.each([
    ['HTTP 503: Busy', (answer) => answer(503, { error: true, reason: 'Busy' })],
    ['HTTP 404', (answer) => answer(404, '<html>')],
    ['it sent a web page', (answer) => answer(200, '<html>Log in to the hotel network')],
    ['its reply is not whole JSON', (answer) => answer(200, '{"latitude":')],
    ['its reply holds no weather', (answer) => answer(200, { temperature: 20 })],
    ['it sent over 5 MB', (_, response) => response.end(Buffer.alloc(6_000_000))],
    ['it sent over 5 MB', (_, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(bomb)],
    [
      'its reply cannot be unpacked',
      (_, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end('x'),
    ],
    ['ECONNRESET', (_, response) => response.write('{', () => response.destroy())],
    ['it redirects without end', (answer) => answer(302, '', { location: '/v1/forecast' })],
  ])('with "%s" is named, and holds up no other', async (cause, fault) => {
    const node = await start(['open-meteo', 'met-norway'], {}, await failingAt('/v1/forecast', fault));
    expect(node.errors()).toEqual([expect.stringContaining(`Open-Meteo: ${cause}. `)]);
    expect(node.status()).toMatchObject({ fill: 'yellow', text: `Open-Meteo: ${cause}` });
    expect(sourcesOf(node.out)).toEqual(['met-norway@fetch']);
  });

  test.each([
    ['before its reply', () => {}],
    ['within its reply', (_, response) => response.write('{')],
  ])('by hanging %s is given up, and holds up no other', async (_, fault) => {
    const node = await load(['open-meteo', 'met-norway'], {}, await failingAt('/v1/forecast', fault));
    await settle();
    await vi.advanceTimersByTimeAsync(3 * SECOND);
    await until(() => node.out.length > 0 && node.paths().includes('/v1/forecast'));
    await pass(0.45);
    expect(node.errors()).toEqual([expect.stringContaining('Open-Meteo: no answer in 25 s.')]);
  });

  test('by hanging does not hold up a deploy', async () => {
    const node = await load(['open-meteo'], {}, await failingAt('/v1/forecast', () => {}));
    helper.getNode('fetch').receive({});
    await until(() => node.paths().length > 0);
    await helper.unload();
    await finishRounds();
    expect([node.errors(), vi.getTimerCount()]).toEqual([[], 0]);
  });

  test('is asked ever less often, whatever the inputs and deploys, and recovers', async () => {
    const node = await start(['open-meteo'], {}, { services: await startServices({ isDown: true }) });
    for (let minute = 0; minute < 50; minute++) {
      await pass(1);
      await (minute % 10 === 0 ? node.redeploy() : node.ask());
    }
    expect(gapsOf(node.services)).toHaveLength(5);
    for (const [index, gap] of gapsOf(node.services).entries())
      expect(gap).toBeGreaterThanOrEqual(2 ** index);
    expect(node.status().fill).toBe('red');
    node.services.weather.isDown = false;
    await pass(40);
    expect([node.out.at(-1).payload, node.status().fill]).toEqual(['heavy_clouds', 'green']);
  });

  test.each([
    ['seconds', () => '5400'],
    ['a date', () => new Date(Date.now() + 1.5 * HOUR).toUTCString()],
  ])('with Retry-After in %s is left alone, even for another place or contact', async (_, wait) => {
    const fault = (answer) => answer(503, '', { 'retry-after': wait() });
    const node = await start(['met-norway'], {}, await failingAt('weatherapi', fault));
    await node.redeploy({ latitude: 60, contact: 'other@example.org' });
    await pass(88);
    await node.ask();
    expect(node.paths()).toHaveLength(1);
    await pass(4);
    expect(node.paths()).toHaveLength(2);
  });

  test('with a broken reply is still not asked before that expires', async () => {
    const fault = (answer) => answer(200, '{', { 'cache-control': 'max-age=1800' });
    const node = await start(['open-meteo'], {}, await failingAt('/v1', fault));
    await pass(29);
    expect(node.paths()).toHaveLength(1);
  });

  test('with 403 is asked again at once when the contact is changed', async () => {
    const node = await start(['met-norway'], {}, await failingAt('weatherapi', (answer) => answer(403)));
    node.services.faults = {};
    await node.redeploy();
    expect(node.out).toEqual([]);
    await node.redeploy({ contact: 'https://example.org/me' });
    expect(node.out).toHaveLength(1);
  });

  test('sends nothing from its old forecast, so that its weather goes stale', async () => {
    const node = await start(['met-norway']);
    node.services.weather.isDown = true;
    await pass(35);
    node.out.length = 0;
    await pass(60);
    await node.ask();
    expect(node.out).toEqual([]);
  });

  test('in one part still gives the rest, with the last forecast for some hours', async () => {
    const node = await start(['nws'], DENVER);
    node.services.faults['/forecast'] = (answer) => answer(500, { title: 'Unexpected Problem' });
    await pass(90);
    expect(node.errors()[0]).toMatch(/^NWS: HTTP 500.* It gave no hourly forecast/);
    expect(node.out.at(-1).weather).toMatchObject({ temperature: -2, forecast: { hourly: { length: 155 } } });
    await pass(300);
    expect(node.out.at(-1).weather).toMatchObject({ temperature: -2, forecast: { hourly: [] } });
  });

  test.each([
    ['nws', 'NWS'],
    ['bright-sky', 'Bright Sky'],
    [{ id: 'metar', station: 'XXXX' }, 'METAR XXXX'],
  ])('to cover the place says so once: %j', async (service, name) => {
    const node = await start([service]);
    await pass(60);
    expect(node.errors()).toEqual([expect.stringContaining(`${name} has no weather for this place`)]);
    await node.redeploy();
    expect([node.errors(), node.status().text]).toEqual([[], `${name}: no weather for this place`]);
  });
});

test('a nowcast that does not reach the place is no failure', async () => {
  const node = await start(
    ['met-norway'],
    {},
    await failingAt('nowcast', (answer) => answer(422, 'Outside')),
  );
  expect([node.errors(), node.out[0].weather.temperature, node.status().fill]).toEqual([[], 16, 'green']);
});

test('a deprecated product is used, with one warning', async () => {
  const fault = (answer) => answer(203, { lastChange: '', features: [] });
  const node = await start(['met-norway'], {}, await failingAt('metalerts', fault));
  await pass(25);
  expect([node.errors(), callsOf('fetch', 'warn')]).toEqual([[], [expect.stringContaining('HTTP 203')]]);
});

test('redirects and links are followed within the service, and nowhere else', async () => {
  const [services, other] = [await startServices(), await startServices()];
  services.faults = {
    '/api/data': (answer) => answer(301, '', { location: `${other.url}/api/data/metar` }),
    '/points': (answer) => answer(200, { properties: { forecast: `${other.url}/forecast` } }),
    '/old': (answer, { req }) => answer(301, '', { location: req.url.replace('/old', '') }),
  };
  const chosen = [{ id: 'metar', station: 'EDDM' }, 'nws', { id: 'open-meteo', url: `${services.url}/old/` }];
  const node = await start(chosen, DENVER, { services });
  expect(node.errors().sort((a, b) => a.localeCompare(b))).toEqual([
    expect.stringContaining('redirects to another site'),
    expect.stringContaining('links to another site'),
  ]);
  expect([sourcesOf(node.out), other.requests]).toEqual([['open-meteo@fetch'], []]);
});

test.each([
  [['open-meteo'], { latitude: '' }, 'There is no place'],
  [['met-norway'], { contact: '' }, 'MET Norway requires a contact'],
  [['met-norway'], { contact: 'me@example.org\r\nX: y' }, 'Contact must be'],
  [['metar'], {}, 'needs an airport'],
  [['yr'], {}, 'Services must be'],
  [[], {}, 'Services must be'],
])('%j with %j asks nothing, and says why', async (chosen, settings, reason) => {
  const node = await start(chosen, settings);
  await node.ask();
  expect([node.errors(), node.paths()]).toEqual([[expect.stringContaining(reason)], []]);
});

test('a service that lacks a setting does not stop the others', async () => {
  const node = await start(['met-norway', 'open-meteo'], { contact: '' });
  expect([sourcesOf(node.out), node.status().fill]).toEqual([['open-meteo@fetch'], 'yellow']);
});
