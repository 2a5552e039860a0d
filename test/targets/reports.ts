import fc from 'fast-check';
import { createReport, observationOf } from '../../src/model/create-report';
import { flagsOf } from '../../src/model/flags';
import { MEASUREMENTS } from '../../src/model/measurements';
import { createCondition } from '../../src/model/traits';
import { startOfDate } from '../../src/model/zone';

export const NOON = '2026-03-10T12:00:00.000Z';
export const SEEDED = { seed: 5, numRuns: 200 };

const iso = (time) => new Date(time).toISOString();
export const hoursOn = (hours, from = NOON) => iso(Date.parse(from) + hours * 3_600_000);

/** Null traits are "no data". */
export function reportOf(traits, fields = {}) {
  const condition = traits && createCondition(traits);
  const flags = flagsOf(condition, { precipitationRate: null, windSpeed: null, ...fields });
  return { ...createReport(NOON, 'test', condition, flags), ...fields };
}

export function summaryOf(traits, fields = {}) {
  const report = reportOf(traits, fields);
  const { time, code } = report;
  const window = { from: hoursOn(-1, time), to: time, worst: code, shares: {}, coverage: 1, agreement: null };
  const sources = [{ source: 'test', code, time, ageMinutes: 0, fresh: true }];
  return { ...report, ...window, sources, expires: null, precipitationStart: null, ...fields };
}

export function hourOf(hours, traits, fields = {}) {
  return observationOf(reportOf(traits, { time: hoursOn(hours), ...fields }));
}

export function dayOf(date, traits, fields = {}, zone = 'UTC') {
  const time = iso(startOfDate(date, zone));
  return {
    ...observationOf(reportOf(traits, { time, isDay: true })),
    date,
    high: null,
    low: null,
    ...fields,
  };
}

export const forecastOf = ({ hourly = [], daily = [] }) => ({ forecast: { minutely: [], hourly, daily } });

const anyTraits = fc.record(
  {
    sky: fc.constantFrom('clear', 'mostly-clear', 'few-clouds', 'partly-cloudy', 'mostly-cloudy', 'overcast'),
    precipitation: fc.constantFrom('drizzle', 'rain', 'sleet', 'flurries', 'snow', 'hail'),
    intensity: fc.constantFrom('light', 'moderate', 'heavy', 'violent'),
    aerosol: fc.constantFrom('haze', 'smoke', 'dust'),
    fog: fc.constantFrom('fog', 'mist'),
    likelihood: fc.constantFrom(0.2, 0.3, 0.7),
    ...Object.fromEntries(
      ['showers', 'thunder', 'freezing', 'windy', 'severe'].map((name) => [name, fc.boolean()]),
    ),
  },
  { requiredKeys: [] },
);

const anyMeasurements = fc.record(
  Object.fromEntries(
    Object.entries(MEASUREMENTS).map(([name, { min, max }]) => [
      name,
      fc.option(fc.double({ min, max, noNaN: true })),
    ]),
  ),
);

/** Any weather, with each measurement anywhere in its range, or not known. */
export const anyReport = fc
  .tuple(fc.option(anyTraits), anyMeasurements)
  .map(([traits, fields]) => reportOf(traits, fields));
