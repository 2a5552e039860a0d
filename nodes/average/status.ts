import type { NodeStatus } from 'node-red';
import type { Summary } from '../../src/model/report';
import { toIso, toTime } from '../../src/model/time';
import { zoneOffset } from '../../src/model/zone';
import type { Averager } from '../../src/summary/running/averager';
import type { Place } from '../../src/summary/running/place';
import { looksAhead, type Plan } from '../../src/summary/running/plan';
import { isFresh } from '../../src/summary/window';

const waiting = (text: string): NodeStatus => ({ fill: 'grey', shape: 'ring', text });

export function statusOf({ places, plan }: Averager, now: number): NodeStatus {
  const [first] = places.values();
  if (first === undefined) return waiting('waiting for weather');
  if (places.size === 1) return statusOfPlace(first, plan, now);
  const stale = [...places.values()].filter(({ latest }) => latest !== null && !isFresh(latest)).length;
  if (stale === 0) return { fill: 'green', shape: 'dot', text: `${places.size} places` };
  return { fill: 'yellow', shape: 'ring', text: `${places.size} places, ${stale} with no fresh data` };
}

function statusOfPlace(place: Place, plan: Plan, now: number): NodeStatus {
  const { latest } = place;
  const blockEnd = place.blockEnd(now);
  if (latest === null)
    return waiting(blockEnd === null ? 'waiting for weather' : `until ${clockTime(blockEnd, plan)}`);
  if (!isFresh(latest))
    return { fill: 'yellow', shape: 'ring', text: latest.warnings[0]?.split('. ')[0] ?? '' };
  const fresh = latest.sources.filter((source) => source.fresh).length;
  const all = latest.sources.length;
  const parts = [
    latest.condition === null ? 'No condition' : latest.text,
    looksAhead(plan) ? answerOf(latest, plan) : temperatureOf(latest),
    all > 1 && (fresh === all ? `${all} sources` : `${fresh} of ${all} sources`),
    blockEnd !== null && `next at ${clockTime(blockEnd, plan)}`,
  ];
  return { fill: fresh === all ? 'green' : 'yellow', shape: 'dot', text: parts.filter(Boolean).join(' · ') };
}

function temperatureOf({ temperature }: Summary): string | null {
  return temperature === null ? null : `${temperature.toFixed(1)} °C`;
}

function answerOf({ flags, precipitationStart }: Summary, plan: Plan): string {
  if (precipitationStart !== null) return `wet from ${clockTime(toTime(precipitationStart), plan)}`;
  if (flags.precipitating === null) return 'forecast too short';
  return flags.precipitating ? 'wet' : 'stays dry';
}

function clockTime(time: number, { rules, machineZone }: Plan): string {
  return toIso(time + zoneOffset(time, rules.timeZone ?? machineZone)).slice(11, 16);
}
