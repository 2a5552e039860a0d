/**
 * A city page comes as XML or as GeoMet's JSON, with nearly the same names. The XML node makes a list of every
 * element, with its text in `_` and its attributes in `$`. GeoMet has `value`, and each value in `en` and `fr`.
 */
import { zoneOf } from '../../tools/site';
import { HOUR } from '../../../model/time';
import { fromDigits, statedTime } from '../../tools/times';
import { fieldsAt, isFields, textOf, valueAt } from '../../tools/values';

/** The elements, or the attribute, of that name. */
export function childrenOf(element: unknown, name: string): unknown[] {
  const found = fieldsAt(element)[name] ?? valueAt(element, '$', name) ?? [];
  return Array.isArray(found) ? found : [found];
}

export function elementAt(element: unknown, ...path: string[]): unknown {
  return path.reduce((parent, name) => childrenOf(parent, name)[0], element);
}

/** Null for an empty element. */
export function textAt(element: unknown, ...path: string[]): string | null {
  let found = elementAt(element, ...path);
  while (isFields(found)) found = found._ ?? found.value ?? found.en ?? found.fr;
  return textOf(found);
}

/** The XML gives each time twice: in UTC, and in the place's own zone. */
const isUtc = (dateTime: unknown): boolean => textAt(dateTime, 'zone') === 'UTC';

/** When the element was observed or issued, or what hour it is for. */
export function timeIn(element: unknown): number | null {
  const stamp =
    textAt(element, 'timestamp') ??
    textAt(element, 'dateTimeUTC') ??
    textAt(element, 'eventIssue') ??
    textAt(childrenOf(element, 'dateTime').find(isUtc), 'timeStamp');
  return statedTime(fromDigits(stamp));
}

export function zoneOfElement(element: unknown): string | null {
  const local = childrenOf(element, 'dateTime').find((dateTime) => !isUtc(dateTime));
  return zoneOf(null, textAt(local, 'UTCOffset'), HOUR);
}
