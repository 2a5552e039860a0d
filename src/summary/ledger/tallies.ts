export type Piece = readonly [value: number, duration: number];

/**
 * A running account of which values held for how long. Values and durations are whole numbers, so taking
 * something out undoes putting it in exactly, and nothing drifts however long it runs.
 */
export interface Tally {
  readonly duration: number;
  /** A negative duration takes it out again. */
  count(value: number, duration: number): void;
  /** As few pieces as give the same account. */
  merge(pieces: readonly Piece[]): Piece[];
}

export class Mean implements Tally {
  duration = 0;
  private area = 0;

  get value(): number {
    return this.area / this.duration;
  }

  count(value: number, duration: number): void {
    this.duration += duration;
    this.area += value * duration;
  }

  merge(pieces: readonly Piece[]): Piece[] {
    const merged = new Mean();
    for (const [value, duration] of pieces) merged.count(value, duration);
    return [[Math.round(merged.value), merged.duration]];
  }
}

export class Peak implements Tally {
  duration = 0;
  private readonly durations = new Map<number, number>();
  private highest = -Infinity;

  get value(): number {
    if (!this.durations.has(this.highest)) {
      this.highest = -Infinity;
      for (const value of this.durations.keys()) this.highest = Math.max(this.highest, value);
    }
    return this.highest;
  }

  count(value: number, duration: number): void {
    this.duration += duration;
    const sum = (this.durations.get(value) ?? 0) + duration;
    if (sum === 0) this.durations.delete(value);
    else this.durations.set(value, sum);
    this.highest = Math.max(this.highest, value);
  }

  merge(pieces: readonly Piece[]): Piece[] {
    const duration = pieces.reduce((sum, [, length]) => sum + length, 0);
    return [[Math.max(...pieces.map(([value]) => value)), duration]];
  }
}
