import { MINUTE } from '../model/time';
import { backOff, type Failure } from './failures';
import type { CacheEntry, Reply, SavedClient } from './saved';

/** A time that lies further ahead than this shows that the clock has been set back. */
const CLOCK_SLACK = 10 * MINUTE;

type FailureTimes = Readonly<Record<'now' | 'retryAfter' | 'lifetime' | 'chance', number>>;

const isAhead = (time: number, now: number): boolean => time > now + CLOCK_SLACK;

/** A service's last replies and failures, and when each of its endpoints may be asked again. */
export class Cache {
  constructor(readonly saved: SavedClient = { entries: {}, pause: null }) {}

  entryOf(name: string, url: string): CacheEntry | undefined {
    const entry = this.saved.entries[name];
    return entry?.url === url ? entry : undefined;
  }

  pauseAt(now: number): SavedClient['pause'] {
    const { pause } = this.saved;
    return pause && now < pause.until && !isAhead(pause.from, now) ? pause : null;
  }

  /** When it is next to be asked, pauses aside. A good reply is kept for `interval` at least. */
  dueAt(entry: CacheEntry | undefined, interval: number, now: number): number {
    if (!entry || isAhead(entry.askedAt, now)) return -Infinity;
    return entry.failure ? entry.waitUntil : Math.max(entry.waitUntil, entry.askedAt + interval);
  }

  succeed(name: string, url: string, reply: Reply, wait: number): void {
    this.saved.entries[name] = { url, askedAt: reply.at, waitUntil: reply.at + wait, reply, failure: null };
    this.saved.pause = null;
  }

  /** `retryAfter` holds for the whole service, and `lifetime` for this endpoint. `chance` is from 0 to 1. */
  fail(
    name: string,
    url: string,
    failure: Failure,
    { now, retryAfter, lifetime, chance }: FailureTimes,
  ): void {
    const before = this.entryOf(name, url);
    const { kind } = failure;
    const isAbsent = kind === 'absent';
    const isInRow = before?.failure && (before.failure.kind === 'absent') === isAbsent;
    const count = isInRow ? before.failure!.count + 1 : 1;
    const waitUntil = now + Math.max(backOff(failure, count, chance), retryAfter, lifetime);
    const reply = isAbsent ? null : (before?.reply ?? null);
    this.saved.entries[name] = { url, askedAt: now, waitUntil, reply, failure: { ...failure, count } };
    if (retryAfter > 0) this.pause(now, waitUntil, { ...failure, kind: 'throttled' });
    else if (kind === 'throttled' || kind === 'forbidden') this.pause(now, waitUntil, failure);
    // The pause stays short, so that one endpoint that always hangs does not keep the others from their turn.
    else if (kind === 'unreachable') this.pause(now, now + backOff(failure, 1, 0), failure);
  }

  /** For when the user has changed the contact or the proxy. A wait that the service asked for still stands. */
  forgetFailures(): void {
    const { entries, pause } = this.saved;
    if (pause?.failure.kind !== 'throttled') this.saved.pause = null;
    for (const [name, entry] of Object.entries(entries))
      if (entry.failure && entry.failure.kind !== 'absent')
        entries[name] = { ...entry, waitUntil: entry.askedAt };
  }

  private pause(from: number, until: number, failure: Failure): void {
    this.saved.pause = { from, until, failure };
  }
}
