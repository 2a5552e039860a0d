import { expect, test } from 'vitest';
import { summarize } from '../../../src';
import { flat } from '../fixtures';
import { NOW, read, refusal } from '../reading';

const report = read(flat);
const summary = summarize([report, read('rain')], { from: '2026-03-10T11:00:00Z', to: NOW }).val;

test.each([report, summary])('gives back its own output (%#)', (own) => {
  expect(read(own, { units: 'imperial' })).toBe(own);
  expect(read({ payload: JSON.stringify(own) })).toEqual(own);
});

test('takes the fields in any order, with others beside them', () => {
  const shuffled = { note: 'mine', ...Object.fromEntries(Object.entries(report).toReversed()) };
  expect(read(shuffled)).toBe(shuffled);
});

test('gives the published state an empty forecast', () => {
  const { forecast: _forecast, ...state } = summary;
  expect(read(JSON.stringify(state))).toEqual({
    ...summary,
    forecast: { minutely: [], hourly: [], daily: [] },
  });
});

test("completes an earlier release's Summary, which lacks the newer fields", () => {
  const newer = ['sunny', 'solarRadiation', 'alerts', 'minutely', 'fieldTimes', 'low'];
  const unknown = { ...summary, low: null, forecast: { ...summary.forecast, daily: [] } };
  const older = JSON.stringify(unknown, (key, value) => (newer.includes(key) ? undefined : value));
  expect(read(older)).toEqual(unknown);
});

test('the source option renames a copy', () => {
  expect(read(report, { source: 'cabin' })).toEqual({ ...report, source: 'cabin' });
  expect(report.source).toBe('plain');
});

test.each([
  ['temperature', '5'],
  ['temperature', NaN],
  ['temperature', undefined],
  ['humidity', 140],
  ['time', 'noon'],
  ['time', '2026-03-10T12:00'],
  ['timeZone', 'Mars/Olympus'],
  ['code', 'clear'],
  ['condition', { ...report.condition, likelihood: 7 }],
  ['flags', { raining: 'yes' }],
  ['flags', 'none'],
  ['forecast', { hourly: [null], daily: [] }],
  ['forecast', { hourly: [], daily: [{ ...report.forecast.daily[0], date: '2026-02-30' }] }],
  ['warnings', 'none'],
  ['sources', [{}]],
  ['expires', 5],
])('refuses a damaged %s (%#)', (name, value) => {
  expect(refusal({ ...summary, [name]: value })).toContain(`its ${name} `);
});
