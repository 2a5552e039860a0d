import { expect, it } from 'vitest';
import * as replies from './replies/open-meteo';
import { column, epoch, read } from './support';

const reply = replies.openMeteo;
const { generationtime_ms } = reply;

it('reads the present, and fills what was not asked for from this hour', () => {
  expect(read(reply)).toMatchObject({
    code: 'clear',
    time: '2026-03-10T10:30:00.000Z',
    isDay: false,
    temperature: 0,
    windSpeed: 5,
    humidity: 80,
    latitude: 40.7,
    timeZone: 'America/New_York',
    warnings: [],
  });
});

it('does not take the last quarter of an hour’s sum for rain that is falling', () => {
  expect(read(reply)).toMatchObject({
    precipitation: 0.2,
    precipitationRate: null,
    flags: { raining: false },
  });
});

it('takes the condition from this hour where the present has none', () => {
  expect(read({ ...reply, current: { time: '2026-03-10T06:30', is_day: 0 } }).code).toBe('heavy_clouds');
});

it('moves each amount to the hour in which it falls', () => {
  expect(column(read(reply).forecast.hourly, 'precipitation')).toEqual([0, 1.5, null]);
});

it('gives the days from the local today on', () => {
  expect(read(reply, { now: '2026-03-11T02:00:00Z' }).forecast.daily).toMatchObject([
    { date: '2026-03-10', time: '2026-03-10T04:00:00.000Z', high: 6, low: -2, code: 'light_rain' },
    { date: '2026-03-11', code: 'light_snow' },
  ]);
});

it('obeys the stated units, whatever the setting', () => {
  const current_units = {
    temperature_2m: '°F',
    wind_speed_10m: 'mp/h',
    precipitation: 'inch',
    visibility: 'ft',
  };
  const current = {
    time: '2026-03-10T06:30',
    temperature_2m: 50,
    wind_speed_10m: 10,
    precipitation: 1,
    visibility: 1000,
  };
  const imperial = { generationtime_ms, utc_offset_seconds: 0, current_units, current };
  expect(read(imperial, { units: 'metric' })).toMatchObject({
    temperature: 10,
    windSpeed: 4.47,
    precipitation: 25.4,
    visibility: 305,
  });
});

const legacy = {
  generationtime_ms,
  utc_offset_seconds: 0,
  current_weather: { time: '2026-03-10T10:00', temperature: 50, windspeed: 10, weathercode: 2 },
};

it('borrows the units of another block for an old current_weather', () => {
  const hourly_units = { temperature_2m: '°F', windspeed_10m: 'kn' };
  expect(read({ ...legacy, hourly_units })).toMatchObject({
    code: 'broken_clouds',
    temperature: 10,
    windSpeed: 5.14,
  });
});

it('needs the setting where no block names its units', () => {
  expect(read(legacy)).toMatchObject({
    temperature: null,
    windSpeed: null,
    warnings: [expect.stringMatching(/units/)],
  });
  expect(read(legacy, { units: 'imperial' }).temperature).toBe(10);
});

it.each([
  ['spring', -18_000, '2026-03-08', ['06', '07', '08']],
  ['autumn', -14_400, '2026-11-01', ['05', '06', '07']],
])('keeps to the one offset across the clock change in %s', (_, utc_offset_seconds, date, hours) => {
  const hourly = { time: ['01', '02', '03'].map((hour) => `${date}T${hour}:00`) };
  const { forecast } = read({ ...reply, utc_offset_seconds, hourly }, { now: `${date}T00:00:00Z` });
  expect(column(forecast.hourly, 'time')).toEqual(hours.map((hour) => `${date}T${hour}:00:00.000Z`));
});

it('dates a day in Unix time by the local midnight, in a half-hour zone', () => {
  const daily = { time: [epoch('2026-03-10T00:00:00+05:30')], weather_code: [3] };
  const report = read({ generationtime_ms, utc_offset_seconds: 19_800, daily });
  expect(report.timeZone).toBe('+05:30');
  expect(report.forecast.daily).toMatchObject([{ date: '2026-03-10', time: '2026-03-09T18:30:00.000Z' }]);
});

it('does not take the default of GMT for the zone of the place', () => {
  expect(read({ ...reply, utc_offset_seconds: 0, timezone: 'GMT' }).timeZone).toBe('-05:00');
});

it('reads the first of several places, and says so', () => {
  expect(read([reply, { ...reply, latitude: 1 }])).toMatchObject({
    latitude: 40.7,
    warnings: [expect.stringMatching(/first/)],
  });
});

it('keeps the other values beside unknown codes, with one warning', () => {
  const strange = {
    ...reply,
    current: { ...reply.current, weather_code: 42 },
    daily: { ...reply.daily, weather_code: [43, 44, 46] },
  };
  expect(read(strange)).toMatchObject({
    code: 'unknown',
    temperature: 0,
    warnings: [expect.stringMatching(/not known/)],
  });
});

it('lets an override win', () => {
  expect(read(reply, { overrides: { 0: 'mist' } }).code).toBe('mist');
});

it.each([
  [{ rain: [1] }, [expect.stringContaining('precipitation too')]],
  [{ temperature_2m_one: [1], temperature_2m_other: [2] }, [expect.stringContaining('one model')]],
  [{ rain: [1], precipitation: [1] }, []],
])('says what the request for %j lacks', (columns, warnings) => {
  const hourly = { time: ['2026-03-10T10:00'], ...columns };
  const sparse = { generationtime_ms: 1, utc_offset_seconds: 0, hourly };
  expect(read(sparse, { units: 'metric' }).warnings).toEqual(warnings);
});

it('moves a wet code to the hour of its amount, and leaves a dry sky where it is', () => {
  const time = ['06', '07', '08', '09', '10'].map((hour) => `2026-03-10T${hour}:00`);
  const hourly = { time, weather_code: [0, 3, 96, 2, 0], precipitation: [0, 0, 7, 0, 0] };
  const steps = read({ ...replies.openMeteo, hourly }).forecast.hourly;
  expect(column(steps, 'text')).toEqual(['Clear', 'Thunderstorm', 'Partly cloudy', 'Partly cloudy', 'Clear']);
  expect(column(steps, 'precipitation')).toEqual([0, 7, 0, 0, null]);
});
