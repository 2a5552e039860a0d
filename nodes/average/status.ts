import type { NodeStatus } from 'node-red';
import { toIso, toTime } from '../../src/model/time';
import { fromReportUnit, round } from '../../src/model/units';
import { toLocalClock } from '../../src/model/zone';
import type { Averager } from '../../src/summary/running/averager';
import type { Digest } from '../../src/summary/running/digest';
import type { RunningAverage } from '../../src/summary/running/running-average';
import { looksAhead, type Plan } from '../../src/summary/running/plan';
import { statusLine, WAITING_FOR_WEATHER, weatherText } from '../shared/status-text';
import type { AverageConfig } from './config';

export function statusOf({ byName: places, plan }: Averager, config: AverageConfig, now: number): NodeStatus {
  const [first] = places.values();
  if (first === undefined) return WAITING_FOR_WEATHER;
  if (places.size === 1) return statusOfPlace(first, plan, config, now);
  const stale = [...places.values()].filter(({ latest }) => latest?.freshSources === 0).length;
  if (stale === 0) return { fill: 'green', shape: 'dot', text: `${places.size} places` };
  return { fill: 'yellow', shape: 'ring', text: `${places.size} places, ${stale} with no fresh data` };
}

function statusOfPlace(
  place: RunningAverage,
  plan: Plan,
  { statusUnit }: AverageConfig,
  now: number,
): NodeStatus {
  const { latest } = place;
  const blockEnd = place.blockEnd(now);
  if (latest === null) {
    if (blockEnd === null) return WAITING_FOR_WEATHER;
    return { ...WAITING_FOR_WEATHER, text: `first block at ${clockTime(blockEnd, plan)}` };
  }
  const { freshSources: fresh, sources: all } = latest;
  if (fresh === 0) return { fill: 'yellow', shape: 'ring', text: latest.warning?.split('. ')[0] ?? '' };
  // A look ahead has no room for both a sky and a temperature beside its answer.
  const weather = looksAhead(plan) && latest.text ? { ...latest, temperature: null } : latest;
  const parts = [
    weatherText(weather, statusUnit, ' · ') || 'No condition',
    looksAhead(plan) ? answerOf(latest, plan) : amountOf(latest, statusUnit),
    all > 1 && (fresh === all ? `${all} sources` : `${fresh} of ${all} sources`),
    blockEnd !== null && `next at ${clockTime(blockEnd, plan)}`,
  ];
  return { fill: fresh === all ? 'green' : 'yellow', shape: 'dot', text: statusLine(parts) };
}

/** Inches go with Fahrenheit. Too little to show is left out. */
function amountOf({ precipitation = 0 }: Digest, statusUnit: AverageConfig['statusUnit']): string | false {
  const [unit, decimals] = statusUnit === '°F' ? (['in', 2] as const) : (['mm', 1] as const);
  const amount = round(fromReportUnit(precipitation, 'depth', unit), decimals);
  return amount > 0 && `${amount} ${unit}`;
}

function answerOf({ precipitating, precipitationStart }: Digest, plan: Plan): string {
  if (precipitationStart !== null) return `wet from ${clockTime(toTime(precipitationStart), plan)}`;
  if (precipitating === null) return 'forecast too short';
  return precipitating ? 'wet' : 'stays dry';
}

function clockTime(time: number, { settings, machineZone }: Plan): string {
  return toIso(toLocalClock(time, settings.timeZone ?? machineZone)).slice(11, 16);
}
