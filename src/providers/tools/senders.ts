import type { ReadContext } from './provider';
import type { Position } from './site';

/** A message that is in order but not for us, such as a neighbour's sensor. Nodes drop it quietly. */
export class Ignored extends Error {}

/** Whether the `sensorId` setting is empty, or holds one of the names that this sender goes by. */
export function isWanted(
  names: readonly (string | null)[],
  { sensorIds }: Pick<ReadContext, 'sensorIds'>,
): boolean {
  return sensorIds.length === 0 || names.some((name) => name && sensorIds.includes(name.toLowerCase()));
}

/** For a reply that covers many places: the nearest to the user, or else the first, with a warning. */
export function nearestPlace<Place>(
  places: readonly Place[],
  positionIn: (place: Place) => Position,
  context: ReadContext,
): Place | undefined {
  const { latitude, longitude } = context.position;
  if (latitude === null || longitude === null) {
    if (places.length > 1)
      context.warn(
        'The message covers several places. Set latitude and longitude. Then the nearest is read.',
      );
    return places[0];
  }
  const narrowing = Math.cos((latitude * Math.PI) / 180);
  const distanceTo = (place: Place): number => {
    const other = positionIn(place);
    const [north, east] = [
      (other.latitude ?? Infinity) - latitude,
      (other.longitude ?? Infinity) - longitude,
    ];
    return Math.hypot(north, east * narrowing);
  };
  return places.toSorted((a, b) => distanceTo(a) - distanceTo(b))[0];
}

/** Of the items in one message, those from the first wanted sender. A Report is about one place. */
export function fromOneSender<Item>(
  items: readonly Item[],
  senderOf: (item: Item) => string | null,
  context: ReadContext,
): [Item, ...Item[]] {
  const [first, ...others] = items.filter((item) => isWanted([senderOf(item)], context));
  if (first === undefined) throw new Ignored('Nothing in the message is from the sensorId that is set.');
  const alike = others.filter((item) => senderOf(item) === senderOf(first));
  if (alike.length < others.length)
    context.warn('Only the first of several senders was read. Set sensorId to choose one.');
  return [first, ...alike];
}
