import { expect, it } from 'vitest';
import * as replies from './replies/wttr';
import { column, read } from './support';

const { wttr } = replies;

it('reads numbers from text, wrapped in data or not', () => {
  expect(read(wttr())).toMatchObject({
    code: 'mist',
    temperature: 0,
    windSpeed: 5,
    visibility: 4000,
    latitude: 28.6,
  });
  expect(read({ data: wttr() })).toEqual(read(wttr()));
});

it('finds the time and the zone from the two clocks', () => {
  const report = read(wttr());
  expect(report).toMatchObject({ time: '2026-03-10T10:20:00.000Z', timeZone: '+05:30' });
  expect(column(report.forecast.hourly, 'time')).toEqual([
    '2026-03-10T06:30:00.000Z',
    '2026-03-10T12:30:00.000Z',
  ]);
});

it('finds them where the local date is not that of UTC', () => {
  const report = read(wttr({ localObsDateTime: '2026-03-10 12:10 AM', observation_time: '06:40 PM' }));
  expect(report).toMatchObject({ time: '2026-03-09T18:40:00.000Z', timeZone: '+05:30' });
});

it('dates an observation with no local clock, and does not make an old one new', () => {
  const bare = wttr({ localObsDateTime: undefined, observation_time: '11:50 PM' });
  expect(read(bare).time).toBe('2026-03-09T23:50:00.000Z');
  expect(read(bare, { now: '2026-03-20T00:00:00Z' }).time).toBe('2026-03-10T23:50:00.000Z');
});

it('gives a day the worst of its daytime, and the amount of all its steps', () => {
  expect(read(wttr()).forecast.daily).toMatchObject([
    { code: 'light_rain', high: 25, low: 12, precipitation: 2.5 },
  ]);
});
