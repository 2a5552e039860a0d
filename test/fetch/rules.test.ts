import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lifetimeOf, retryAfterOf, urlWithin } from '../../src/fetch/http';
import { proxyFor } from '../../src/fetch/proxy';
import { DAY, MINUTE } from '../../src/model/time';

const date = 'Tue, 10 Mar 2026 12:00:00 GMT';
const later = 'Tue, 10 Mar 2026 12:30:00 GMT';

test.each([
  [{}, 0],
  [{ date, expires: later }, 30 * MINUTE],
  [{ date: later, expires: date }, 0],
  [{ expires: 'soon' }, 0],
  [{ 'cache-control': 'public, s-maxage=9000, max-age=600', age: '60' }, 9 * MINUTE],
  [{ 'cache-control': 'max-age=99999999999' }, DAY],
])("a reply with %j is kept for %i ms, whatever this machine's clock says", (headers, lifetime) => {
  expect(lifetimeOf({ headers }, 0)).toBe(lifetime);
});

test.each([
  ['120', 2 * MINUTE],
  [later, 30 * MINUTE],
  ['-5', 0],
  ['never', 0],
])('Retry-After: %s is %i ms', (wait, expected) => {
  expect(retryAfterOf({ headers: { date, 'retry-after': wait } }, 0)).toBe(expected);
});

test.each([
  ['/a', 'http://copy.test/a'],
  ['https://service.test/a', 'http://copy.test/a'],
  ['http://copy.test/a', 'http://copy.test/a'],
  ['//other.test/a', 'http://copy.test//other.test/a'],
  ['https://service.test.other.test/a', null],
  ['http://copy.test@other.test/a', null],
  ['http://copy.test:81/a', null],
])('the link %s leads to %s', (link, url) => {
  expect(urlWithin(link, 'http://copy.test', 'https://service.test')).toBe(url);
});

test("the proxy is the one that Node-RED's HTTP request node chooses", () => {
  const { getProxyForUrl } = createRequire(import.meta.url)(
    '@node-red/nodes/core/network/lib/proxyHelper.js',
  );
  const inBothCases = (names) => fc.constantFrom(...names.flatMap((name) => [name, name.toUpperCase()]));
  const proxies = fc.dictionary(
    inBothCases(['http_proxy', 'https_proxy', 'all_proxy', 'npm_config_proxy', 'npm_config_https_proxy']),
    fc.constantFrom('http://a.test:1', 'b.test:2', 'https://c.test', ''),
  );
  const exceptions = fc.dictionary(
    inBothCases(['no_proxy', 'npm_config_no_proxy']),
    fc.constantFrom('*', '.x.test', 'x.test', 'API.x.test, y', '*.x.test:443', 'api.x.test:8080'),
  );
  const flags = fc.record({
    mode: fc.constantFrom('strict', 'legacy'),
    favourUpperCase: fc.boolean(),
    lowerCaseOnly: fc.boolean(),
    excludeNpm: fc.boolean(),
  });
  const urls = fc.constantFrom('https://api.x.test/', 'http://api.x.test:8080/', 'http://x.test/');
  const agrees = fc.property(urls, proxies, exceptions, flags, (url, some, others, rest) => {
    const options = { env: { ...some, ...others }, ...rest };
    expect(proxyFor(new URL(url), options) ?? '').toBe(getProxyForUrl(url, options));
  });
  fc.assert(agrees, { seed: 1, numRuns: 500 });
});
