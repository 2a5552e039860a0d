import type { Forecast } from '../../model/report';
import { HOUR } from '../../model/time';
import { rankOf, type SummarySettings } from '../options';
import type { Source } from './source';

export const FORECAST_LIFE = 12 * HOUR;

const KINDS = ['hourly', 'daily'] as const;
type Kind = (typeof KINDS)[number];
export type StoredForecastChoice = Partial<Record<Kind, string>>;

/** Chooses whose forecast a Summary carries. The choice stays with one source, or it would change with each reply. */
export class ForecastChoice {
  private names: StoredForecastChoice = {};

  constructor(
    private readonly ledger: { readonly sources: readonly Source[]; readonly settings: SummarySettings },
  ) {}

  note(source: Source, forecast: Forecast, time: number): void {
    for (const kind of KINDS) {
      if (forecast[kind].length > 0 && !this.current(kind, time)) this.names[kind] = source.name;
    }
  }

  /** The first listed source that has such a forecast, else the current one, else the one with the newest. */
  choose(kind: Kind, now: number): Source | null {
    const { sources, settings } = this.ledger;
    let newest: Source | null = null;
    for (const source of sources) {
      if (source[kind].at(now, FORECAST_LIFE) === null) continue;
      if (rankOf(settings, source.name) < settings.sources.length) return source;
      if (newest === null || source[kind].time > newest[kind].time) newest = source;
    }
    const current = this.current(kind, now);
    return current?.[kind].at(now, FORECAST_LIFE) ? current : newest;
  }

  save(): StoredForecastChoice {
    return { ...this.names };
  }

  restore(stored: StoredForecastChoice): void {
    this.names = { ...stored };
  }

  /** The source that was chosen before, while it is fresh. */
  private current(kind: Kind, time: number): Source | null {
    const source = this.ledger.sources.find(({ name }) => name === this.names[kind]);
    if (!source || source[kind].time + FORECAST_LIFE < time) return null;
    return Math.max(source.observedAt, source[kind].time) + source.timing.maxAge >= time ? source : null;
  }
}
