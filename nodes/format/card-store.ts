import { MINUTE } from '../../src/model/time';
import type { CardMemory, StoredCardMemory } from '../../src/targets/card/memory';
import type { NodeParts } from '../shared/register';
import type { Format } from '../shared/storage/format';
import { openStore, type Store } from '../shared/storage/store';
import type { CardRules } from './card-rules';

interface Saved {
  readonly memory: StoredCardMemory | null;
  readonly relayedRules: readonly string[];
}

// It holds ledgers, so a change to their stored form needs a new version here too.
const FORMAT: Format<Saved> = {
  extension: 'card.json',
  version: 1,
  hasChecksum: true,
  read: ({ memory, relayedRules }) => ({ memory, relayedRules }) as Saved,
};

/** A crash costs the card only its last hour or so, which is not worth wearing out an SD card for. */
const PACE = { ordinary: 30 * MINUTE, bytesPerDay: 4_000_000 };

export function openCardStore(parts: NodeParts<unknown>, memory: CardMemory, rules: CardRules): Store<Saved> {
  return openStore(parts, {
    format: FORMAT,
    pace: PACE,
    save() {
      const saved = { memory: memory.save(), relayedRules: [...rules.relayed] };
      return saved.memory || saved.relayedRules.length > 0 ? saved : null;
    },
    restore(saved) {
      if (saved.memory) memory.restore(saved.memory);
      rules.relayed = new Set(saved.relayedRules);
    },
  });
}
