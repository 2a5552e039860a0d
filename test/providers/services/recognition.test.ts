import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse } from '../../../src';
import { Context } from '../../../src/parse/context';
import { checkOptions } from '../../../src/parse/options';
import { SERVICES } from '../../../src/providers/services';
import { NOW } from './support';

const replies = Object.assign({}, ...Object.values(import.meta.glob('./replies/*.ts', { eager: true })));
const { metOffice: _wrapper, nwsPeriod: _part, ...whole } = replies;
const REPLIES = Object.entries(whole).map(([name, reply]) => [
  name,
  typeof reply === 'function' ? reply() : reply,
]);

function claimants(payload) {
  const context = new Context(checkOptions({}, {}), Date.parse(NOW));
  return SERVICES.filter((service) => service.readFailure?.(payload) ?? service.read?.(payload, context));
}

it.each(REPLIES)('only one service claims %s', (_, reply) => {
  expect(claimants(reply)).toHaveLength(1);
});

it.each([
  { temperature: 5, condition: 'rain', time: NOW, latitude: 1, longitude: 2 },
  { weather: 'rain', temp: 5, dt: 1 },
  { current: { temperature: 5 }, hourly: [], daily: [] },
  { code: 'light_rain', message: 'hello', type: 'weather', status: 'ok' },
  { data: { temperature: 5 }, location: { name: 'garden' } },
])('no service claims %j', (payload) => {
  expect(claimants(payload)).toEqual([]);
});

const pathsOf = (value, path = []) =>
  value !== null && typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [[...path, key], ...pathsOf(value[key], [...path, key])])
    : [];

const ODD = [
  undefined,
  null,
  true,
  '',
  'x',
  'constructor',
  0,
  -1,
  1e300,
  -1e300,
  NaN,
  2e14,
  [],
  [null],
  [[]],
  {},
];

it.each(REPLIES)('a mangled %s is read or refused, never tripped over', (_, reply) => {
  const changes = fc.array(fc.tuple(fc.constantFrom(...pathsOf(reply)), fc.constantFrom(...ODD)), {
    minLength: 1,
    maxLength: 3,
  });
  const holds = fc.property(changes, (list) => {
    const mangled = structuredClone(reply);
    for (const [path, odd] of list) {
      const parent = path.slice(0, -1).reduce((value, key) => value?.[key], mangled);
      if (parent !== null && typeof parent === 'object') parent[path.at(-1)] = structuredClone(odd);
    }
    const { val, err } = parse(mangled, { now: NOW, units: 'metric' });
    expect(err?.name ?? 'Error').not.toMatch(/TypeError|RangeError/);
    expect(JSON.parse(JSON.stringify(val))).toEqual(val);
  });
  fc.assert(holds, { seed: 1, numRuns: 100 });
});
