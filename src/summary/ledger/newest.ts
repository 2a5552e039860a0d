export type StoredNewest<T> = [time: number, value: T] | null;

/** The newest of a series of values, for what is not averaged. */
export class Newest<T> {
  time = -Infinity;
  value: T | null = null;

  /** A value from after `now` was stamped before the clock was set back, and gives way to any other. */
  offer(value: T | null, time: number, now: number): void {
    if (time < this.time && this.time <= now) return;
    this.time = time;
    this.value = value;
  }

  at(time: number, maxAge: number): T | null {
    return this.time <= time && time - this.time <= maxAge ? this.value : null;
  }

  save(): StoredNewest<T | null> {
    return this.time === -Infinity ? null : [this.time, this.value];
  }

  restore(stored: StoredNewest<T | null>): void {
    if (stored) [this.time, this.value] = stored;
  }
}
