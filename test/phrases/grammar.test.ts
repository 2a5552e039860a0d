import { describe, expect, it } from 'vitest';
import { readPhrase } from '../../src/phrases';
import { conditionOf, digest } from './read';

describe('spelling', () => {
  it.each([
    ['LiGhT   rAiN!', 'Light rain'],
    ['ChanceOfSnow', 'Chance of snow'],
    ['heavy.snow_showers', 'Heavy snow showers'],
    ['☀️ Sunny', 'Clear'],
    ['lightssleetshowers_night', 'Light sleet showers'],
    ['nt_chancetstorms', 'Chance of thunderstorm'],
    ['Sand-storm', 'Dust, windy'],
    ['stark bewoelkt', 'Overcast'],
    ['maessiger Regen', 'Rain'],
    ['taake', 'Fog'],
    ['laett snoe', 'Light snow'],
    ['slaby snieg', 'Light snow'],
  ])('%s is %s', (text, expected) => {
    expect(digest(text)).toBe(expected);
  });
});

describe('intensity', () => {
  it.each([
    ['Heavy fog and light rain', 'Light rain'],
    ['Light snow, strong wind', 'Light snow, windy'],
    ['Light winds, rain', 'Rain'],
    ['vent fort et pluie faible', 'Light rain, windy'],
    ['Rain, heavy at times', 'Heavy rain'],
    ['Rain, possibly heavy', 'Rain'],
    ['Rain, not heavy', 'Rain'],
    ['very light rain', 'Light rain'],
    ['Cloudy with moderate or heavy snow', 'Heavy snow'],
    ['Heavy rain and drizzle', 'Heavy rain'],
    ['Heavy thunderstorm with light rain', 'Light thunderstorm'],
    ['Moderate drizzle', 'Drizzle'],
  ])('%s is %s', (text, expected) => {
    expect(digest(text)).toBe(expected);
  });
});

describe('what falls', () => {
  it.each([
    ['Rain/Snow', 'Sleet'],
    ['Rain and hail', 'Hail'],
    ['Mixed precipitation', 'Sleet'],
    ['Showers of snow', 'Snow showers'],
    ['Unknown precipitation', 'Rain'],
    ['Dry thunderstorm', 'Thunder'],
    ['Thunderstorm without rain', 'Thunder'],
    ['Sunny and freezing', 'Clear'],
    ['Freezing fog, snow', 'Snow'],
    ['Dust storm', 'Dust, windy'],
  ])('%s is %s', (text, expected) => {
    expect(digest(text)).toBe(expected);
  });
});

describe('the sky', () => {
  it.each([
    ['Sun and clouds', 'Partly cloudy'],
    ['heiter bis wolkig', 'A few clouds'],
    ['Clouds 20%', 'A few clouds'],
    ['Not a cloud in the sky', 'Clear'],
    ['No sun', 'Cloudy'],
    ['Sunny and hot', 'Clear'],
    ['Hot', 'Exceptional weather'],
    ['très nuageux', 'Overcast'],
    ['peu nuageux', 'A few clouds'],
  ])('%s is %s', (text, expected) => {
    expect(digest(text)).toBe(expected);
  });
});

describe('denied and past weather', () => {
  it.each([
    ['No rain or snow, overcast', 'Overcast'],
    ['No rain, snow', 'Snow'],
    ['Snow without wind', 'Snow'],
    ['Rain not expected', 'Unknown'],
    ["It isn't raining", 'Unknown'],
    ['Bedeckt, niederschlagsfrei', 'Overcast'],
    ['Rain has stopped, cloudy', 'Cloudy'],
    ['Rain has not stopped', 'Rain'],
    ['Sunny after rain', 'Clear'],
    ['Rain after midnight', 'Rain'],
    ['Showers ending this morning', 'Rain showers'],
    ['Recent thunderstorm, now cloudy', 'Cloudy'],
    ['Rain today 0 mm', 'Unknown'],
    ['Snow 0 °C', 'Snow'],
  ])('%s is %s', (text, expected) => {
    expect(digest(text)).toBe(expected);
  });
});

it.each([
  ['Drizzle starting in 12 min.', 'Chance of drizzle'],
  ['Snow in 40 minutes', 'Chance of snow'],
  ['Regen beginnt in 5 Minuten', 'Chance of rain'],
  ['Pluie commençant dans 10 minutes', 'Chance of rain'],
  ['Rain stopping in 10 min., starting again in 30 min.', 'Rain'],
  ['Rain for 60 min', 'Rain'],
  ['Snow expected up to 10 cm', 'Snow'],
])('what is still to come is not here yet: %s', (text, expected) => {
  expect(digest(text)).toBe(expected);
});

describe('likelihood', () => {
  it.each([
    ['Rain and snow likely', 'Sleet likely'],
    ['Chance showers and thunderstorms', 'Chance of thunderstorm'],
    ['Rain and possibly a thunderstorm', 'Rain'],
    ['Light rain thunderstorm in vicinity', 'Light rain'],
    ['pluies orageuses possibles', 'Chance of thunderstorm'],
    ['Cloudy, fog possible', 'Cloudy'],
    ['Fog nearby', 'Chance of fog'],
    ['Snow likely. Slight chance of thunder', 'Snow likely'],
    ['Chance of snow. Chance of precipitation is 40%.', 'Chance of snow'],
    ['Sunny, 5% chance of rain', 'Clear'],
  ])('%s is %s', (text, expected) => {
    expect(digest(text)).toBe(expected);
  });
});

describe('one thing, then another', () => {
  it.each([
    ['Sunny then rain', 'Rain'],
    ['Rain then sunny', 'Rain'],
    ['Rain then snow', 'Snow'],
    ['Cloudy, becoming clear', 'Cloudy'],
    ['Light rain then chance of snow', 'Light rain'],
    ['Fog then chance of showers', 'Chance of rain showers'],
    ['Sunny, becoming windy', 'Clear, windy'],
  ])('%s is %s', (text, expected) => {
    expect(digest(text)).toBe(expected);
  });
});

describe('written forecasts', () => {
  it.each([
    ['Mostly sunny, with a high near 68. West wind 5 to 10 mph.', 'Mostly clear'],
    ['Sunny, 22 °C, humidity 40%, wind 5 km/h', 'Clear'],
    ['Temperature 20 cloudy', 'Cloudy'],
    ['Cloudy. New rainfall amounts of a tenth of an inch possible.', 'Cloudy'],
    ['Light rain in Leeds', 'Light rain'],
    ['Heute wechselnd bewölkt, am Nachmittag einzelne Schauer.', 'Rain showers'],
  ])('%s is %s', (text, expected) => {
    expect(digest(text)).toBe(expected);
  });
});

it.each([
  ['Slight chance of rain', 0.2],
  ['Possible rain', 0.3],
  ['Rain nearby', 0.3],
  ['pluie faible possible', 0.3],
  ['Rain likely', 0.7],
  ['60 percent chance of rain', 0.6],
  ['Patchy rain', 1],
])('%s has the likelihood %d', (text, likelihood) => {
  expect(conditionOf(text)?.likelihood).toBe(likelihood);
});

it('keeps certain fog beside possible drizzle', () => {
  expect(conditionOf('Fog, chance of drizzle')).toMatchObject({ clouds: 5, drizzle: true, likelihood: 0.3 });
});

it.each([
  ['Severe thunderstorm', true],
  ['Tornado', true],
  ['Heavy thunderstorm', false],
  ['No tornado', false],
])('%s: severe is %s', (text, severe) => {
  expect(conditionOf(text)?.severe).toBe(severe);
});

it.each([
  ['partly-cloudy-night', false],
  ['Nuit claire', false],
  ['fair_day', true],
  ['clearsky_polartwilight', null],
  ['Sunny', null],
  ['Rain throughout the day', null],
])('%s: isDay is %s', (text, isDay) => {
  expect(readPhrase(text)?.isDay).toBe(isDay);
});

it.each([
  ['Rain, not as warm', 'Rain'],
  ['Sunny but not humid', 'Clear'],
  ['Regen, nicht so kühl', 'Rain'],
  ['Rain, no', 'Unknown'],
  ['Cloudy, no significant rain', 'Cloudy'],
])('a denial in a clause of its own: %s is %s', (text, expected) => {
  expect(digest(text)).toBe(expected);
});

it.each([
  ['Sunny and glorious', 'Clear'],
  ['Snow, Tromsdalen', 'Snow'],
])('one unknown word is an aside: %s is %s', (text, expected) => {
  expect(digest(text)).toBe(expected);
});

it('keeps ice beside another adjective', () => {
  expect(digest('bruine mêlée de pluie verglaçante')).toMatch(/^Freezing/);
});
