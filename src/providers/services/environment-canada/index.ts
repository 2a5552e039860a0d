import { likelyZone, localDate } from '../../../model/zone';
import type { AlertEntry, Provider, ReadContext, Reading } from '../../tools/provider';
import { nearestPlace } from '../../tools/senders';
import { type Position, positionOf, positionOfFeature } from '../../tools/site';
import { fromDigits, timeOf } from '../../tools/times';
import { fieldsAt, isFields, rowsAt, valueAt } from '../../tools/values';
import { codes } from './codes';
import { childrenOf, elementAt, textAt, timeIn, zoneOfElement } from './elements';
import { daysOf, entryOf } from './entries';

const SEVERITY_OF_COLOUR = new Map<unknown, string>(
  Object.entries({
    yellow: 'moderate',
    jaune: 'moderate',
    orange: 'severe',
    red: 'extreme',
    rouge: 'extreme',
  }),
);
const PARTS = ['currentConditions', 'forecastGroup', 'hourlyForecastGroup'];
const ENDED = /\b(?:ended|termin)/i;

/** The XML has one element for each item, and GeoMet a list under the plural. */
const itemsOf = (group: unknown, name: string): unknown[] => [
  ...childrenOf(group, name),
  ...childrenOf(group, `${name}s`),
];

/** From "49.88N" and "97.15W", which is "97,15O" in French. */
function positionOfName(name: unknown): Position {
  const signed = (key: string): string | undefined =>
    textAt(name, key)
      ?.replace(/^(.{1,12})[SWO]$/, '-$1')
      .replace(/[NE]$/, '');
  return positionOf({ lat: signed('lat'), lon: signed('lon') });
}

function alertsOf(page: unknown): AlertEntry[] | undefined {
  if (valueAt(page, 'warnings') === undefined) return undefined;
  return childrenOf(page, 'warnings')
    .flatMap((warning) => (textAt(warning, 'description') ? [warning] : childrenOf(warning, 'event')))
    .filter((event) => !ENDED.test(`${textAt(event, 'type')} ${textAt(event, 'description')}`))
    .map((event) => ({
      event: textAt(event, 'description'),
      severity: SEVERITY_OF_COLOUR.get(textAt(event, 'alertColourLevel')?.toLowerCase()),
      from: timeIn(event) || null,
      to: timeOf(fromDigits(textAt(event, 'expiryTime'))),
    }));
}

function readPage(page: unknown, position: Position, context: ReadContext): Reading {
  const [present, days, hours] = PARTS.map((name) => elementAt(page, name));
  const timeZone = [days, present, page].map(zoneOfElement).find(Boolean);
  const zone = timeZone ?? likelyZone(position.longitude, context.timeZone, context.now) ?? 'UTC';
  const issueDay = Date.parse(localDate(timeIn(days) || context.now, zone));
  // Where the station is silent, the element is there but empty.
  const isObserved = isFields(present) && Object.keys(present).length > 0;
  return {
    current: isObserved ? entryOf(present, context) : null,
    hourly: itemsOf(hours, 'hourlyForecast').map((hour) => entryOf(hour, context)),
    daily: daysOf(itemsOf(days, 'forecast'), issueDay, context),
    alerts: alertsOf(page),
    ...position,
    timeZone,
  };
}

function isCity(feature: unknown): boolean {
  const properties = fieldsAt(feature, 'properties');
  return PARTS.some((name) => name in properties);
}

function read(payload: unknown, context: ReadContext): Reading | null {
  const { siteData, features } = fieldsAt(payload);
  if (isFields(siteData))
    return readPage(siteData, positionOfName(elementAt(siteData, 'location', 'name')), context);
  if (!isCity(valueAt(features, 0) ?? payload)) return null;
  const city = isCity(payload) ? payload : nearestPlace(rowsAt(features), positionOfFeature, context);
  return readPage(valueAt(city, 'properties'), positionOfFeature(city), context);
}

export const environmentCanada: Provider = {
  id: 'environment-canada',
  name: 'Environment Canada',
  codes,
  read,
};
