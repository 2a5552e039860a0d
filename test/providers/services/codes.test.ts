import { expect, it } from 'vitest';
import { read } from './support';

it.each([
  ['accuweather', 39, 'Rain showers', false],
  ['accuweather', 5, 'Haze', true],
  ['bom', 'storm', 'Thunderstorm', null],
  ['buienradar', 'VV', 'Light snow', false],
  ['environment-canada', '08', 'Flurries', true],
  ['bright-sky', 'partly-cloudy-night', 'Partly cloudy', false],
  ['google-weather', 'CHANCE_OF_SNOW_SHOWERS', 'Chance of snow showers', null],
  ['google-weather', 'WIND_AND_RAIN', 'Rain, windy', null],
  ['met-norway', 'heavysleetshowers_day', 'Heavy sleet showers', true],
  ['met-norway', 'lightssnowshowersandthunder_night', 'Light thunderstorm', false],
  ['met-office', 13, 'Heavy rain showers', false],
  ['met-office', 14, 'Heavy rain showers', true],
  ['nws', 'wind_ovc', 'Overcast, windy', null],
  ['nws', 'fzra', 'Freezing rain', null],
  ['open-meteo', 48, 'Freezing fog', null],
  ['open-meteo', 57, 'Heavy freezing drizzle', null],
  ['openweathermap', 211, 'Thunder', null],
  ['openweathermap', 751, 'Dust', null],
  ['pirate-weather', 'possible-sleet-night', 'Chance of sleet', false],
  ['smhi', 12, 'Light sleet showers', null],
  ['smhi', 27, 'Heavy snow', null],
  ['tempest', 'possibly-thunderstorm-day', 'Chance of thunderstorm', true],
  ['tomorrow-io', 6200, 'Light freezing rain', null],
  ['tomorrow-io', 51_161, 'Flurries', false],
  ['visual-crossing', 'snow-showers_night', 'Snow showers', false],
  ['weather-company', 0, 'Severe weather, windy', null],
  ['weather-company', 33, 'Mostly clear', false],
  ['weatherapi', 1072, 'Chance of freezing drizzle', null],
  ['weatherbit', 751, 'Freezing fog', null],
  ['weatherkit', 'Blizzard', 'Heavy snow, windy', null],
  ['wttr', 149, 'Haze', null],
])('reads %s %s as %s', (provider, code, text, isDay) => {
  expect(read(code, { provider })).toMatchObject({ text, isDay });
});

it.each([
  ['google-weather', 'TYPE_UNSPECIFIED'],
  ['met-office', 4],
  ['pirate-weather', 'none'],
  ['tomorrow-io', 0],
  ['weather-company', 44],
])('reads %s %s as no data', (provider, code) => {
  expect(read(code, { provider })).toMatchObject({ code: 'unknown', condition: null });
});
