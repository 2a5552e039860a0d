import { DAY, HOUR } from '../../model/time';
import { zoneOffset } from '../../model/zone';
import { type Span, Spans } from '../ledger/spans';

export interface StoredBlocks {
  /** Any time within the open block. */
  openAt: number | null;
  sent: Span[];
}

/** A clock that jumps leaves a gap in what was sent. This many stretches are remembered. */
const MOST_SENT_SPANS = 16;
const LONGEST_CLOCK_CHANGE = 2 * HOUR;

/** The first moment after `time` when the zone's clocks show a multiple of `length` since midnight. */
function nextBoundary(time: number, length: number, zone: string): number {
  const offset = zoneOffset(time, zone);
  const midnight = Math.floor((time + offset) / DAY) * DAY;
  const clock = midnight + Math.min((Math.floor((time + offset - midnight) / length) + 1) * length, DAY);
  const boundary = clock - offset;
  const offsetThen = zoneOffset(boundary, zone);
  if (offsetThen === offset || ((boundary + offsetThen) % DAY) % length === 0) return boundary;
  // The clocks change on the way. If they skip that reading, the block ends without it.
  const shifted = clock - offsetThen;
  return shifted > time && zoneOffset(shifted, zone) === offsetThen ? shifted : boundary;
}

export function blockAt(time: number, length: number, zone: string): Span {
  let from = time - length - LONGEST_CLOCK_CHANGE;
  let to = nextBoundary(from, length, zone);
  while (to <= time) [from, to] = [to, nextBoundary(to, length, zone)];
  return [from, to];
}

/** Which block is open, and which were sent. Boundaries come from the clock alone, never from a timer. */
export class Blocks {
  private open: Span | null = null;
  private readonly sent = new Spans();

  constructor(
    private readonly length: number,
    private readonly zone: string,
  ) {}

  /** The open block. A clock that was set back opens an earlier one. */
  current(now: number): Span {
    if (this.open === null || now < this.open[0]) this.open = blockAt(now, this.length, this.zone);
    return this.open;
  }

  after(end: number): Span {
    return [end, nextBoundary(end, this.length, this.zone)];
  }

  /** Yields each block that is over by `now` and was not sent. Of several empty blocks in a row, it yields the first. */
  *close(now: number, data: Spans): Generator<Span> {
    for (let block = this.current(now); block[1] <= now; block = this.current(now)) {
      const [from, to] = block;
      const nextData = data.firstFrom(from) ?? now;
      this.open = nextData < to ? this.after(to) : blockAt(Math.min(nextData, now), this.length, this.zone);
      if (this.sent.firstFrom(to - 1) === to - 1) continue;
      this.sent.add(from, to);
      this.sent.keepNewest(MOST_SENT_SPANS);
      yield block;
    }
  }

  save(): StoredBlocks {
    return { openAt: this.open?.[0] ?? null, sent: this.sent.save() };
  }

  restore({ openAt, sent }: StoredBlocks): void {
    this.open = openAt === null ? null : blockAt(openAt, this.length, this.zone);
    this.sent.restore(sent);
  }
}
