import { HOUR, MINUTE } from '../../model/time';
import type { Convert } from '../tools/field-map';
import { measure, unitNamed } from '../tools/numbers';
import type { Entry } from '../tools/provider';
import { timeOf } from '../tools/times';
import { type Fields, fieldsAt, valueAt } from '../tools/values';

const QUARTER = 15 * MINUTE;

/** Each amount in `minutely_15` is the sum of the quarter of an hour before its time. */
export function openMeteoNowcast(reply: Fields, zone: string, convert: Convert): Entry[] {
  const { time: ends, precipitation: amounts } = fieldsAt(reply.minutely_15);
  if (!Array.isArray(ends) || !Array.isArray(amounts)) return [];
  const unit = unitNamed('depth', valueAt(reply.minutely_15_units, 'precipitation'));
  return Array.from(ends, (text, index) => {
    const end = timeOf(text, zone);
    const raw: unknown = amounts[index];
    const amount = unit ? measure(raw, 'depth', unit) : convert(raw, 'depth', 'precipitation');
    return { time: end && end - QUARTER, precipitationRate: amount && amount * (HOUR / QUARTER) };
  });
}
