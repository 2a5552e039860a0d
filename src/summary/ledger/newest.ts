export type StoredNewest<T> = [time: number, value: T, until?: number] | null;

/** The newest of a series of values, for what is not averaged. */
export class Newest<T> {
  time = -Infinity;
  value: T | null = null;
  private until = Infinity;

  /** A value from after `now` was stamped before the clock was set back, so any new value replaces it. */
  offer(value: T | null, time: number, now: number): void {
    if (time >= this.time || this.time > now) this.set(value, time);
  }

  set(value: T | null, time: number): void {
    this.time = time;
    this.value = value;
    this.until = Infinity;
  }

  /** From that time on, the value no longer holds, however young it is. */
  endAt(time: number): void {
    this.until = Math.min(this.until, time);
  }

  at(time: number, maxAge: number): T | null {
    return this.time <= time && time - this.time <= maxAge && time < this.until ? this.value : null;
  }

  save(): StoredNewest<T | null> {
    if (this.time === -Infinity) return null;
    return this.until === Infinity ? [this.time, this.value] : [this.time, this.value, this.until];
  }

  restore(stored: StoredNewest<T | null>): void {
    if (stored) [this.time, this.value, this.until = Infinity] = stored;
  }
}
