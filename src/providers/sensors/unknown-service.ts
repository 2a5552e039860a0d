/**
 * Tells the reply of a service that is not read from a flat object or a sensor's JSON. It may share a few names
 * with them, but not their units or its time, so it is refused as a whole.
 *
 * A user's own object tells the weather in a Report's names, and adds labels such as `icon` or `city`. A service
 * tells most of it in names of its own.
 */
import { isFlatKey } from '../own/flat';
import { isNumber, numberOf, unitWrittenIn } from '../tools/numbers';
import type { ReadContext } from '../tools/provider';
import { type Fields, isFields, textOf } from '../tools/values';
import type { OtherKey, KeyScan } from './keys';

/** Services describe the sky and the chances, and sensors do not. */
const DESCRIPTION =
  /icon|picto|symbol|summary|descr|phrase|condition|forecast|prob(?!e)|chance|cloud(?:s|iness|_?(?:cover|rate|pct|area))|^(?:text|pop|snow|cloud|hourly|daily|sky_?(?:con|code|text)?|wx.*|weather(?!_?station).*)$/i;
/** Services date what they observed or forecast under names of their own. */
const OWN_TIME = /^(?:obs|report|fcst|forecast|valid|issue|start|applicable).*(?:time|date|d_?at)|^dt$/i;
/** What users keep beside the weather for a display. */
const LABEL =
  /^(?:icon|summary|description|text|weather)$|^(?:city|country|province|region)|sunrise|sunset|moon/i;
const LEGAL_NOTICE = /^(?:attribution|copyright|licen[cs]e|disclaimer)/i;
/** Weather that has no subject in a sensor's vocabulary. */
const OTHER_WEATHER = /^vis|snow|ozone|thunder/i;

/** A wrong guess at these costs more, so less is needed for a refusal. */
const OFTEN_IN_OTHER_UNITS = ['windSpeed', 'windGust', 'visibility', 'cloudCover'];
/** With fewer names of its own, an object is taken for the user's. */
const LEAST_OWN_NAMES = 3;
/** With this many it is a service's, however many of a Report's it has too. */
const MANY_OWN_NAMES = 6;
/** Even in thick fog, one sees further than this. */
const LEAST_METRES_SEEN = 20;

const hasRows = (raw: unknown): boolean => Array.isArray(raw) && isFields(raw[0]);
const hasKey = ({ keys }: KeyScan, pattern: RegExp): boolean => keys.some(({ key }) => pattern.test(key));

const bareNumberOf = (raw: unknown): number | null => (unitWrittenIn(raw) === '' ? numberOf(raw) : null);
const hasDoubtfulUnit = (fields: Fields): boolean =>
  OFTEN_IN_OTHER_UNITS.some((name) => bareNumberOf(fields[name]) !== null);

/** Whether a sensor would not send it. */
function isOfService({ key, raw }: OtherKey): boolean {
  if (hasRows(raw) || (isFields(raw) && /current|^now$/i.test(key))) return true;
  return [DESCRIPTION, OWN_TIME, LABEL, LEGAL_NOTICE].some((pattern) => pattern.test(key));
}

/** Whether it tells the weather or its time, in a name that a Report does not have. */
function isOwnName(other: OtherKey): boolean {
  return (
    !LABEL.test(other.key) && (other.isMeasurement || isOfService(other) || OTHER_WEATHER.test(other.key))
  );
}

/** Such as `{ code: 200, data: {…} }`, where the code is that of the request. */
function isEnvelope(fields: Fields, { values }: KeyScan): boolean {
  if (!isNumber(textOf(fields.code) ?? '') || values.some(({ key }) => isFlatKey(key))) return false;
  return Object.entries(fields).some(([key, raw]) => !isFlatKey(key) && (isFields(raw) || hasRows(raw)));
}

/** A humidity from 0 to 1, or a visibility in kilometres or miles, shows that the units are not a Report's. */
function hasOwnScale({ humidity, visibility }: Fields, { units }: ReadContext): boolean {
  const isBelow = (raw: unknown, limit: number): boolean => (bareNumberOf(raw) || limit) < limit;
  return isBelow(humidity, 1) || (units !== 'imperial' && isBelow(visibility, LEAST_METRES_SEEN));
}

/** Many services give the sky as a number of their own and its `text`. */
function hasOwnCode(fields: Fields, context: ReadContext): boolean {
  const code = textOf(fields.code) ?? '';
  return 'text' in fields && !('condition' in fields) && isNumber(code) && !context.isCode(code);
}

/** Whoever writes a flat object knows this name, so here any other of a Report's names is a coincidence. */
function misnamesTemperature(fields: Fields, { values }: KeyScan): boolean {
  return (
    !('temperature' in fields || 'condition' in fields) && values.some(({ field }) => field === 'temperature')
  );
}

function isInOwnNames(fields: Fields, scan: KeyScan): boolean {
  const ownNames = scan.keys.filter(isOwnName).length;
  const reportNames = Object.keys(fields).filter(isFlatKey).length;
  const least = LEAST_OWN_NAMES + (hasDoubtfulUnit(fields) || hasKey(scan, OWN_TIME) ? 0 : 1);
  return ownNames >= MANY_OWN_NAMES || (ownNames >= least && ownNames > reportNames);
}

/** How likely the object is to be a service's reply, judged by how much of it is in a service's words. */
export function serviceLikelihoodOf(
  fields: Fields,
  scan: KeyScan,
  context: ReadContext,
): 'none' | 'possible' | 'certain' {
  if (!('condition' in fields) && (isEnvelope(fields, scan) || Array.isArray(fields.temperature)))
    return 'certain';
  if (!scan.keys.some(isOfService)) {
    // A network's record of a station looks like a sensor's JSON, but says which station it is and where.
    const isRecord = hasKey(scan, /^station/i) && ('lat' in fields || 'latitude' in fields);
    if (isRecord && hasDoubtfulUnit(fields) && isInOwnNames(fields, scan)) return 'certain';
    return scan.unknownCount > 2 * scan.values.length + 1 ? 'possible' : 'none';
  }
  const isCertain =
    !Object.keys(fields).some((key) => isFlatKey(key) && key !== 'time') ||
    isInOwnNames(fields, scan) ||
    hasOwnCode(fields, context) ||
    (hasDoubtfulUnit(fields) &&
      (hasOwnScale(fields, context) || misnamesTemperature(fields, scan) || hasKey(scan, LEGAL_NOTICE)));
  return isCertain ? 'certain' : 'possible';
}

/** For an object that may as well be a service's as the user's. It is read, so the guess is made known. */
export function warnOfDoubtfulWind(fields: Fields, scan: KeyScan, context: ReadContext): void {
  const isGuessed =
    bareNumberOf(fields.windSpeed) !== null && context.units === null && !hasKey(scan, /unit/i);
  if (isGuessed && scan.keys.some((other) => isOfService(other) && isOwnName(other)))
    context.warn('windSpeed was taken as m/s. Set units, or add its unit, as in "18 km/h".');
}

export function unknownServiceError(): Error {
  return new Error(
    "This service's reply is not read. Copy its values to a new object. Give them a Report's names and units, " +
      'such as condition, temperature and windSpeed.',
  );
}
