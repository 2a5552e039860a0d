import { once } from 'node:events';
import { Agent, createServer } from 'node:http';
import { connect } from 'node:net';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { helper } from '../../support/flows';
import { load, start } from './support';

afterEach(() => void vi.unstubAllEnvs());

/** It tunnels to loopback ports only. With a login, it refuses whoever does not have that. */
async function startProxy(login?) {
  const tunnels = [];
  const server = createServer().on('connect', (request, socket) => {
    socket.on('error', () => {});
    if (login && request.headers['proxy-authorization'] !== `Basic ${btoa(login)}`)
      return socket.end('HTTP/1.1 407 No\r\n\r\n');
    tunnels.push(request.url);
    const far = connect(Number(request.url.split(':').at(-1)), '127.0.0.1', () =>
      socket.write('HTTP/1.1 200 OK\r\n\r\n'),
    );
    socket.pipe(far.on('error', () => {})).pipe(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { url: `http://127.0.0.1:${server.address().port}`, tunnels };
}

describe('a proxy', () => {
  test.each([
    ['', 1],
    ['127.0.0.1', 0],
  ])('from the environment is used, but for no_proxy=%s', async (exceptions, count) => {
    const proxy = await startProxy();
    vi.stubEnv('npm_config_http_proxy', proxy.url);
    vi.stubEnv('npm_config_no_proxy', exceptions || 'example.org');
    const node = await start(['open-meteo']);
    expect([node.out.length, proxy.tunnels.length]).toEqual([1, count]);
  });

  test("from Node-RED's settings is used", async () => {
    const proxy = await startProxy();
    const node = await start(
      ['open-meteo'],
      {},
      { runtime: { proxyOptions: { env: { http_proxy: proxy.url } } } },
    );
    expect([node.out.length, proxy.tunnels.length]).toEqual([1, 1]);
  });

  test.each([
    ['p@ss%:word', 1, []],
    [
      'wrong',
      0,
      [
        'Open-Meteo: the proxy answered 407. Check the network and any proxy. It gave no forecast, and will be asked again.',
      ],
    ],
  ])('node is used with the password %s', async (password, count, errors) => {
    const proxy = await startProxy('me:p@ss%:word');
    const others = [{ id: 'proxy', type: 'http proxy', url: proxy.url, noproxy: [] }];
    const node = await start(
      ['open-meteo'],
      { proxy: 'proxy' },
      { others, credentials: { proxy: { username: 'me', password } } },
    );
    expect([node.out.length, node.errors()]).toEqual([count, errors]);
  });

  test('node that is missing is not passed by', async () => {
    const node = await start(['open-meteo'], { proxy: 'gone' });
    expect([node.errors(), node.paths()]).toEqual([[expect.stringContaining('the proxy node')], []]);
  });
});

test('each of a host’s addresses gets seconds to connect', async () => {
  const connecting = vi.spyOn(Agent.prototype, 'createConnection');
  await start(['open-meteo']);
  expect(connecting.mock.calls[0][0]).toMatchObject({
    autoSelectFamily: true,
    autoSelectFamilyAttemptTimeout: 3000,
  });
});

describe('the town search', () => {
  async function searcher() {
    vi.useRealTimers();
    const { services } = await load([]);
    vi.stubEnv('OPEN_METEO_GEOCODING_URL', services.url);
    const search = async (query) => (await helper.request().get('/weather-type/towns').query(query)).body;
    return { services, search };
  }

  test('gives rounded places, with those in the typed region first', async () => {
    const { search } = await searcher();
    expect((await search({ name: 'bergen' })).towns[0]).toEqual({
      name: 'Bergen',
      region: 'Vestland, Norway',
      latitude: 60.393,
      longitude: 5.3242,
      timeZone: 'Europe/Oslo',
    });
    expect((await search({ name: 'Bergen, germany' })).towns[0].region).toBe('Lower Saxony, Germany');
    expect(await search({ name: 'Atlantis' })).toEqual({ towns: [] });
  });

  test('sends only the name, as text', async () => {
    const { search, services } = await searcher();
    await search({ name: '../a&count=0#', language: '../x', url: `${services.url}/elsewhere` });
    expect(services.requests.map(({ path, query }) => [path, ...query.values()])).toEqual([
      ['/v1/search', '../a&count=0#', '10', 'en'],
    ]);
  });

  test('says why it failed', async () => {
    const { search, services } = await searcher();
    services.weather.isDown = true;
    expect((await search({ name: 'Bergen' })).error).toContain('HTTP 503');
  });
});
