/** Retained, QoS 1. An empty payload clears the topic. */
export interface Publication {
  readonly topic: string;
  readonly payload: string;
  /** Called when the broker has answered for it or for a newer value, which may be never. */
  readonly onDelivered?: () => void;
}

/** Publications by topic, in the order of sending. */
export type Batch = Map<string, Publication>;

interface Wire {
  /** How many publications the broker takes before it has answered one. */
  readonly window: number;
  publish(publication: Publication, onAnswer: () => void): void;
  /** More to send, or null. It is asked only when there is room, so what it gives is the newest. */
  pull(): Batch | null;
  onSlowChange(): void;
}

const MOST_URGENT = 20_000;
/** Patience is counted in ticks, not by the clock, so that a busy Node-RED is not taken for a slow broker. */
const TICK = 250;
/** How many ticks a backlog may last at all, and how many without a window's worth of answers. */
const PATIENCE = { behind: 20, crawling: 4 };

/**
 * What one connection has yet to send. Urgent publications go first, each one and in order, for as long as the
 * broker keeps up; then only the newest per topic. The rest wait with their senders, a batch at a time.
 */
export class Outbox {
  isSlow = false;
  private inFlight = 0;
  private batch: Batch = new Map();
  private urgent: { publication: Publication; tick: number }[] = [];
  /** Takes the place of `urgent` while the broker is slow. */
  private readonly newest: Batch = new Map();
  private tick = 0;
  /** Since the broker last completed a window. */
  private lap = { answers: 0, tick: 0 };
  private ticker: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(private readonly wire: Wire) {}

  sendUrgent(urgent: Publication): void {
    const publication = this.overtake(urgent);
    if (this.isSlow) this.newest.set(publication.topic, publication);
    else if (this.urgent.length === 0 && this.inFlight < this.wire.window) this.send(publication);
    else if (this.urgent.push({ publication, tick: this.tick }) > MOST_URGENT) this.slowDown();
    else if (!this.ticker) this.startTicker();
  }

  /** Sends what there is room for. Half of the window is kept free for urgent publications. */
  fill(): void {
    while (!this.isClosed && this.inFlight < this.wire.window) {
      const next =
        this.urgent.shift()?.publication ??
        takeFirst(this.newest) ??
        (this.inFlight < this.wire.window / 2 ? this.nextOfBatch() : undefined);
      if (!next) break;
      this.send(next);
    }
    if (this.urgent.length === 0) this.stopTicker();
    if (this.isSlow && this.newest.size === 0 && this.inFlight <= this.wire.window / 2) {
      this.isSlow = false;
      this.wire.onSlowChange();
    }
  }

  get isIdle(): boolean {
    return this.inFlight === 0 && this.batch.size === 0;
  }

  close(): void {
    this.isClosed = true;
    this.stopTicker();
  }

  /** An older value that is still waiting would follow this one, and stay. */
  private overtake(publication: Publication): Publication {
    const older = this.batch.get(publication.topic) ?? this.newest.get(publication.topic);
    if (!older) return publication;
    this.batch.delete(older.topic);
    return { ...publication, onDelivered: publication.onDelivered ?? older.onDelivered };
  }

  private nextOfBatch(): Publication | undefined {
    while (this.batch.size === 0) {
      const batch = this.wire.pull();
      if (!batch) return undefined;
      this.batch = batch;
    }
    return takeFirst(this.batch);
  }

  private send(publication: Publication): void {
    this.inFlight++;
    this.wire.publish(publication, () => {
      this.inFlight--;
      if (++this.lap.answers >= this.wire.window) this.startLap();
      publication.onDelivered?.();
      this.fill();
    });
  }

  private checkPace(): void {
    const [oldest] = this.urgent;
    const tick = ++this.tick;
    const isBehind = oldest !== undefined && tick - oldest.tick >= PATIENCE.behind;
    if (isBehind || tick - this.lap.tick >= PATIENCE.crawling) this.slowDown();
  }

  private startLap(): void {
    this.lap = { answers: 0, tick: this.tick };
  }

  private slowDown(): void {
    for (const { publication } of this.urgent) this.newest.set(publication.topic, this.overtake(publication));
    this.urgent = [];
    this.isSlow = true;
    this.stopTicker();
    this.wire.onSlowChange();
  }

  private startTicker(): void {
    this.startLap();
    this.ticker = setInterval(() => this.checkPace(), TICK);
  }

  private stopTicker(): void {
    clearInterval(this.ticker);
    this.ticker = undefined;
  }
}

function takeFirst(batch: Batch): Publication | undefined {
  const [first] = batch.values();
  if (first) batch.delete(first.topic);
  return first;
}
