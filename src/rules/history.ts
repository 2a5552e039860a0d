import { emptyForecast } from '../model/create-report';
import type { Observation, Report } from '../model/report';
import { MINUTE } from '../model/time';
import type { Ledger, StoredLedger } from '../summary/ledger/ledger';
import { Newest, type StoredNewest } from '../summary/ledger/newest';
import { blendOf, preferred } from '../summary/numbers';
import { ledgerFor } from '../summary/running/running-average';
import { summaryOf } from '../summary/window';
import { findingAhead } from './ahead';
import { decidingValue, type Finding, findingOf, type Gap } from './finding';
import type { RulePlan } from './plan';
import { isMeasurementRow, type Row, type RuleField, type Value, valueIn } from './row';
import { Sightings, type StoredSightings } from './sightings';

export interface StoredHistory {
  /** By the length of each one's window, the shortest first. */
  ledgers: [length: number, ledger: StoredLedger][];
  sightings: StoredSightings;
  amount: StoredNewest<number | null>;
  heard: RuleField[];
}

const lengthOf = ({ when, minutes }: Row): number => (when === 'last' ? Math.round(minutes * MINUTE) : 0);

/** The highest or the lowest value in the ledger's window, of the sources that count. */
function extremeOf(row: Row, { sources, settings }: Ledger, now: number): number | null {
  if (!isMeasurementRow(row)) return null;
  const { field, is } = row;
  const having = sources.filter(({ numbers }) => numbers.extremesOf(field, now) !== null);
  const fresh = having.filter(({ numbers }) => numbers.holds(field, now));
  const extremes = preferred(fresh.length > 0 ? fresh : having, settings).map(
    ({ numbers }) => numbers.extremesOf(field, now)![is === 'above' ? 'high' : 'low'],
  );
  return extremes.length > 0 ? blendOf(field)(extremes) : null;
}

/** What a rule knows of the weather of one place, and what that says to each of its rows. */
export class History {
  /** One for each length that a row looks back. That of length 0 has the present and the forecasts. */
  readonly ledgers: Map<number, Ledger>;
  private readonly sightings: Sightings;
  /** The `precipitation` of the newest report, for whichever period that is. */
  private readonly amount = new Newest<number>();
  /** The fields that have ever been known. */
  private heard = new Set<RuleField>();

  constructor(private readonly plan: Pick<RulePlan, 'rows' | 'settings' | 'maxAge'>) {
    const { rows, settings } = plan;
    const lengths = [0, ...rows.map(lengthOf)].sort((a, b) => a - b);
    this.ledgers = new Map(lengths.map((length) => [length, ledgerFor({ settings, length })]));
    this.sightings = new Sightings(rows);
  }

  get isEmpty(): boolean {
    return this.present.sources.length === 0;
  }

  add(report: Report, time: number, now: number, senderTopic: string | null): void {
    const past = { ...report, forecast: emptyForecast() };
    for (const [length, ledger] of this.ledgers)
      ledger.add(length === 0 ? report : past, time, now, senderTopic);
    if (report.precipitation !== null) this.amount.offer(report.precipitation, time, now);
    // A flag is on if any source has it, so a report that comes late still counts for its own time.
    for (const row of this.plan.rows) {
      if (row.is === 'on' && !report.isForecast && !report.fieldTimes)
        this.sightings.note(row, report.flags[row.field], time);
    }
  }

  /** Looks at the present, and notes which rows hold. `since` is when it came about, if that was before now. */
  observe(now: number, since = now): Observation {
    const present = summaryOf(this.present, now, now);
    present.precipitation = this.amount.at(now, this.plan.maxAge);
    // A Summary keeps the sum of a gauge that has died.
    if (!this.present.rainfall.isFresh(now)) present.precipitationToday = present.precipitationTotal = null;
    for (const row of this.plan.rows) {
      const value = valueIn(present, row.field);
      if (value !== null) this.heard.add(row.field);
      if (row.field !== 'precipitation') this.sightings.note(row, value, since);
    }
    return present;
  }

  findings(now: number, since = now): Finding[] {
    const present = this.observe(now, since);
    return this.plan.rows.map((row) => {
      if (row.when === 'next') return findingAhead(row, this.present, now);
      const value = valueIn(present, row.field);
      if (row.when === 'last') return this.findingBack(row, value, now);
      return findingOf(row, value, this.gapIn(row, value !== null));
    });
  }

  /** For a clock that was set back, or the readings from before would come round again as new ones. */
  forgetAfter(now: number): void {
    for (const { sources } of this.ledgers.values()) for (const source of sources) source.forgetAfter(now);
  }

  save(): StoredHistory {
    return {
      ledgers: [...this.ledgers].map(([length, ledger]) => [length, ledger.save()]),
      sightings: this.sightings.save(),
      amount: this.amount.save(),
      heard: [...this.heard],
    };
  }

  /** The rows may have been edited since, so each ledger starts from the stored one that serves it best. */
  restore({ ledgers, sightings, amount, heard }: StoredHistory): void {
    for (const [length, ledger] of this.ledgers) {
      const [, stored] = ledgers.find(([storedLength]) => storedLength >= length) ?? ledgers.at(-1)!;
      ledger.restore(structuredClone(stored));
    }
    this.sightings.restore(sightings);
    this.amount.restore(amount);
    this.heard = new Set(heard);
  }

  private get present(): Ledger {
    return this.ledgers.get(0)!;
  }

  private findingBack(row: Row, present: Value | null, now: number): Finding {
    const ledger = this.ledgers.get(lengthOf(row))!;
    const { precipitation } = summaryOf(ledger, now - lengthOf(row), now);
    if (row.field === 'precipitation') {
      const isFresh = ledger.rainfall.isFresh(now);
      if (isFresh) this.heard.add(row.field);
      return findingOf(
        row,
        precipitation,
        this.gapIn(row, isFresh) ?? (precipitation === null ? 'noAmount' : null),
      );
    }
    const values = [extremeOf(row, ledger, now), present, this.sightings.within(row, now)];
    const known = values.filter((value) => value !== null);
    return findingOf(row, decidingValue(row, known), this.gapIn(row, present !== null));
  }

  private gapIn({ field }: Row, isFresh: boolean): Gap | null {
    if (isFresh) return null;
    return this.heard.has(field) ? 'stale' : 'noSource';
  }
}
