import type { Batch, Publication } from '../../src/publishing/retained';

interface Transport {
  /** How many publications the broker takes before it has answered one. */
  readonly window: number;
  publish(publication: Publication, onAnswer: (isRefused?: boolean) => void): void;
  /** More to send, or null. It is asked only when there is room, so what it gives is the newest. */
  pull(): Batch | null;
  onSlowChange(): void;
}

const MOST_URGENT = 20_000;
/** Time is counted in timer ticks, so that a busy Node-RED is not taken for a slow broker. */
const TICK = 250;
/** The broker is slow if an urgent message waits this many ticks, or a window of answers takes this many. */
const MOST_TICKS = { waiting: 20, perWindow: 4 };

/**
 * What one connection has yet to send. Urgent publications go first, each one and in order, for as long as the
 * broker keeps up; then only the newest per topic. The rest wait with their senders, a batch at a time.
 */
export class Outbox {
  isSlow = false;
  /** The newest publication of each topic, where the broker has refused it. */
  readonly refused: Batch = new Map();
  /** The newest publication of each topic, while it waits for an answer. */
  private readonly sent: Batch = new Map();
  private inFlight = 0;
  private batch: Batch = new Map();
  private urgent: { publication: Publication; tick: number }[] = [];
  /** Takes the place of `urgent` while the broker is slow. */
  private readonly newest: Batch = new Map();
  private tick = 0;
  /** The answers since the broker last completed a window, and the tick at which it did. */
  private progress = { answers: 0, tick: 0 };
  private ticker: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(private readonly transport: Transport) {}

  sendUrgent(urgent: Publication): void {
    const publication = this.overtake(urgent);
    if (this.isSlow) this.newest.set(publication.topic, publication);
    else if (this.urgent.length === 0 && this.inFlight < this.transport.window) this.send(publication);
    else if (this.urgent.push({ publication, tick: this.tick }) > MOST_URGENT) this.slowDown();
    else if (!this.ticker) this.startTicker();
  }

  /** Sends what there is room for. Half of the window is kept free for urgent publications. */
  fill(): void {
    while (!this.isClosed && this.inFlight < this.transport.window) {
      const next =
        this.urgent.shift()?.publication ??
        takeFirst(this.newest) ??
        (this.inFlight < this.transport.window / 2 ? this.nextOfBatch() : undefined);
      if (!next) break;
      this.send(next);
    }
    if (this.urgent.length === 0) this.stopTicker();
    if (this.isSlow && this.newest.size === 0 && this.inFlight <= this.transport.window / 2) {
      this.isSlow = false;
      this.transport.onSlowChange();
    }
  }

  /** Tries again what was refused, unless something newer is waiting or on its way. */
  retry(): void {
    if (this.urgent.length > 0) return;
    for (const [topic, publication] of this.refused)
      if (!this.batch.has(topic) && !this.sent.has(topic) && !this.newest.has(topic))
        this.batch.set(topic, publication);
    this.fill();
  }

  get isIdle(): boolean {
    return this.inFlight === 0 && this.batch.size === 0;
  }

  close(): void {
    this.isClosed = true;
    this.stopTicker();
  }

  /** Drops a waiting message for the same topic, which would otherwise be sent later and overwrite this one. */
  private overtake(publication: Publication): Publication {
    const older = this.batch.get(publication.topic) ?? this.newest.get(publication.topic);
    this.batch.delete(publication.topic);
    return inPlaceOf(older, publication);
  }

  private nextOfBatch(): Publication | undefined {
    while (this.batch.size === 0) {
      const batch = this.transport.pull();
      if (!batch) return undefined;
      this.batch = batch;
    }
    return takeFirst(this.batch);
  }

  private send(next: Publication): void {
    const { topic } = next;
    const publication = inPlaceOf(this.refused.get(topic), next);
    this.sent.set(topic, publication);
    this.inFlight++;
    this.transport.publish(publication, (isRefused) => {
      this.inFlight--;
      if (this.sent.get(topic) === publication) this.sent.delete(topic);
      if (isRefused) this.refused.set(topic, publication);
      else this.refused.delete(topic);
      if (++this.progress.answers >= this.transport.window) this.resetProgress();
      if (!isRefused) publication.onDelivered?.();
      this.fill();
    });
  }

  private checkPace(): void {
    const [oldest] = this.urgent;
    const tick = ++this.tick;
    const isBehind = oldest !== undefined && tick - oldest.tick >= MOST_TICKS.waiting;
    if (isBehind || tick - this.progress.tick >= MOST_TICKS.perWindow) this.slowDown();
  }

  private resetProgress(): void {
    this.progress = { answers: 0, tick: this.tick };
  }

  private slowDown(): void {
    for (const { publication } of this.urgent) this.newest.set(publication.topic, this.overtake(publication));
    this.urgent = [];
    this.isSlow = true;
    this.stopTicker();
    this.transport.onSlowChange();
  }

  private startTicker(): void {
    this.resetProgress();
    this.ticker = setInterval(() => this.checkPace(), TICK);
  }

  private stopTicker(): void {
    clearInterval(this.ticker);
    this.ticker = undefined;
  }
}

/** Whoever waits for the older publication of a topic is told when the newer one is delivered. */
function inPlaceOf(older: Publication | undefined, newer: Publication): Publication {
  return older?.onDelivered && !newer.onDelivered ? { ...newer, onDelivered: older.onDelivered } : newer;
}

function takeFirst(batch: Batch): Publication | undefined {
  const [first] = batch.values();
  if (first) batch.delete(first.topic);
  return first;
}
