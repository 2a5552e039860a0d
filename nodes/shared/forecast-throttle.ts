import type { Report } from '../../src/model/report';
import type { Fields } from '../../src/providers/tools/values';
import { storesReady } from './storage/store';

/** That many forecast hours take under two megabytes. */
const HOURS_PER_TURN = 2000;

/** How many forecast hours a message carries. */
export function hoursIn({ weather }: Fields): number {
  return (weather as Partial<Report> | null | undefined)?.forecast?.hourly?.length ?? 0;
}

/**
 * Node-RED delivers what a node sends in the next turn of the event loop. A burst of forecasts would thus all be
 * in memory at once, so a node that has made many in one turn waits for the next. Work is done in order.
 */
export class ForecastThrottle {
  private hours = 0;
  private readonly waiting: (() => void)[] = [];
  private isTurnEnding = false;

  get hasBacklog(): boolean {
    return this.waiting.length > 0;
  }

  /** Runs `work` at once if this turn has room, and else as soon as one has. */
  run(work: () => void): void | Promise<void> {
    if (!this.hasBacklog && this.hours < HOURS_PER_TURN) return work();
    // An async function runs `work` before it returns, and turns what is thrown into a rejection.
    return new Promise((resolve) => this.waiting.push(() => resolve((async () => work())())));
  }

  /** Counts the hours that were sent, or with a negative number, those that were taken in. */
  count(hours: number): void {
    this.hours += hours;
    if (hours === 0 || this.isTurnEnding) return;
    this.isTurnEnding = true;
    // It waits for nodes that are loading their state too, or the messages would pile up there.
    setImmediate(() => void storesReady().then(() => this.startTurn()));
  }

  private startTurn(): void {
    this.isTurnEnding = false;
    this.hours = 0;
    while (this.hasBacklog && this.hours < HOURS_PER_TURN) this.waiting.shift()!();
  }
}
