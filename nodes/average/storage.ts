import type { Averager } from '../../src/summary/running/averager';
import { placesOfVersion1 } from '../../src/summary/running/migration';
import { type PlacesStorage, placesStorage } from '../shared/storage/places';
import type { AverageConfig } from './config';

export function storageOf(
  averager: Averager,
  { store, contextStore }: Pick<AverageConfig, 'store' | 'contextStore'>,
): PlacesStorage {
  return {
    ...placesStorage(averager, { extension: 'json', version: 2 }, (places, version) =>
      version === 1 ? placesOfVersion1(places, averager.plan.settings.timeZone) : places,
    ),
    keepIn: store === 'context' ? { contextKey: 'windows', store: contextStore || undefined } : store,
  };
}
