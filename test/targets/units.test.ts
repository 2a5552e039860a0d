import { expect, test } from 'vitest';
import { toCard, toSentence, toSmartThings } from '../../src';
import { reportOf } from './reports';

const REPORT = reportOf(
  { sky: 'clear' },
  { temperature: 20, windSpeed: 10, pressure: 1013.25, precipitationToday: 12.7, precipitationRate: 2.54 },
);

const detailsIn = (options, report = REPORT) => toCard(report, options).now.details.map(({ value }) => value);

test.each([
  [{}, ['10 m/s', '1013 hPa', '12.7 mm']],
  [{ units: 'imperial' }, ['22 mph', '29.92 inHg', '0.5 in']],
  [{ units: 'imperial', windUnit: '', rainUnit: '' }, ['22 mph', '29.92 inHg', '0.5 in']],
  [{ windUnit: 'km/h', pressureUnit: 'kPa' }, ['36 km/h', '101.3 kPa', '12.7 mm']],
  [{ windUnit: 'Bft', pressureUnit: 'mmHg', rainUnit: 'in' }, ['5 Bft', '760 mmHg', '0.5 in']],
  [{ units: 'imperial', windUnit: 'kn', pressureUnit: 'hPa' }, ['19 kn', '1013 hPa', '0.5 in']],
])('a card with %o', (options, details) => {
  expect(detailsIn(options)).toEqual(details);
});

test("each force begins where Beaufort's scale has it, and 12 is the last", () => {
  const forceOf = (windSpeed) => detailsIn({ windUnit: 'Bft' }, reportOf(null, { windSpeed }))[0];
  const starts = [0.3, 1.6, 3.4, 5.5, 8, 10.8, 13.9, 17.2, 20.8, 24.5, 28.5, 32.7];
  for (const [below, start] of starts.entries())
    expect([forceOf(start - 0.1), forceOf(start)]).toEqual([`${below} Bft`, `${below + 1} Bft`]);
  expect(forceOf(70)).toBe('12 Bft');
});

test('a sentence follows the unit of temperature', () => {
  expect(toSentence(REPORT, { temperatureUnit: '°F' })).toMatch(/, 68 °F\./);
  expect(toSentence(REPORT, { units: 'imperial', temperatureUnit: '°C' })).toMatch(/, 20 °C\./);
});

test.each([
  [{ windUnit: 'kn', temperatureUnit: '°F' }, ['68 F', '101.33 kPa', '19.4 knots', '2.54 mm/h', '12.7 mm']],
  [{ windUnit: 'km/h', rainUnit: 'in' }, ['20 C', '101.33 kPa', '36 km/h', '0.1 in/h', '0.5 in']],
  [
    { units: 'imperial', windUnit: 'Bft', pressureUnit: 'mmHg' },
    ['68 F', '101.33 kPa', '22.4 mph', '0.1 in/h', '0.5 in'],
  ],
])('SmartThings gets only the units that it takes, with %o', (options, expected) => {
  const events = toSmartThings(REPORT, options).deviceEvents.filter(({ unit }) => unit);
  expect(events.map(({ value, unit }) => `${value} ${unit}`)).toEqual(expected);
});

test('a unit that is not offered is refused, with those that are', () => {
  expect(() => toCard(REPORT, { windUnit: 'mm' })).toThrow(
    'The windUnit option must be one of m/s, km/h, mph, kn, Bft.',
  );
});
