import { expect, it } from 'vitest';
import * as replies from './replies/meteo-france';
import { read } from './support';

it('reads steps of any length, with the chance of their period', () => {
  const { forecast, warnings } = read(replies.meteoFrance);
  expect(forecast.hourly).toMatchObject([
    {
      code: 'clear',
      isDay: false,
      windSpeed: 2,
      windGust: null,
      windBearing: null,
      precipitation: 0,
      precipitationProbability: null,
    },
    { text: 'Sleet', windGust: 16, windBearing: 90, precipitation: 2.5, precipitationProbability: 70 },
    { code: 'unknown', temperature: 27, precipitation: null, precipitationProbability: null },
  ]);
  expect(warnings).toEqual([]);
});

it('keeps a day’s date west of Greenwich', () => {
  expect(read(replies.meteoFrance).forecast.daily).toMatchObject([
    { date: '2026-03-10', text: 'Partly cloudy', high: 29, low: 22, precipitation: 2.5 },
  ]);
});

it('does not take the levels of the rain radar for weather', () => {
  const { position } = replies.meteoFrance;
  expect(() => read({ position, forecast: [{ dt: 1, rain: 3, desc: 'Pluie modérée' }] })).toThrow(
    'not a known kind',
  );
});
