/** Tells spikes and stuck sensors from weather. The steps are those of the WMO's guidelines and of MADIS. */
import { DAY, HOUR, MINUTE, SECOND } from '../model/time';
import type { SensorField } from './rows';

export interface TimedValue {
  readonly value: number;
  readonly time: number;
}

/** The most that a field changes in a minute, and in an hour. Wind and rain have none, so they never wait. */
const STEPS: Partial<Record<SensorField, readonly [number, number]>> = {
  temperature: [3, 19],
  dewPoint: [5, 19],
  humidity: [15, 50],
  pressure: [2, 10],
  stationPressure: [2, 10],
};
/** Radio sensors send each packet several times, which confirms nothing. */
const REPEAT_WITHIN = 3 * SECOND;
/** A squall may change the air by this many of the usual steps. */
const SQUALL_STEPS = 3;

/** The change between two readings, as a multiple of the most that is usual in the time between them. */
function stepsBetween(
  [inMinute, inHour]: readonly [number, number],
  from: TimedValue,
  to: TimedValue,
): number {
  const minutes = Math.max((to.time - from.time) / MINUTE, 1);
  const limit = inMinute * minutes ** (Math.log(inHour / inMinute) / Math.log(60));
  return Math.abs(to.value - from.value) / limit;
}

/** Whether a reading follows from the one that is held, or confirms the doubtful one before it. */
export function isCredible(
  field: SensorField,
  reading: TimedValue,
  held: TimedValue,
  unconfirmed: TimedValue | null,
): boolean {
  const step = STEPS[field];
  if (!step || stepsBetween(step, held, reading) <= 1) return true;
  if (!unconfirmed) return false;
  if (reading.value === unconfirmed.value && reading.time - unconfirmed.time < REPEAT_WITHIN) return false;
  // In a squall each reading is far from the last, but all go the same way.
  const goesOn = (reading.value - unconfirmed.value) * (unconfirmed.value - held.value) > 0;
  return stepsBetween(step, unconfirmed, reading) <= (goesOn ? SQUALL_STEPS : 1);
}

/** A sensor that repeats exactly this value for so long is stuck. The limits leave much room for still weather. */
export function stuckAfter(field: SensorField, value: number): number {
  switch (field) {
    case 'temperature':
    case 'pressure':
    case 'stationPressure':
      // A sensor that sends whole numbers hides the small changes.
      return Number.isInteger(value) ? 20 * HOUR : 12 * HOUR;
    case 'humidity':
      return value < 95 ? DAY : Infinity;
    case 'windSpeed':
    case 'windGust':
      return value > 0 ? 12 * HOUR : 4 * DAY;
    case 'solarRadiation':
    case 'illuminance':
    case 'precipitationRate':
      return value > 0 ? DAY : Infinity;
    default:
      return Infinity;
  }
}
