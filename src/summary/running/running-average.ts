import type { Report, Summary } from '../../model/report';
import { DAY, MINUTE, toIso, toTime } from '../../model/time';
import { startOfDay } from '../../model/zone';
import { addForecast } from '../forecast';
import { FORECAST_LIFE } from '../ledger/forecast-choice';
import { Ledger, type StoredLedger } from '../ledger/ledger';
import { NOWCAST_LIFE } from '../nowcast';
import { outlookOf } from '../outlook';
import type { StoredSentTotals } from '../rain/sent-totals';
import { summaryOf } from '../window';
import { Blocks, type StoredBlocks } from './blocks';
import { type Occasion, SendFilter, type StoredSendFilter } from './send-filter';
import { type Digest, digestOf } from './digest';
import { Hold, type StoredHold } from './hold';
import { type Checkpoint, Checkpoints, jumpWarning, LATE_WARNING } from './message-clock';
import { type Place, timeByWallClock } from './places';
import { looksAhead, type Plan } from './plan';

export interface Progress {
  hold: StoredHold;
  /** The send filter's state, under the name that saved windows have. */
  gate: StoredSendFilter;
  blocks: StoredBlocks | null;
  messageTime: number | null;
  topic: string | null;
  rain?: StoredSentTotals;
}

interface State {
  ledger: StoredLedger;
  progress: Progress;
}

export interface StoredAverage extends State {
  checkpoints?: Checkpoint<State>[];
}

const MOST_SOURCES = 50;
/** How late the next regular Summary may be before the last one counts as stale. */
const GRACE = MINUTE;

export function ledgerFor({ settings, length }: Pick<Plan, 'settings' | 'length'>): Ledger {
  return new Ledger(settings, length, MOST_SOURCES);
}

/** The running average of one place. Times are by the wall clock, and the methods give what is to be sent. */
export class RunningAverage implements Place<Summary> {
  /** The digest of the newest Summary, whether it was sent or not. */
  latest: Digest | null = null;
  topic: string | null = null;
  private ledger: Ledger;
  private readonly hold: Hold;
  private readonly sendFilter: SendFilter;
  private readonly blocks: Blocks | null;
  private messageTime: number | null = null;
  private readonly checkpoints: Checkpoints<State>;
  /** A warning that is to go out with the next Summary. */
  private warning: string | null = null;

  constructor(private readonly plan: Plan) {
    const { settings, length, windowType, machineZone } = plan;
    this.ledger = ledgerFor(plan);
    this.checkpoints = new Checkpoints(length);
    this.hold = new Hold(plan.hold);
    this.sendFilter = new SendFilter(plan);
    this.blocks = windowType === 'fixed' ? new Blocks(length, settings.timeZone ?? machineZone) : null;
  }

  get isSpent(): boolean {
    return this.ledger.sources.length === 0 && this.ledger.rainfall.isSpent && this.sendFilter.hasSaidUnknown;
  }

  get ledgers(): Ledger[] {
    return [this.ledger];
  }

  receive(report: Report, wallTime: number, senderTopic: string | null): Summary[] {
    const time = this.admit(report, wallTime);
    const now = this.timeOn(time, wallTime);
    // A block closes before the first sample of the next one joins it.
    const closed = this.blocks && this.closeBlocks(this.blocks, now);
    this.record(report, time, now, senderTopic);
    return closed ?? this.evaluate(now, 'input');
  }

  replay(report: Report, wallTime: number, senderTopic: string | null): void {
    const time = this.admit(report, wallTime);
    this.record(report, time, this.timeOn(time, wallTime), senderTopic);
  }

  tick(wallTime: number): Summary[] {
    return this.blocks ? this.closeBlocks(this.blocks, wallTime) : this.evaluate(wallTime, 'timer');
  }

  /** A fixed block is summarized as far as it has come, and stays open. */
  flush(wallTime: number): Summary[] {
    const now = this.timeAt(wallTime);
    if (!this.blocks) return this.evaluate(now, 'flush');
    const closed = this.closeBlocks(this.blocks, now);
    const [from, to] = this.blocks.current(now);
    return [...closed, ...this.offer(summaryOf(this.ledger, from, now, true), 'flush', now, to)];
  }

  /** Whether that is the last Summary sent, and its sources are still fresh. */
  isStillCurrent(summary: Summary, wallTime: number): boolean {
    if (this.plan.clock !== 'wall' || !this.sendFilter.isLastSent(summary)) return false;
    return this.ledger.sources.some((source) =>
      looksAhead(this.plan)
        ? (source.hourly.at(wallTime, FORECAST_LIFE) ?? source.minutely.at(wallTime, NOWCAST_LIFE)) !== null
        : source.isFresh(wallTime) || source.alerts.isFresh(wallTime),
    );
  }

  /** When the open block ends; null for other windows. */
  blockEnd(wallTime: number): number | null {
    return this.blocks?.current(this.timeAt(wallTime))[1] ?? null;
  }

  /** A place with no samples and no hold, that remembers its sent blocks and its rain total. Its next tick says `unknown`. */
  emptied(): RunningAverage | null {
    if (this.plan.clock !== 'wall') return null;
    const place = new RunningAverage(this.plan);
    place.topic = this.topic;
    place.ledger.rainfall.totals.carryOn(this.ledger.rainfall.totals);
    if (this.blocks) place.blocks?.restore(this.blocks.save());
    return place;
  }

  get progress(): Progress {
    const { hold, sendFilter, blocks, messageTime, topic } = this;
    const rain = this.ledger.rainfall.isEmpty ? undefined : this.ledger.rainfall.totals.save();
    return {
      hold: hold.save(),
      gate: sendFilter.save(),
      blocks: blocks?.save() ?? null,
      messageTime,
      topic,
      rain,
    };
  }

  set progress({ hold, gate, blocks, messageTime, topic, rain }: Progress) {
    if (rain) this.ledger.rainfall.totals.restore(rain);
    this.topic = topic;
    this.hold.restore(hold);
    this.sendFilter.restore(gate);
    // What was sent by one clock says nothing of the other.
    if ((messageTime === null) !== (this.plan.clock === 'wall')) return;
    if (blocks) this.blocks?.restore(blocks);
    this.messageTime = messageTime;
  }

  save(): StoredAverage {
    const { all } = this.checkpoints;
    return { ...this.state, checkpoints: all.length > 0 ? [...all] : undefined };
  }

  restore({ checkpoints = [], ...state }: StoredAverage): void {
    this.checkpoints.all = [...checkpoints];
    this.state = state;
  }

  private get state(): State {
    return { ledger: this.ledger.save(), progress: this.progress };
  }

  private set state({ ledger, progress }: State) {
    this.ledger = ledgerFor(this.plan);
    this.ledger.restore(ledger);
    this.progress = progress;
  }

  private timeAt(wallTime: number): number {
    return this.messageTime ?? wallTime;
  }

  /** The present time by this place's clock, once that sample has arrived. */
  private timeOn(sampleTime: number, wallTime: number): number {
    return this.plan.clock === 'wall' ? wallTime : Math.max(sampleTime, this.messageTime ?? sampleTime);
  }

  /** The time at which the report counts. */
  private admit(report: Report, wallTime: number): number {
    if (this.plan.clock === 'wall') return timeByWallClock(report, wallTime);
    const time = toTime(report.time);
    this.watchForJump(time, wallTime);
    return time;
  }

  /** Mistyped dates must not make all later messages late. */
  private watchForJump(time: number, wallTime: number): void {
    const { checkpoints, plan } = this;
    const newest = this.messageTime ?? time;
    const checkpoint = checkpoints.takeFor(time, newest, wallTime);
    if (checkpoint) {
      this.state = checkpoint.state;
      const { blocks } = checkpoint.state.progress;
      if (blocks) this.blocks?.restore(blocks);
      this.messageTime = checkpoint.time;
      this.warning = jumpWarning(newest);
    }
    const age = (this.messageTime ?? -Infinity) - time;
    if (age > plan.length + DAY) this.warning = LATE_WARNING;
    if (age < 0) checkpoints.step(this.messageTime, time, wallTime, () => structuredClone(this.state));
  }

  private record(report: Report, time: number, now: number, senderTopic: string | null): void {
    if (this.plan.clock === 'message') this.messageTime = now;
    this.ledger.add(report, time, now, senderTopic);
  }

  private evaluate(now: number, occasion: Occasion): Summary[] {
    const { windowType, length, sendOn, interval } = this.plan;
    const summary =
      windowType === 'sliding'
        ? summaryOf(this.ledger, now - length, now)
        : outlookOf(this.ledger, now, windowType === 'ahead' ? now + length : this.nextMidnight(now));
    this.hold.apply(summary, now);
    return this.offer(summary, occasion, now, sendOn === 'interval' ? now + interval : null);
  }

  private nextMidnight(now: number): number {
    const { settings, machineZone } = this.plan;
    const stated = this.ledger.sources.find(({ site }) => site.timeZone !== null)?.site.timeZone;
    return startOfDay(now, settings.timeZone ?? stated ?? machineZone, 1);
  }

  private closeBlocks(blocks: Blocks, now: number): Summary[] {
    const summaries: Summary[] = [];
    for (const [from, to] of blocks.close(now, this.ledger.covered)) {
      const summary = summaryOf(this.ledger, from, to, true);
      const occasion = summary.coverage > 0 || summary.precipitation ? 'block' : 'emptyBlock';
      const sent = this.offer(summary, occasion, to, blocks.after(to)[1]);
      // The rain of a block that is not sent, because nothing has changed, goes into the next one that is.
      if (sent.length > 0) this.ledger.rainfall.totals.giveToBlock(summary.precipitation ?? 0);
      summaries.push(...sent);
    }
    // The window is moved only so that the closed blocks' samples are forgotten.
    const [from] = blocks.current(now);
    this.ledger.moveTo(from, from);
    return summaries;
  }

  /** `nextAt` is when the next Summary is due, where they come at set times. */
  private offer(summary: Summary, occasion: Occasion, now: number, nextAt: number | null): Summary[] {
    this.latest = digestOf(summary);
    if (!this.sendFilter.passes(this.latest, occasion, now)) return [];
    summary.source = this.plan.source;
    if (this.warning !== null) summary.warnings.push(this.warning);
    this.warning = null;
    if (this.plan.clock === 'message' || this.plan.sendOn === 'change') summary.expires = null;
    else if (nextAt !== null) summary.expires = toIso(nextAt + GRACE);
    return [addForecast(summary, this.ledger, now)];
  }
}
