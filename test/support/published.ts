import { parse } from '../../src';
import { HOUR, MINUTE } from '../../src/model/time';

export const minutesAgo = (minutes) => new Date(Date.now() - minutes * MINUTE).toISOString();

/** A Report of this moment, unless `fields` has a time. */
export function reportOf(condition, fields = {}) {
  const { ok, val, err } = parse(condition, { source: 'test', timeZone: 'UTC' });
  if (!ok) throw err;
  return { ...val, ...fields };
}

export function summaryOf(condition, fields = {}) {
  const report = reportOf(condition, fields);
  const { time, code, source } = report;
  const sources = [{ source, code, time, ageMinutes: 0, fresh: true }];
  const summarized = { from: time, to: time, worst: code, shares: { [code]: 1 }, coverage: 1, sources };
  return { ...report, ...summarized, agreement: null, expires: null, precipitationStart: null, ...fields };
}

const MEASURED = {
  temperature: 20,
  apparentTemperature: 19,
  dewPoint: 10,
  humidity: 52,
  cloudCover: 80,
  precipitationProbability: 60,
  pressure: 1013.25,
  windSpeed: 10,
  windGust: 15,
  windBearing: 270,
  precipitation: 2.54,
  precipitationToday: 12.7,
  precipitationRate: 0.1,
  precipitationTotal: 254,
  visibility: 8047,
  uvIndex: 3,
  illuminance: 12_000,
  pm25: 8,
  pm10: 14,
};

/** A Summary in which everything is known, with a forecast of a week. */
export function fullSummary(time = new Date().toISOString()) {
  const [start, midnight] = [Date.parse(time), Date.parse(time.slice(0, 10))];
  const entry = (at) => reportOf('snow', { ...MEASURED, time: new Date(at).toISOString(), isDay: true });
  const hourly = Array.from({ length: 168 }, (_, hour) => entry(start + hour * HOUR));
  const daily = Array.from({ length: 7 }, (_, day) => entry(midnight + day * 24 * HOUR)).map((day) => ({
    ...day,
    date: day.time.slice(0, 10),
    high: 5,
    low: -5,
  }));
  const rest = { isDay: true, agreement: 1, precipitationStart: time, timeZone: 'UTC' };
  return summaryOf('light rain', { ...MEASURED, ...rest, time, forecast: { minutely: [], hourly, daily } });
}
