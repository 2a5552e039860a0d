import { lastUpTo } from './search';

export type Piece = readonly [value: number, duration: number];

/**
 * A running count of which values held for how long. Values and durations are whole numbers, so taking
 * something out undoes putting it in exactly, and nothing drifts however long it runs.
 */
export interface Tally {
  readonly duration: number;
  /** A negative duration takes it out again. */
  count(value: number, duration: number): void;
  /** Replaces the pieces by as few as give the same result. */
  merge(pieces: readonly Piece[]): Piece[];
}

export class Mean implements Tally {
  duration = 0;
  private area = 0;

  get mean(): number {
    return this.area / this.duration;
  }

  count(value: number, duration: number): void {
    this.duration += duration;
    this.area += value * duration;
  }

  merge(pieces: readonly Piece[]): Piece[] {
    const merged = new Mean();
    for (const [value, duration] of pieces) merged.count(value, duration);
    return [[Math.round(merged.mean), merged.duration]];
  }
}

/** A mean that also knows the lowest and the highest value. */
export class Range extends Mean {
  /** Each value that occurs, in order, so that the extremes need no search when a value leaves the window. */
  private readonly values: number[] = [];
  private readonly durations: number[] = [];

  get low(): number {
    return this.values[0] ?? Infinity;
  }

  get high(): number {
    return this.values.at(-1) ?? -Infinity;
  }

  override count(value: number, duration: number): void {
    super.count(value, duration);
    const { values, durations } = this;
    const index = lastUpTo(values, value);
    if (values[index] !== value) {
      values.splice(index + 1, 0, value);
      durations.splice(index + 1, 0, duration);
    } else if ((durations[index]! += duration) === 0) {
      values.splice(index, 1);
      durations.splice(index, 1);
    }
  }

  /** The lowest and the highest value are each kept as a piece of one millisecond. They come last, so that they never leave the window early. */
  override merge(pieces: readonly Piece[]): Piece[] {
    const values = pieces.map(([value]) => value);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    if (low === high) return super.merge(pieces);
    if (pieces.length < 3) return [...pieces];
    return [...super.merge([...pieces, [low, -1], [high, -1]]), [low, 1], [high, 1]];
  }
}
