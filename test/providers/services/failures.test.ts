import { expect, it } from 'vitest';
import { reasonOf } from '../../../src/providers/tools/failure';
import { read } from './support';

it.each([
  [{ error: true, reason: 'No such variable' }, /Open-Meteo.*No such variable/],
  [{ cod: '404', message: 'no such city' }, /OpenWeatherMap.*404: no such city/],
  [
    { type: 'https://api.weather.gov/problems/NotFound', title: 'Not Found', detail: 'No data' },
    /National Weather.*No data/,
  ],
  [{ code: '900804', message: 'Throttled', description: 'Over quota' }, /Met Office.*Over quota/],
  [{ code: 400, error: 'Bad place' }, /Pirate Weather.*Bad place/],
  [{ error: { code: 2006, message: 'Bad key' } }, /WeatherAPI.*Bad key/],
  [{ code: 429_001, type: 'Too many', message: 'Wait' }, /Tomorrow.*Too many: Wait/],
  [
    { Code: 'Unauthorized', Message: 'Bad key', Reference: '/v1/1?apikey=abc' },
    /AccuWeather.*Unauthorized: Bad key\./,
  ],
  [{ status: 404, error: 'Not Found', path: '/api/v1/weather' }, /WeatherKit.*404: Not Found/],
  [{ status: { status_code: 401, status_message: 'UNAUTHORIZED' } }, /Tempest.*UNAUTHORIZED/],
  [{ data: { error: [{ msg: 'No such place' }] } }, /wttr.*No such place/],
  ['Unknown location; please try ~1.5,2.5', /wttr.*Unknown location/],
  ["No account found with API key 'short'", /Visual Crossing.*API key …\./],
  [{ detail: 'No sources match your criteria' }, /No sources match/],
  [{ message: 'API rate limit exceeded' }, /rate limit exceeded/],
  [{ detail: 'Bad place' }, /error.*Bad place/],
  [{ detail: [{ msg: 'Date needed' }] }, /error.*Date needed/],
  [{ httpCode: '401', httpMessage: 'Unauthorized', moreInformation: 'Bad id' }, /Unauthorized: Bad id/],
  [{ errors: [{ error: { code: 'X-1', message: 'Bad key' } }] }, /Weather Company.*X-1: Bad key/],
  [
    { errors: [{ code: 'WEATHER-400', title: 'Bad place', detail: 'Too short' }] },
    /Bureau.*Bad place: Too short/,
  ],
  [{ errors: [{ status: '404', title: 'No data' }] }, /No data/],
  [{ error: { code: 403, message: 'Not enabled', status: 'PERMISSION_DENIED' } }, /Not enabled/],
  [{ error: 400, message: 'Hors zone' }, /400: Hors zone/],
  [{ error: 'Bad plan' }, /Bad plan/],
  [{ reason: 'NOT_ENABLED' }, /NOT_ENABLED/],
  ['location not found: x', /wttr.*location not found/],
  ['Maximum concurrent jobs exceeded', /Visual Crossing/],
])('refuses %j with its reason', (reply, reason) => {
  expect(() => read(reply)).toThrow(reason);
});

it.each([
  ['Failed: https://example.com/v1?q=x&appid=abc now', 'Failed: https://example.com/v1… now'],
  ['Bad apikey=abc given', 'Bad apikey=… given'],
  ['Bad header Bearer abc.def', 'Bad header Bearer …'],
  ['Key 0123456789abcdef0123 is spent', 'Key … is spent'],
  ['No route /forecast/ABCDEFGHIJKLMNOPQRSTUVWXYZ/1,2', 'No route /forecast/…/1,2'],
  ['Invalid API key. Is it active?', 'Invalid API key. Is it active?'],
])('keeps keys out of "%s"', (text, reason) => {
  expect(reasonOf(text)).toBe(reason);
});

it('keeps a reason short', () => {
  expect(reasonOf('no '.repeat(1000))).toHaveLength(240);
});

it('finds the reason at the top of a long page', () => {
  expect(() => read(`Sorry, we are running out of queries.\n${'rain '.repeat(500)}`)).toThrow(
    /wttr.*out of queries\. Check/,
  );
});
