/** Objects of no known format: flat ones with a Report's names, and the JSON of hand-made sensors. */
import { isMeasurementName } from '../../model/measurements';
import { isFlatKey, readFlat, warnOfMisnamed } from '../own/flat';
import type { Entry, ReadContext, Reading } from '../tools/provider';
import { deviceTimeOf, isUptime, timeOf } from '../tools/times';
import { type Fields, isFields } from '../tools/values';
import { isOnlyOutdoors } from './fields';
import { serviceLikelihoodOf, unknownServiceError, warnOfDoubtfulWind } from './unknown-service';
import { type KeyedValue, scanKeys } from './keys';
import { checkPlace, placeOfHandMade, refuseElsewhere } from './places';
import { entryOf } from './values';

export function readPlainObject(fields: Fields, context: ReadContext): Reading | null {
  const hasConditionOrForecast = 'condition' in fields || 'code' in fields || 'forecast' in fields;
  if (
    Object.keys(fields).every(isFlatKey) &&
    (hasConditionOrForecast || !Object.values(fields).some(hasUnit))
  )
    return hasConditionOrForecast ? readFlat(fields, context) : readMeasured(fields, context);

  const found = scanKeys(fields, context);
  const likelihood = serviceLikelihoodOf(fields, found, context);
  // What has no weather that could be misread is refused like any other data, as it may be an error reply.
  if (likelihood === 'certain') {
    if (found.values.length === 0) return null;
    throw unknownServiceError();
  }
  warnOfDoubtfulWind(fields, found, context);
  const trusted = likelihood === 'none' ? found.values : found.values.filter(({ key }) => isFlatKey(key));
  const isSensorJson = !hasConditionOrForecast && trusted.some(({ key }) => !isFlatKey(key));

  // Beside a condition, the warning that gives the right name says all that is needed of `wind_speed`.
  const named = hasConditionOrForecast
    ? readValues(
        trusted.filter(({ key }) => key !== 'wind_speed' || context.units),
        context,
      )
    : readDeviceValues(isSensorJson ? trusted.map(withStationPressure) : trusted, fields, context);
  const flat = readFlat(
    hasConditionOrForecast ? fields : withoutUptime(fields, isSensorJson, context),
    context,
  );
  if (!flat && trusted.length === 0) return null;
  const current = { ...flat?.current, ...named, flags: { ...named.flags, ...flat?.current?.flags } };
  if (isSensorJson) current.time = timeIn(fields, context) ?? localTimeIn(fields, context);
  warnOfMisnamed(fields, current, context);
  return { ...flat, current: flat?.current || trusted.length > 0 ? current : null };
}

const hasUnit = (raw: unknown): boolean => isFields(raw) && 'value' in raw && 'unit' in raw;

/** Reads an object with only a Report's names. A topic of one level, such as "office", is the name of a place and not of a room. */
function readMeasured(fields: Fields, context: ReadContext): Reading | null {
  const reading = readFlat(withoutUptime(fields, false, context), context);
  if (reading?.current && context.topic?.includes('/') && !('source' in fields))
    checkPlace(reading.current, fields, context);
  return reading;
}

function withoutUptime(fields: Fields, isSensorJson: boolean, { now }: ReadContext): Fields {
  return isSensorJson || isUptime(fields.time, now) ? { ...fields, time: null } : fields;
}

const withStationPressure = (value: KeyedValue): KeyedValue =>
  value.key === 'pressure' ? { ...value, field: 'stationPressure' } : value;

export function timeIn(fields: Fields, { now }: Pick<ReadContext, 'now'>): number | null {
  return deviceTimeOf(
    fields.time ?? fields.timestamp ?? fields.ts ?? fields.datetime ?? fields.last_seen,
    now,
  );
}

/** Beside a Report's names, a `time` with no zone is local as in any flat object. A sensor's clock is less sure. */
function localTimeIn(fields: Fields, context: ReadContext): number | null {
  if (context.isStation || typeof fields.time !== 'string' || !Object.keys(fields).some(isMeasurementName))
    return null;
  return deviceTimeOf(timeOf(fields.time, context.timeZone), context.now);
}

/** Throws if none of the values is measured outdoors. */
function readDeviceValues(values: readonly KeyedValue[], fields: Fields, context: ReadContext): Entry {
  const { topic } = context;
  const isWeather = ({ field, place }: KeyedValue): boolean =>
    place === 'outdoors' || (place === null && isOnlyOutdoors(field));
  const isElsewhere =
    placeOfHandMade(fields, context) === 'elsewhere' || values.every(({ place }) => place === 'elsewhere');
  if (values.length > 0 && isElsewhere && !values.some(isWeather)) refuseElsewhere([topic], context);
  return readValues(values, context);
}

/** Where several values are for one field, one named for outdoors wins, then a Report's own name, then one with a unit. */
function readValues(values: readonly KeyedValue[], context: ReadContext): Entry {
  const rank = ({ place, key, unit }: KeyedValue): number =>
    place === 'outdoors' ? 3 : isMeasurementName(key) ? 2 : Number(unit !== '');
  const best = new Map<string, KeyedValue>();
  for (const value of values) {
    const rival = best.get(value.field);
    if (value.place !== 'elsewhere' && (!rival || rank(value) > rank(rival))) best.set(value.field, value);
  }
  return Object.assign(
    {},
    ...[...best.values()].map((value) => entryOf(value.field, value, context)),
  ) as Entry;
}
