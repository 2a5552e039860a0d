/** A station's rain: the running counter, and whether anything falls. */
import type { Rainfall } from '../summary/rain/rainfall';
import type { Readings } from './readings';
import { FALLING_FLAGS } from './on-off';

export interface Falling {
  /** In mm/h; null where only an on/off sensor tells. */
  readonly rate: number | null;
  /** Rain is measured or felt just now. */
  readonly isWet: boolean;
  /** It stays true between the tips of a bucket in drizzle. */
  readonly isFalling: boolean;
  readonly time: number;
}

const RAIN_FIELDS = [
  'precipitation',
  'precipitationToday',
  'precipitationTotal',
  'precipitationRate',
] as const;

/**
 * Puts the counter and today's rain in place of the gauges' own amounts, so that no amount is sent twice. Gives
 * null where nothing tells whether it is wet.
 */
export function countRain(readings: Readings, rain: Rainfall, now: number, zone: string): Falling | null {
  const time = RAIN_FIELDS.reduce(
    (newest, field) => Math.max(newest, readings.get(field)?.time ?? newest),
    -Infinity,
  );
  const ownRate = readings.get('precipitationRate');
  const put = (field: (typeof RAIN_FIELDS)[number], value: number | null): void => {
    if (value === null) readings.delete(field);
    else readings.set(field, { value, time, isChosen: false });
  };
  let isBetweenTips = false;
  if (time > -Infinity) {
    put('precipitation', null);
    put('precipitationTotal', rain.total(now));
    put('precipitationToday', rain.today(now, zone));
    const spell = ownRate ? null : rain.gaugedAt(now);
    if (spell) put('precipitationRate', spell.rate);
    isBetweenTips = spell?.isFalling ?? rain.sources.all.some(({ tips }) => tips.isDrizzling(now));
  }

  const rate = readings.get('precipitationRate');
  const switches = FALLING_FLAGS.map((name) => readings.get(name)?.value);
  const isSensorWet = switches.includes(1);
  // A sensor for snow that is off says nothing of rain.
  const isDry = !isSensorWet && (switches[0] === 0 || switches[1] === 0);
  if (!rate && !isSensorWet && !isDry) return null;
  const isMeasured = (rate?.value ?? 0) > 0;
  return {
    rate: rate?.value ?? null,
    isWet: isMeasured || isSensorWet,
    isFalling: isMeasured || isSensorWet || (isBetweenTips && !isDry),
    time: rate && !isSensorWet && (isMeasured || !isDry) ? rate.time : now,
  };
}
