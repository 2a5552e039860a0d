import { rainfallOfVersion1, type SourceOfVersion1 } from '../rain/version-1';
import type { StoredPlaces } from './places';
import type { StoredAverage } from './running-average';

/** Version 2 keeps a place's rain apart from its sources. All else that it added is optional. */
export function placesOfVersion1(places: StoredPlaces, timeZone: string | null): StoredPlaces {
  return places.map(([name, stored]) => {
    const place = stored as StoredAverage;
    const sources: SourceOfVersion1[] = place.ledger.sources;
    return [name, { ...place, ledger: { ...place.ledger, rainfall: rainfallOfVersion1(sources, timeZone) } }];
  });
}
