import { type Condition, precipitationOf } from '../model/condition';
import { observationOf, unknownReport } from '../model/create-report';
import { flagsOf, TRACE_RATE } from '../model/flags';
import type { ForecastHour, ForecastMinute } from '../model/report';
import { HOUR, MINUTE, toIso } from '../model/time';
import { createCondition, intensityOfRate } from '../model/traits';
import { fallingKindIn } from '../model/wet-bulb';
import type { Ledger } from './ledger/ledger';
import type { Source } from './ledger/source';
import { rankOf } from './options';
import { rateOf, type Step, stepsOf, stepsWithin } from './steps';

/** No nowcast is used for longer than this. */
export const NOWCAST_LIFE = 2 * HOUR;
/** Showers come and go within this time, so a nowcast gives way to hours that are this much newer. */
const NOWCAST_LEAD = 45 * MINUTE;

export interface Nowcast {
  readonly source: Source;
  readonly steps: readonly Step<ForecastMinute>[];
}

/** The nowcast of the first listed source, or else the one with the shortest steps, which comes from a radar. */
export function nowcastAt({ sources, settings }: Ledger, now: number): Nowcast | null {
  const nowcasts = sources.flatMap((source) => {
    const isOvertaken = sources.some(({ hourly }) => hourly.time > source.minutely.time + NOWCAST_LEAD);
    const minutes = isOvertaken ? null : source.minutely.at(now, NOWCAST_LIFE);
    const steps = minutes ? minuteStepsOf(minutes, now) : [];
    return steps.length > 0 ? [{ source, steps }] : [];
  });
  const rank = ({ source }: Nowcast): number => rankOf(settings, source.name);
  const stepLength = ({ steps }: Nowcast): number => steps[0]!.to - steps[0]!.from;
  return nowcasts.sort((a, b) => rank(a) - rank(b) || stepLength(a) - stepLength(b))[0] ?? null;
}

export function minuteStepsOf(minutes: readonly ForecastMinute[], now: number): Step<ForecastMinute>[] {
  return stepsWithin(stepsOf(minutes, 5 * MINUTE), now, Infinity);
}

/** The hours, with the nowcast in their place as far as it reaches. The hours still give every field but precipitation. */
export function withNowcast(
  hours: readonly Step[],
  minutes: readonly Step<ForecastMinute>[],
): readonly Step[] {
  if (minutes.length === 0) return hours;
  const [start, end] = [minutes[0]!.from, minutes.at(-1)!.to];
  return [
    ...stepsWithin(hours, -Infinity, start).map((hour) => partOf(hour, hour.from, Math.min(hour.to, start))),
    ...minutes.map((minute) => stepOf(minute, stepsWithin(hours, minute.from, minute.to)[0]?.entry)),
    ...stepsWithin(hours, end, Infinity).map((hour) => partOf(hour, Math.max(hour.from, end), hour.to)),
  ];
}

/** A part of an hour. It is given a rate too, or the nowcast's last rate would hold on through it. */
function partOf(whole: Step, from: number, to: number): Step {
  const entry = { ...whole.entry, precipitationRate: rateOf(whole) };
  return { entry, from, to, length: whole.to - whole.from };
}

function stepOf(
  { entry: { precipitationRate }, from, to }: Step<ForecastMinute>,
  hour = blankAt(from),
): Step {
  const rate = precipitationRate < TRACE_RATE ? 0 : precipitationRate;
  const condition = rate > 0 ? wet(hour, rate) : dry(hour.condition);
  const flags = flagsOf(condition, { ...hour, precipitationRate: rate });
  const precipitation = (rate * (to - from)) / HOUR;
  return {
    entry: { ...hour, condition, flags, precipitation, precipitationRate: rate },
    from,
    to,
    isNowcast: true,
  };
}

function blankAt(time: number): ForecastHour {
  return observationOf(unknownReport(toIso(time)));
}

/** A nowcast says how hard it falls. What falls is taken from the hour's condition, or else from its temperature. */
function wet(hour: ForecastHour, rate: number): Condition {
  const { condition } = hour;
  const falling = createCondition({
    precipitation: fallingKindIn(hour),
    intensity: intensityOfRate(rate),
    windy: condition?.windy,
  });
  if (condition === null || precipitationOf(condition) === null) return falling;
  return { ...condition, level: falling.level, intensity: falling.intensity, likelihood: 1 };
}

function dry(condition: Condition | null): Condition | null {
  if (condition === null || precipitationOf(condition) === null) return condition;
  const { clouds, cover, aerosol, windy } = condition;
  return { ...createCondition({ windy }), clouds, cover, aerosol };
}
