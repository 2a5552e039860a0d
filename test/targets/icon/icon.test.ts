import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ICON_FILES } from '../../../scripts/icons/files';
import { CODES } from '../../../src/model/codes';
import { toEmoji, toMdi, toSvg } from '../../../src/targets/icon';
import { HEAVY_MDI, SYMBOLS } from '../../../src/targets/icon/names';
import { reportOf } from '../reports';

const drawingOf = (svg) => svg.replace(/<title>.*<\/title>/, '');

test('icons/conditions is current (npm run icons writes it)', () => {
  const files = readdirSync('icons/conditions').map((name) => [
    name,
    readFileSync(`icons/conditions/${name}`, 'utf8'),
  ]);
  expect(Object.fromEntries(files)).toEqual(ICON_FILES);
});

test.each(['day', 'night'])('by %s, no two kinds of weather share a drawing', (time) => {
  const names = Object.keys(ICON_FILES).filter((name) => name.endsWith(`-${time}.svg`));
  expect(names).toEqual(expect.arrayContaining([...CODES, 'unknown'].map((code) => `${code}-${time}.svg`)));
  expect(new Set(names.map((name) => drawingOf(ICON_FILES[name]))).size).toBe(names.length);
});

test('every code looks different by night', () => {
  expect(CODES.filter((code) => ICON_FILES[`${code}-day.svg`] === ICON_FILES[`${code}-night.svg`])).toEqual(
    [],
  );
});

test('pictures have no ids or styles, which would clash on a page', () => {
  expect(Object.values(ICON_FILES).join('')).not.toMatch(/ id=|style|NaN|undefined/);
});

test("the title is the description, and never a Report's own text", () => {
  const report = reportOf({ precipitation: 'snow' }, { text: '<script>' });
  expect(toSvg(report, { language: 'nb' })).toContain('<title>Sn&#248;</title>');
});

test.each([
  [{ sky: 'clear' }, true, 'mdi:weather-sunny', '☀️'],
  [{ sky: 'clear' }, null, 'mdi:weather-sunny', '☀️'],
  [{ sky: 'clear' }, false, 'mdi:weather-night', '🌙'],
  [{ precipitation: 'rain' }, true, 'mdi:weather-rainy', '🌧️'],
  [{ precipitation: 'rain', intensity: 'heavy' }, true, 'mdi:weather-pouring', '🌧️'],
  [{ precipitation: 'rain', showers: true }, false, 'mdi:weather-rainy', '🌧️'],
  [{ windy: true }, true, 'mdi:weather-windy', '💨'],
  [null, true, 'mdi:help-circle-outline', '❔'],
])('%o with isDay %s is %s', (traits, isDay, mdi, emoji) => {
  const report = reportOf(traits, { isDay });
  expect([toMdi(report), toEmoji(report)]).toEqual([mdi, emoji]);
});

test('every name is in the Material Design font that FlowFuse Dashboard ships', () => {
  const assets = 'node_modules/@flowfuse/node-red-dashboard/dist/assets';
  const styles = readdirSync(assets)
    .filter((name) => name.endsWith('.css'))
    .map((name) => readFileSync(`${assets}/${name}`, 'utf8'))
    .join('');
  const names = [...Object.values(SYMBOLS).flatMap(({ mdi }) => mdi), ...Object.values(HEAVY_MDI)];
  expect(names.filter((name) => !styles.includes(`.mdi-${name}:`))).toEqual([]);
});

test('every emoji is one symbol in its colour form', () => {
  const all = Object.values(SYMBOLS).flatMap(({ emoji }) => emoji);
  expect(all.filter((emoji) => !/^\p{RGI_Emoji}$/v.test(emoji))).toEqual([]);
});
