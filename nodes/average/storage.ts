import type { Averager } from '../../src/summary/running/averager';
import { type PlacesStorage, placesStorage } from '../shared/storage/places';
import type { AverageConfig } from './config';

export function storageOf(
  averager: Averager,
  { store, contextStore }: Pick<AverageConfig, 'store' | 'contextStore'>,
): PlacesStorage {
  return {
    ...placesStorage(averager, { extension: 'json', version: 1 }),
    keepIn: store === 'context' ? { contextKey: 'windows', store: contextStore || undefined } : store,
  };
}
