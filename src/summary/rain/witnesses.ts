import { rankOf, type SummarySettings } from '../options';
import type { Witness } from './combine';
import { type FormName, type Sender, Trust } from './sender';

export interface Witnesses {
  readonly ofWindows: readonly Witness[];
  readonly ofToday: readonly Witness[];
}

/** A counter loses nothing with a lost message, and a rate is only a sample. */
const ORDER: Record<FormName, number> = {
  counter: 0,
  daily: 0,
  earlierToday: 0,
  pastHours: 1,
  periods: 2,
  rates: 3,
};
const TRUST_LEVELS = Object.keys(Trust).length;

/** In a blend, gauges go before estimates. With priority, the listed order goes before that, and no two are equal. */
export function witnessesOf(senders: readonly Sender[], settings: SummarySettings): Witnesses {
  const sorted = senders.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const ofToday: Witness[] = [];
  const ofWindows: Witness[] = [];
  for (const [index, sender] of sorted.entries()) {
    for (const [name, form] of Object.entries(sender.forms)) {
      const trust = name === 'pastHours' ? Trust.Estimate : sender.trust;
      const rank =
        settings.combine === 'priority'
          ? (rankOf(settings, sender.name) * TRUST_LEVELS + trust) * sorted.length + index
          : trust;
      const order = ORDER[name as FormName];
      const witness = { source: sender.name, form, rank, order, isEstimate: trust !== Trust.Gauge };
      ofToday.push(witness);
      if (name !== 'earlierToday') ofWindows.push(witness);
    }
  }
  return { ofWindows, ofToday };
}
