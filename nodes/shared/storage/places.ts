import type { Places, StoredPlaces } from '../../../src/summary/running/places';
import type { Format } from './format';
import { Journal } from './journal';
import type { StoreOptions } from './store';

interface Kept {
  readonly places: StoredPlaces;
}

export type PlacesStorage = StoreOptions<Kept> & { readonly journal: Journal<unknown> };

/** Keeps places as a snapshot and a journal that follows it. The version is that of both. */
export function placesStorage(
  places: Places<unknown>,
  file: Pick<Format<Kept>, 'extension' | 'version'>,
  migrate: (kept: StoredPlaces, version: number) => StoredPlaces = (kept) => kept,
): PlacesStorage {
  const read: Format<Kept>['read'] = (kept, version) =>
    Array.isArray(kept.places) ? { places: migrate(kept.places, version) } : null;
  return {
    format: { ...file, hasChecksum: true, read },
    save: () => (places.byName.size > 0 ? { places: places.save() } : null),
    restore: (kept) => places.restore(kept.places),
    journal: new Journal(places),
  };
}
