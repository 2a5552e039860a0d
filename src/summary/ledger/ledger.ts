import type { Report } from '../../model/report';
import { DAY } from '../../model/time';
import type { Air } from '../../model/wet-bulb';
import { maxAgeOf, rankOf, type SummarySettings } from '../options';
import { voteByGauge } from '../rain/falling';
import { Rainfall, type StoredRainfall } from '../rain/rainfall';
import { tellsRain } from '../rain/source';
import { ForecastChoice, type StoredForecastChoice } from './forecast-choice';
import { observedAt, sampleOf } from './sample';
import { Source, type StoredSource } from './source';
import { type Span, Spans } from './spans';
import { sliceOf } from './track';

export interface StoredLedger {
  sources: StoredSource[];
  covered: Span[];
  rainfall: StoredRainfall;
  forecasters?: StoredForecastChoice;
}

/** A silent source stays listed for this long, so that its silence can be seen. */
const LISTED_FOR = DAY;

/** The samples of one place, by source, seen through a window that can be moved. */
export class Ledger {
  /** The sources that the settings list come first, in that order. The rest are sorted by name. */
  sources: Source[] = [];
  /** When any source had data. */
  readonly covered = new Spans();
  readonly forecastChoice = new ForecastChoice(this);
  /** It is kept apart from the sources, since rain that fell stays when its source is gone. */
  readonly rainfall: Rainfall;
  private readonly byName = new Map<string, Source>();

  /** `length` is that of the window, in milliseconds. It sets how finely a fast sender's samples are kept. */
  constructor(
    readonly settings: SummarySettings,
    private readonly length = Infinity,
    private readonly mostSources = Infinity,
  ) {
    this.rainfall = new Rainfall(settings, length);
  }

  source(name: string): Source {
    let source = this.byName.get(name);
    if (source === undefined) {
      const timing = { maxAge: maxAgeOf(this.settings, name), slice: sliceOf(this.length) };
      source = new Source(
        name,
        timing,
        (time) => this.airAt(this.source(name), time),
        this.settings.rangedFields,
      );
      this.byName.set(name, source);
      this.sources = [...this.sources, source].sort(
        (a, b) => rankOf(this.settings, a.name) - rankOf(this.settings, b.name) || (a.name < b.name ? -1 : 1),
      );
    }
    return source;
  }

  /** The topic is used to split a source that is really several senders. It is null for a source that the user named. */
  add(report: Report, time: number, now: number, topic: string | null = null): void {
    const source = topic === null ? this.source(report.source) : this.senderOf(report, time, topic);
    if (source.add(report, time, now)) this.covered.add(time, time + source.timing.maxAge);
    if (this.rainfall.add(source.name, report, time, now)) voteByGauge(source, this, time);
    this.forecastChoice.note(source, report.forecast, time);
    if (this.sources.length > this.mostSources) this.removeStalest(source);
  }

  /** The air by the source's own thermometer, or else by that of the first source that has one. */
  airAt(source: Source, time: number): Air {
    const { numbers } =
      [source, ...this.sources].find((each) => each.numbers.holds('temperature', time)) ?? source;
    return { temperature: numbers.valueAt('temperature', time), humidity: numbers.valueAt('humidity', time) };
  }

  /** What is over by `from` is forgotten. */
  moveTo(from: number, to: number): void {
    this.covered.forgetBefore(from);
    this.rainfall.expire(from);
    for (const source of this.sources) {
      source.conditions.moveTo(from, to);
      source.numbers.moveTo(from, to);
      if (source.heardAt + source.timing.maxAge + LISTED_FOR < from) this.remove(source);
    }
  }

  save(): StoredLedger {
    return {
      sources: this.sources.map((source) => source.save()),
      covered: this.covered.save(),
      rainfall: this.rainfall.save(),
      forecasters: this.forecastChoice.save(),
    };
  }

  restore({ sources, covered, rainfall, forecasters }: StoredLedger): void {
    for (const stored of sources) this.source(stored.name).restore(stored);
    this.covered.restore(covered);
    this.rainfall.restore(rainfall);
    this.forecastChoice.restore(forecasters ?? {});
  }

  private senderOf(report: Report, time: number, topic: string): Source {
    const shared = this.source(report.source);
    const isObservation = observedAt(sampleOf(report, time)) !== null;
    // A service's forecast often comes on another topic than its observations, and is still the same source.
    if (report.isForecast || (!isObservation && report.alertsTime === null)) return shared;
    const name = `${report.source}/${topic}`;
    if (this.byName.has(name)) return this.source(name);
    if (!isObservation) return shared.alerts.topics.note(topic, time) === null ? shared : this.source(name);
    const earlier = shared.topics.note(topic, time);
    if (earlier === null) return shared;
    shared.withdraw(earlier);
    if (tellsRain(report)) this.rainfall.sources.split(shared.name, name, earlier);
    return this.source(name);
  }

  private removeStalest(newest: Source): void {
    const others = this.sources.filter((source) => source !== newest);
    this.remove(others.reduce((stalest, source) => (source.heardAt < stalest.heardAt ? source : stalest)));
  }

  private remove(source: Source): void {
    this.byName.delete(source.name);
    this.sources = this.sources.filter((other) => other !== source);
  }
}
