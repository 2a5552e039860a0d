import { MINUTE } from '../model/time';
import { holds, isMeasurementRow, limitOf, type Row, type Value } from './row';

export type StoredSightings = [test: string, time: number, value: Value][];

/** Rows that differ only in their stretch ask the same of each moment. */
function testOf(row: Row): string {
  const against = isMeasurementRow(row) ? limitOf(row) : row.is === 'oneOf' ? row.value.join() : '';
  return `${row.field} ${row.is} ${against}`;
}

/**
 * When each row last held. A ledger cannot tell this for what it does not average, such as flags, nor for a
 * reading that another replaced within the same instant.
 */
export class Sightings {
  private readonly tests: Map<Row, string>;
  private readonly seen = new Map<string, { time: number; value: Value }>();

  constructor(rows: readonly Row[]) {
    this.tests = new Map(rows.map((row) => [row, testOf(row)]));
  }

  note(row: Row, value: Value | null, time: number): void {
    const test = this.tests.get(row)!;
    if (value !== null && holds(row, value) && time >= (this.seen.get(test)?.time ?? time))
      this.seen.set(test, { time, value });
  }

  /** The value with which the row last held, if that was within its stretch. */
  within(row: Row, now: number): Value | null {
    const sighting = this.seen.get(this.tests.get(row)!);
    if (sighting === undefined) return null;
    // A clock that was set back must not make the stretch longer by as much.
    sighting.time = Math.min(sighting.time, now);
    return now - sighting.time < row.minutes * MINUTE ? sighting.value : null;
  }

  save(): StoredSightings {
    return [...this.seen].map(([test, { time, value }]) => [test, time, value]);
  }

  restore(stored: StoredSightings): void {
    const wanted = new Set(this.tests.values());
    for (const [test, time, value] of stored) if (wanted.has(test)) this.seen.set(test, { time, value });
  }
}
