import { createHash } from 'node:crypto';
import { Cache } from '../../src/fetch/cache';
import type { Client } from '../../src/fetch/client';
import { isSavedClient, type SavedClient } from '../../src/fetch/saved';
import { attempt } from '../../src/model/result';
import { isFields } from '../../src/providers/tools/values';
import type { Format } from '../shared/storage/format';
import type { StoreOptions } from '../shared/storage/store';
import type { ProxyFinder } from './proxy';

interface Saved {
  /** A hash of the contact and the proxies. When they change, what failed for them is worth another try. */
  readonly identity: string;
  readonly clients: Readonly<Record<string, SavedClient>>;
}

const FORMAT: Format<Saved> = {
  extension: 'fetch.json',
  version: 1,
  read: ({ identity, clients }) =>
    typeof identity === 'string' && isFields(clients) && Object.values(clients).every(isSavedClient)
      ? ({ identity, clients } as Saved)
      : null,
};

export const keyOf = ({ settings: { service, base, station } }: Client): string =>
  `${service.id} ${base} ${station}`.trim();

export function storageOf(
  clients: readonly Client[],
  contact: string,
  proxyFor: ProxyFinder,
): StoreOptions<Saved> {
  const proxies = clients.flatMap(
    ({ settings }) => attempt(() => proxyFor(new URL(settings.base))?.href).val ?? [],
  );
  // Four digits show a change, and are too few to give a proxy's password away.
  const identity = createHash('sha256')
    .update([contact, ...new Set(proxies)].join())
    .digest('hex')
    .slice(0, 4);
  return {
    format: FORMAT,
    pace: { bytesPerDay: 4_000_000 },
    save: () => ({
      identity,
      clients: Object.fromEntries(clients.map((client) => [keyOf(client), client.cache.saved])),
    }),
    restore(saved) {
      for (const client of clients) {
        client.cache = new Cache(saved.clients[keyOf(client)]);
        if (saved.identity !== identity) client.cache.forgetFailures();
      }
    },
  };
}
