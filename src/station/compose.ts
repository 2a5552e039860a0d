/** Makes one Report of what the sensors say and what was derived. */
import type { Condition } from '../model/condition';
import { createReport } from '../model/create-report';
import { FLAG_NAMES, type FlagName, type Flags, flagsOf, setMeasuredFalling } from '../model/flags';
import { isMeasurementName, type MeasurementName, specOf } from '../model/measurements';
import type { Report } from '../model/report';
import { addStatedFlags, type StatedFlags } from '../model/stated-flags';
import { toIso } from '../model/time';
import {
  createCondition,
  intensityOfRate,
  type PrecipitationKind,
  skyOfCover,
  SNOW_WEIGHT,
} from '../model/traits';
import { round } from '../model/units';
import type { Falling } from './falling';
import type { Readings } from './readings';

export function compose(readings: Readings, falling: Falling | null, source: string, now: number): Report {
  const flags = flagsIn(readings, falling);
  const cover = readings.get('cloudCover');
  const condition = conditionOf(flags, falling, cover?.value);
  const report = createReport(toIso(now), source, condition, flags);
  const times: NonNullable<Report['fieldTimes']> = {};
  for (const [field, { value, time }] of readings) {
    if (!isMeasurementName(field)) continue;
    const { min, max, decimals } = specOf(field);
    // A formula can leave the range of weather at its edges.
    if (!(value >= min && value <= max)) continue;
    report[field] = round(value, decimals);
    times[field] = toIso(time);
  }
  for (const name of FLAG_NAMES)
    if (flags[name] !== null) times[name] = toIso(timeOfFlag(name, flags, readings, falling) ?? now);
  if (condition) times.condition = toIso(falling?.isWet ? falling.time : cover!.time);
  report.fieldTimes = times;
  return report;
}

function flagsIn(readings: Readings, falling: Falling | null): Flags {
  const valueOf = (name: MeasurementName): number | null => readings.get(name)?.value ?? null;
  const measured = {
    temperature: valueOf('temperature'),
    humidity: valueOf('humidity'),
    windSpeed: valueOf('windSpeed'),
    precipitationRate: null,
  };
  const flags = flagsOf(null, measured);
  if (falling?.isFalling) setMeasuredFalling(flags, measured);
  else if (falling) flags.precipitating = flags.raining = flags.snowing = false;
  const stated: StatedFlags = {};
  for (const name of FLAG_NAMES) if (readings.has(name)) stated[name] = readings.get(name)!.value === 1;
  addStatedFlags(flags, stated, valueOf('lightningDistance'));
  return flags;
}

/** A flag is as old as the reading behind it, so that a live sensor of another kind does not keep it fresh. */
function timeOfFlag(
  name: FlagName,
  flags: Flags,
  readings: Readings,
  falling: Falling | null,
): number | undefined {
  if (falling && (name === 'precipitating' || name === 'raining' || name === 'snowing')) return falling.time;
  const stated = readings.get(name);
  if (stated?.value === Number(flags[name])) return stated.time;
  return readings.get(name === 'windy' ? 'windSpeed' : 'lightningDistance')?.time;
}

function conditionOf(
  { raining, snowing, windy }: Flags,
  falling: Falling | null,
  cover: number | undefined,
): Condition | null {
  const sky = cover === undefined ? undefined : skyOfCover(cover);
  if (!falling?.isWet) return sky ? createCondition({ sky, windy: windy === true }) : null;
  const precipitation: PrecipitationKind = snowing ? (raining ? 'sleet' : 'snow') : 'rain';
  // A sensor that is only wet, while a gauge has caught nothing, has felt light rain.
  const intensity = intensityOfRate((falling.rate ?? 0) * (precipitation === 'snow' ? SNOW_WEIGHT : 1));
  return createCondition({ sky, precipitation, intensity, windy: windy === true });
}
