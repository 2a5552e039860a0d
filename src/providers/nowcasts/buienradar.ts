import { DAY, HOUR, MINUTE } from '../../model/time';
import { zoneOffset } from '../../model/zone';
import { numberOf } from '../tools/numbers';
import type { ReadContext, Reading } from '../tools/provider';

const ZONE = 'Europe/Amsterdam';
const OFFSETS = [HOUR, 2 * HOUR];
const STEP = 5 * MINUTE;
const START = /^[\d.,]{0,12}\|\d\d?:\d\d/;
const LINE = /^([\d.,]{0,12})\|([01]?\d|2[0-3]):([0-5]\d)$/;

/** The moment nearest to `near` when Dutch clocks show that time of day. They show some twice in October. */
function momentOf(clock: number, near: number): number | undefined {
  return OFFSETS.flatMap((offset) => {
    const time = clock - offset + Math.round((near - clock + offset) / DAY) * DAY;
    return zoneOffset(time, ZONE) === offset ? [time] : [];
  }).sort((a, b) => Math.abs(a - near) - Math.abs(b - near))[0];
}

/** The scale is logarithmic, but 0 is dry. */
function rateOf(value: number | null): number | null {
  return value && 10 ** ((value - 109) / 32);
}

/** Buienradar's raintext: lines of `value|HH:MM`, with no date. */
export function readRainText(text: string, context: ReadContext): Reading | null {
  if (!START.test(text)) return null;
  let expected = context.now;
  const minutely = text.split(/\s+/, DAY / STEP).flatMap((line) => {
    const [, value, hours, minutes] = LINE.exec(line) ?? [];
    const time = hours && momentOf(Number(hours) * HOUR + Number(minutes) * MINUTE, expected);
    if (!time) return [];
    expected = time + STEP;
    return { time, precipitationRate: rateOf(numberOf(value)) };
  });
  return { minutely, timeZone: ZONE };
}
