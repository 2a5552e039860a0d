import { expect, test } from 'vitest';
import { parse, toSentence } from '../../../src';
import { LANGUAGES } from '../../../src/model/languages';
import { averager } from '../../support/samples';
import { hoursOn, NOON } from '../reports';

const hourly = (...steps) =>
  steps.map((step, hour) => ({
    time: hoursOn(hour),
    ...(typeof step === 'string' ? { condition: step } : step),
  }));
const minutely = (...rates) =>
  rates.map((precipitationRate, step) => ({ time: hoursOn(step / 6), precipitationRate }));
const read = (fields) => parse({ condition: 'cloudy', temperature: 12.3, ...fields }, { now: NOON }).val;
const say = (fields, options) => toSentence(read(fields), options).replaceAll('\u202F', ' ');

const RAIN_LATER = { forecast: { hourly: hourly('cloudy', 'cloudy', 'cloudy', 'rain') } };

test.each([
  [{}, 'Cloudy, 12 °C.'],
  [RAIN_LATER, 'Cloudy, 12 °C. Rain from about 15:00.'],
  [
    { forecast: { ...RAIN_LATER.forecast, minutely: minutely(0, 0, 1) } },
    'Cloudy, 12 °C. Light rain from about 12:20.',
  ],
  [{ forecast: { hourly: hourly('snow showers') } }, 'Cloudy, 12 °C. Snow showers soon.'],
  [
    { forecast: { hourly: hourly('cloudy', { condition: 'cloudy', precipitation: 1 }) } },
    'Cloudy, 12 °C. Rain from about 13:00.',
  ],
  [{ forecast: { hourly: hourly(...Array(12).fill('clear'), 'rain') } }, 'Cloudy, 12 °C.'],
  [
    { condition: 'rain', forecast: { minutely: minutely(2, 0, 2, 0, 0, 0) } },
    'Rain, 12 °C. Dry from about 12:30.',
  ],
  [{ condition: 'rain', forecast: { hourly: hourly('cloudy', 'cloudy') } }, 'Rain, 12 °C.'],
  [{ condition: null, temperature: -0.2 }, '0 °C.'],
  [{ condition: null, precipitationRate: 3 }, 'Rain, 12 °C.'],
  [{ condition: null, temperature: null }, 'Unknown.'],
])('%j is "%s"', (fields, sentence) => {
  expect(say(fields)).toBe(sentence);
});

test("is in the user's language, units and zone", () => {
  expect(say(RAIN_LATER, { units: 'imperial', timeZone: 'America/New_York' })).toBe(
    'Cloudy, 54 °F. Rain from about 11:00 AM.',
  );
  expect(say({ ...RAIN_LATER, timeZone: 'Europe/Berlin' }, { language: 'de' })).toBe(
    'Bewölkt, 12 °C. Regen ab etwa 16:00.',
  );
  expect(new Set(LANGUAGES.map((language) => say(RAIN_LATER, { language }))).size).toBe(LANGUAGES.length);
  expect(() => say({}, { timeZone: 'Nowhere' })).toThrow(/timeZone/);
});

test('names the alerts that are not over, the gravest first', () => {
  const alerts = [
    { event: 'fog', severity: 'minor', from: hoursOn(20) },
    { event: 'Tornado Warning', severity: 'extreme', to: hoursOn(1) },
  ];
  expect(say({ alerts })).toBe(
    'Cloudy, 12 °C. Alert: Tornado Warning until 13:00. Alert: fog from Mar 11, 08:00.',
  );
  expect(say({ alerts }, { now: hoursOn(21) })).toBe('Cloudy, 12 °C. Alert: fog.');
});

test('a look ahead has its range of temperature, and only its own rain', () => {
  const steps = [4, -2, 1].map((temperature) => ({ condition: 'clear', temperature }));
  const report = read({ forecast: { hourly: hourly(...steps, 'rain') } });
  const [summary] = averager({ windowType: 'ahead', length: 180 }).receive('', report, Date.parse(NOON));
  expect(toSentence(summary)).toBe('Clear, -2 °C to 4 °C.');
});
