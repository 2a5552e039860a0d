import { expect, test } from 'vitest';
import { read, refusal } from '../providers/reading';

const HUGE = ' '.repeat(5_000_001);

test.each([
  ['text', `fog${HUGE}`],
  ['bytes', Buffer.from(`fog${HUGE}`)],
  ['a field', { condition: 'fog', note: HUGE }],
  ['an empty list', { payload: Object.assign([], { length: 2 ** 31 }) }],
])('refuses over 5 MB of %s', (_name, input) => {
  expect(refusal(input)).toMatch(/5 MB/);
});

test('reads just under 5 MB', () => {
  expect(read(JSON.stringify({ condition: 'fog', note: HUGE.slice(100) })).code).toBe('fog');
});

test('counts a shared object each time that it appears', () => {
  let tree = {};
  for (let level = 0; level < 28; level++) tree = { left: tree, right: tree };
  expect(refusal({ condition: 'fog', tree })).toMatch(/too many objects/);
});

test('a phrase may have 2,000 characters', () => {
  const phrase = 'rain '.repeat(401);
  expect(read(phrase.slice(0, 2000)).code).toBe('heavy_rain');
  expect(refusal(phrase)).toMatch(/2,000/);
  expect(read({ condition: phrase, temperature: 3 })).toMatchObject({ code: 'unknown', temperature: 3 });
});

test('refuses deep nesting', () => {
  expect(refusal(`${'['.repeat(50_000)}${']'.repeat(50_000)}`)).toMatch(/nested/);
  expect(refusal(`${'payload='.repeat(10_000)}fog`)).toMatch(/not a known kind/);
});

test('refuses a cycle in what it reads, and lets one elsewhere be', () => {
  const cyclic = { condition: 'fog', self: {} };
  cyclic.self = cyclic;
  const message = { payload: {} };
  message.payload = message;
  expect(refusal(cyclic)).toMatch(/cyclic/);
  expect(refusal(message)).toMatch(/cyclic/);
  expect(refusal({ ...read('fog'), extra: cyclic })).toMatch(/cyclic/);
  expect(read({ payload: 'clear', req: cyclic, data: cyclic }).code).toBe('clear');
});

test('refuses floods that stay under 5 MB', () => {
  const fields = Object.fromEntries(Array.from({ length: 10_001 }, (_, index) => [`k${index}`, 0]));
  expect(refusal(fields)).toMatch(/too many fields/);
  expect(refusal(`{${'"a":0,'.repeat(100_000)}`)).toMatch(/too many fields/);
  expect(refusal(`[${'{},'.repeat(200_000)}`)).toMatch(/too many objects/);
  expect(refusal('['.repeat(600_000))).toMatch(/nested/);
  expect(refusal('a=1&'.repeat(50_000))).toMatch(/too long/);
  expect(refusal('XAAA 101150Z '.repeat(50_001))).toMatch(/too many METARs/);
});

test('brackets within text are no nesting', () => {
  expect(read(JSON.stringify({ note: `"${'['.repeat(600_000)}\\`, condition: 'fog' })).code).toBe('fog');
});
