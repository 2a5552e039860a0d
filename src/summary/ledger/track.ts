import { lastUpTo } from './search';
import type { Piece, Tally } from './tallies';

/** How a source's samples are held in time. Both values are in milliseconds. */
export interface Timing {
  /** How long a sample holds at most. */
  readonly maxAge: number;
  /** Samples that crowd into one slice of this length are merged. */
  readonly slice: number;
}

export interface StoredTrack {
  /** Three numbers for each step: the gap since the one before, its length, and its value. */
  steps: number[];
  /** Where the merged slices begin. */
  merged: number[];
  /** The newest step was ended before its maximum age. */
  isEnded?: true;
}

const SLICES = 1000;

/** How finely, in milliseconds, a window of that length keeps times. One with no set length keeps them exactly. */
export function sliceOf(length: number): number {
  return length === Infinity ? 1 : Math.max(Math.ceil(length / SLICES), 1);
}

const MOST_IN_CLOSED_SLICE = 4;
const MOST_IN_OPEN_SLICE = 1024;

/**
 * One field of one source, as steps in time: a sample holds until the next, for `maxAge` at most. The tally
 * always covers just the window, so moving the window costs only what enters and leaves it.
 */
export class Track<Of extends Tally> {
  // Parallel arrays of numbers take a quarter of the memory of an object for each step.
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly values: number[] = [];
  private readonly mergedSlices = new Set<number>();
  private from = 0;
  private to = 0;

  constructor(
    readonly tally: Of,
    private readonly timing: Timing,
  ) {}

  /** The time of the newest sample; -Infinity with none. */
  get time(): number {
    return this.starts.at(-1) ?? -Infinity;
  }

  /** How many steps it holds. */
  get length(): number {
    return this.starts.length;
  }

  /** The value that holds at that time, or null. */
  valueAt(time: number): number | null {
    const index = lastUpTo(this.starts, time);
    return index >= 0 && this.ends[index]! >= time ? this.values[index]! : null;
  }

  /** A second value for the same time replaces the first. */
  add(time: number, value: number): void {
    const before = lastUpTo(this.starts, time);
    const next = before + 1 < this.starts.length ? this.starts[before + 1]! : Infinity;
    const isLate = next !== Infinity;
    // Merging forgets the times of samples, so a repeat could not be told from a new one.
    if (isLate && this.sliceOf(next) === this.sliceOf(time) && this.mergedSlices.has(this.sliceOf(time)))
      return;
    const end = Math.min(time + this.timing.maxAge, next);
    if (before >= 0 && this.ends[before]! > time) {
      this.count(this.values[before]!, time, this.ends[before]!, -1);
      this.ends[before] = time;
    }
    this.count(value, time, end, 1);
    if (before >= 0 && this.starts[before] === time) {
      this.ends[before] = end;
      this.values[before] = value;
      return;
    }
    this.insert(before + 1, time, end, value);
    this.thinOut(time);
    if (!isLate && before >= 0) this.thinOut(this.starts[this.starts.length - 2]!);
  }

  forgetAfter(time: number): void {
    while ((this.starts.at(-1) ?? time) > time) {
      this.count(this.values.pop()!, this.starts.pop()!, this.ends.pop()!, -1);
    }
  }

  /** From that time on, nothing holds until the next sample. */
  endAt(time: number): void {
    this.forgetAfter(time - 1);
    const last = this.starts.length - 1;
    if (last < 0 || this.ends[last]! < time) return;
    this.count(this.values[last]!, time - 1, this.ends[last]!, -1);
    this.ends[last] = time - 1;
  }

  /** Forgets the steps that are over by `from`, except the newest. */
  moveTo(from: number, to: number): void {
    if (to !== this.to) this.sweep(this.to, to);
    this.to = to;
    if (from !== this.from) this.sweep(from, this.from);
    this.from = from;
    while (this.starts.length > 1 && this.ends[0]! <= from) {
      const slice = this.sliceOf(this.starts.shift()!);
      if (slice !== this.sliceOf(this.starts[0]!)) this.mergedSlices.delete(slice);
      this.ends.shift();
      this.values.shift();
    }
  }

  save(): StoredTrack {
    const { starts, ends, values } = this;
    return {
      steps: starts.flatMap((start, index) => [
        start - (ends[index - 1] ?? 0),
        ends[index]! - start,
        values[index]!,
      ]),
      merged: [...this.mergedSlices],
      ...((ends.at(-1) ?? Infinity) < this.time + this.timing.maxAge && { isEnded: true }),
    };
  }

  /** Only for a track that is still empty. */
  restore({ steps, merged, isEnded }: StoredTrack): void {
    for (let at = 0; at < steps.length; at += 3) {
      const start = (this.ends.at(-1) ?? 0) + steps[at]!;
      // The maximum age may have been changed since, and the newest sample follows it.
      const length = at + 3 < steps.length || isEnded ? steps[at + 1]! : this.timing.maxAge;
      this.insert(this.starts.length, start, start + length, steps[at + 2]!);
    }
    for (const slice of merged) if (slice === this.sliceOf(slice)) this.mergedSlices.add(slice);
  }

  private sliceOf(time: number): number {
    return Math.floor(time / this.timing.slice) * this.timing.slice;
  }

  private insert(index: number, start: number, end: number, value: number): void {
    insertAt(this.starts, index, start);
    insertAt(this.ends, index, end);
    insertAt(this.values, index, value);
  }

  /** Counts the part of a step that lies in the window. */
  private count(value: number, start: number, end: number, sign: 1 | -1): void {
    const duration = Math.min(end, this.to) - Math.max(start, this.from);
    if (duration > 0) this.tally.count(value, sign * duration);
  }

  /** Counts all from one time to another; backwards, it takes it out. */
  private sweep(one: number, other: number): void {
    const from = Math.min(one, other);
    const to = Math.max(one, other);
    const { starts, ends, values } = this;
    for (
      let index = Math.max(lastUpTo(starts, from), 0);
      index < starts.length && starts[index]! < to;
      index++
    ) {
      const duration = Math.min(ends[index]!, to) - Math.max(starts[index]!, from);
      if (duration > 0) this.tally.count(values[index]!, one < other ? duration : -duration);
    }
  }

  /** Merges the slice of that time if it is crowded. Its last step stays, as it may hold far beyond. */
  private thinOut(time: number): void {
    const { starts, ends, values } = this;
    const slice = this.sliceOf(time);
    const last = lastUpTo(starts, slice + this.timing.slice - 1);
    const most = last === starts.length - 1 ? MOST_IN_OPEN_SLICE : MOST_IN_CLOSED_SLICE;
    if (last < most || starts[last - most]! < slice) return;
    const first = lastUpTo(starts, slice - 1) + 1;
    let start = starts[first]!;
    const pieces: Piece[] = [];
    for (let index = first; index < last; index++) {
      this.count(values[index]!, starts[index]!, ends[index]!, -1);
      if (ends[index]! > starts[index]!) pieces.push([values[index]!, ends[index]! - starts[index]!]);
    }
    for (const column of [starts, ends, values]) column.splice(first, last - first);
    this.tally.merge(pieces).forEach(([value, duration], offset) => {
      this.insert(first + offset, start, start + duration, value);
      this.count(value, start, start + duration, 1);
      start += duration;
    });
    this.mergedSlices.add(slice);
  }
}

function insertAt(column: number[], index: number, value: number): void {
  if (index === column.length) column.push(value);
  else column.splice(index, 0, value);
}
