import { expect, it } from 'vitest';
import * as replies from './replies/google-weather';
import { read } from './support';

it('reads current conditions, and what their type of precipitation adds', () => {
  expect(read(replies.googleCurrent)).toMatchObject({
    time: '2026-03-10T10:21:07.123Z',
    text: 'Freezing rain',
    temperature: -1,
    pressure: 1002,
    windSpeed: 5,
    windBearing: 80,
    visibility: 3000,
    precipitation: 1.2,
    precipitationMinutes: 60,
    timeZone: 'Europe/Dublin',
    warnings: [],
  });
});

it('obeys stated units, and counts snow that is given apart', () => {
  expect(read(replies.googleHours, { units: 'metric' }).forecast.hourly).toMatchObject([
    { text: 'Snow', temperature: -5, windGust: 11.18, visibility: 1609, precipitation: 2.54 },
  ]);
});

it('names a day by its own date, and adds its halves', () => {
  expect(read(replies.googleDays).forecast.daily).toMatchObject([
    {
      date: '2026-03-11',
      text: 'Cloudy',
      high: 22,
      low: 14,
      precipitation: 6.5,
      precipitationProbability: 85,
    },
  ]);
});

it('reads alerts', () => {
  expect(read(replies.googleAlerts)).toMatchObject({
    alerts: [{ event: 'Gale warning', severity: 'severe', to: '2026-03-10T18:00:00.000Z' }],
    flags: { severe: true },
  });
});
