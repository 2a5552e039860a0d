import { expect, it } from 'vitest';
import * as replies from './replies/weather-company';
import { column, read } from './support';

const metric = { units: 'metric' };

it('reads current conditions in km/h and km', () => {
  expect(read(replies.twcCurrent, metric)).toMatchObject({
    text: 'Rain showers',
    windSpeed: 10,
    visibility: 2000,
    pressure: 1002,
    precipitation: 0.5,
    precipitationMinutes: 60,
    timeZone: '+05:30',
  });
});

it('leaves out what an altimeter in hPa does not settle', () => {
  expect(read(replies.twcCurrent)).toMatchObject({
    temperature: 41,
    windSpeed: null,
    visibility: null,
    warnings: [expect.stringContaining('units')],
  });
});

it('takes a pressure in inches for imperial, whatever the setting', () => {
  expect(read({ ...replies.twcCurrent, pressureAltimeter: 29.56 }, metric)).toMatchObject({
    temperature: 5,
    windSpeed: 16.09,
    precipitation: 12.7,
    pressure: 1002,
  });
  expect(read(replies.twcHours, metric).forecast.hourly).toMatchObject([
    { text: 'Clear, windy', temperature: 10, pressure: 1015.92 },
    { text: 'Rain', precipitation: 2.54 },
  ]);
});

it('takes the night where the day is over, and no extreme for a temperature', () => {
  expect(read(replies.twcDays, metric).forecast.daily).toMatchObject([
    {
      date: '2026-03-10',
      text: 'Rain',
      high: null,
      low: 3,
      temperature: null,
      precipitation: 2,
      precipitationProbability: 90,
    },
    { date: '2026-03-11', text: 'Clear', high: 12, low: 4, precipitationProbability: 10 },
  ]);
});

it('reads several products in one reply', () => {
  const reply = {
    id: '1,2',
    'v3-wx-observations-current': replies.twcCurrent,
    'v3-wx-forecast-daily-5day': replies.twcDays,
    v3alertsHeadlines: replies.twcAlerts,
  };
  const report = read(reply, metric);
  expect(report).toMatchObject({
    windSpeed: 10,
    alerts: [{ event: 'Frost Advisory', from: '2026-03-10T21:00:00.000Z' }],
  });
  expect(column(report.forecast.daily, 'low')).toEqual([3, 4]);
});
