import type { Report } from '../../model/report';
import { DAY } from '../../model/time';
import { maxAgeOf, rankOf, type SummarySettings } from '../options';
import { Source, type StoredSource } from './source';
import { type Span, Spans } from './spans';

export interface StoredLedger {
  sources: StoredSource[];
  covered: Span[];
}

/** A silent source stays listed for this long, so that its silence can be seen. */
const LISTED_FOR = DAY;

/** The samples of one place, by source, seen through a window that can be moved. */
export class Ledger {
  /** Those that the settings name first, in that order, and the rest by name. */
  sources: Source[] = [];
  /** When any source had data. */
  readonly covered = new Spans();
  private readonly byName = new Map<string, Source>();

  /** `slice` is how finely, in milliseconds, the times of a fast sender's samples are kept. */
  constructor(
    readonly settings: SummarySettings,
    private readonly slice = 1,
  ) {}

  has(name: string): boolean {
    return this.byName.has(name);
  }

  source(name: string): Source {
    let source = this.byName.get(name);
    if (source === undefined) {
      source = new Source(name, { maxAge: maxAgeOf(this.settings, name), slice: this.slice });
      this.byName.set(name, source);
      this.sources = [...this.sources, source].sort(
        (a, b) => rankOf(this.settings, a.name) - rankOf(this.settings, b.name) || (a.name < b.name ? -1 : 1),
      );
    }
    return source;
  }

  add(report: Report, time: number, now: number): void {
    const source = this.source(report.source);
    if (source.add(report, time, now)) this.covered.add(time, time + source.pace.maxAge);
  }

  /** What is over by `from` is forgotten. */
  moveTo(from: number, to: number): void {
    this.covered.forgetBefore(from);
    for (const source of this.sources) {
      source.conditions.moveTo(from, to);
      source.numbers.moveTo(from, to);
      if (source.heardAt + source.pace.maxAge + LISTED_FOR < from) this.remove(source);
    }
  }

  remove(source: Source): void {
    this.byName.delete(source.name);
    this.sources = this.sources.filter((other) => other !== source);
  }

  save(): StoredLedger {
    return { sources: this.sources.map((source) => source.save()), covered: this.covered.save() };
  }

  restore({ sources, covered }: StoredLedger): void {
    for (const stored of sources) this.source(stored.name).restore(stored);
    this.covered.restore(covered);
  }
}
