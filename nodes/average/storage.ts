import type { Averager, StoredPlaces } from '../../src/summary/running/averager';
import type { Format } from '../shared/storage/format';
import { Journal } from '../shared/storage/journal';
import type { StoreOptions } from '../shared/storage/store';
import type { AverageConfig } from './config';

interface Windows {
  readonly places: StoredPlaces;
}

/** The version is that of the snapshot and of the journal that follows it. */
const FORMAT: Format<Windows> = {
  extension: 'json',
  version: 1,
  hasChecksum: true,
  read: ({ places }) => (Array.isArray(places) ? { places } : null),
};

export function storageOf(
  averager: Averager,
  { store, contextStore }: Pick<AverageConfig, 'store' | 'contextStore'>,
): StoreOptions<Windows> & { journal: Journal<unknown> } {
  return {
    format: FORMAT,
    save: () => (averager.places.size > 0 ? { places: averager.save() } : null),
    restore: ({ places }) => averager.restore(places),
    journal: new Journal(averager),
    keepIn: store === 'context' ? { contextKey: 'windows', store: contextStore || undefined } : store,
  };
}
