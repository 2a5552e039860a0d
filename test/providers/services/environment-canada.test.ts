import { expect, it } from 'vitest';
import * as replies from './replies/environment-canada';
import { read } from './support';

it('reads a city page from the XML node, in French too', () => {
  expect(read(replies.cityPage)).toMatchObject({
    time: '2026-03-10T10:00:00.000Z',
    text: 'Freezing drizzle',
    temperature: -0.5,
    apparentTemperature: -4,
    dewPoint: null,
    pressure: 998,
    visibility: 1200,
    windSpeed: 0,
    windGust: null,
    windBearing: null,
    latitude: 47.5,
    longitude: -52.75,
    timeZone: '-02:30',
    warnings: [],
  });
});

it('joins half days, and takes no depth of snow for an amount', () => {
  expect(read(replies.cityPage).forecast).toMatchObject({
    hourly: [
      { time: '2026-03-10T11:00:00.000Z', condition: { likelihood: 0.4 }, windSpeed: 10, windBearing: 225 },
    ],
    daily: [
      {
        date: '2026-03-10',
        text: 'Rain showers likely',
        high: 4,
        low: -6,
        precipitation: 5,
        precipitationProbability: 60,
      },
      { date: '2026-03-11', code: 'clear', high: 0, low: null },
    ],
  });
});

it('lists the warnings that have not ended', () => {
  expect(read(replies.cityPage).alerts).toEqual([
    {
      event: 'ORANGE WARNING - WIND',
      severity: 'severe',
      from: '2026-03-10T08:00:00.000Z',
      to: '2026-03-10T20:00:00.000Z',
    },
  ]);
});

it('lets the forecast stand in for a silent station', () => {
  const siteData = { ...replies.cityPage.siteData, currentConditions: [''] };
  expect(read({ siteData })).toMatchObject({ isForecast: true, windSpeed: 10 });
});

it('reads GeoMet, where a night that was issued after midnight is still yesterday’s', () => {
  expect(read(replies.geoMetCity)).toMatchObject({
    code: 'unknown',
    temperature: 12,
    apparentTemperature: null,
    windSpeed: 2.5,
    windBearing: 200,
    forecast: {
      hourly: [{ code: 'clear', isDay: false }],
      daily: [{ date: '2026-03-10', text: 'Rain', high: 14, low: null, windSpeed: 10, windGust: null }],
    },
    alerts: [{ event: 'Rainfall warning', from: '2026-03-10T09:00:00.000Z' }],
    warnings: [],
  });
});

it('reads the nearest of several cities', () => {
  const far = { geometry: { coordinates: [-60, 46] }, properties: { currentConditions: {} } };
  expect(read({ features: [far, replies.geoMetCity] }, { latitude: 50, longitude: -120 }).temperature).toBe(
    12,
  );
});

it('takes the icon where the words tell only of the past', () => {
  const currentConditions = { condition: { en: 'Recent Thunderstorm' }, iconCode: { value: 10 } };
  expect(read({ properties: { currentConditions } }).text).toBe('Cloudy');
});
