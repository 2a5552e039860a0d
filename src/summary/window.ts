import { createSummary } from '../model/create-report';
import { isDayAt } from '../model/daylight';
import { explain } from '../model/explain';
import { everyFlag, FLAG_NAMES, type Flags } from '../model/flags';
import type { SourceState, Summary } from '../model/report';
import { MINUTE, toIso } from '../model/time';
import { round } from '../model/units';
import { fillAlerts } from './alerts';
import type { Ledger } from './ledger/ledger';
import type { Source } from './ledger/source';
import { NO_VOTES } from './ledger/votes';
import { fillNumbers } from './numbers';
import { fillOlderFields } from './older-fields';
import { gaugeFlags } from './rain/falling';
import { fillRain } from './rain/fill';
import { countVotes } from './vote/count';

/** Moves the ledger's window and summarizes it. The forecast is left for `addForecast`, as it is costly. */
export function summaryOf(ledger: Ledger, from: number, to: number, isBlock = false): Summary {
  ledger.moveTo(from, to);
  const { sources, settings } = ledger;
  const ballots = sources.map((source) =>
    settings.keepSilentSources || source.isFresh(to)
      ? source.conditions.votes(to, settings.keepSilentSources)
      : NO_VOTES,
  );
  const ofStations = ballots.filter((_, index) => sources[index]!.kind === 'station');
  const vote = countVotes(ballots, settings, ofStations);
  const time = toIso(to);
  const summary = createSummary(time, vote.condition && { ...vote.condition }, newestFlags(ledger, to));
  summary.sources = sources.map((source, index) => stateOf(source, vote.codes[index]!, to));
  summary.from = toIso(from);
  summary.to = time;
  summary.worst = vote.worst;
  summary.shares = { ...vote.shares };
  summary.coverage =
    to > from
      ? round(ledger.covered.lengthUpTo(to) / (to - from), 3)
      : Number(sources.some((source) => source.isFresh(to)));
  summary.agreement = vote.agreement;
  summary.expires = expiryOf(sources, to);
  summary.warnings = warningsOf(sources, to);
  fillSite(summary, ledger, to);
  fillAlerts(summary, sources, to);
  if (sources.some(({ numbers }) => !numbers.isEmpty)) fillNumbers(summary, sources, to, settings);
  if (!ledger.rainfall.isEmpty) fillRain(summary, ledger.rainfall, from, to, isBlock);
  fillOlderFields(summary, ledger, to);
  return summary;
}

function newestFlags(ledger: Ledger, to: number): Flags {
  const newest = everyFlag(null);
  for (const source of ledger.sources) {
    const gauged = gaugeFlags(source, ledger, to);
    for (const name of FLAG_NAMES) {
      const value = gauged?.[name] ?? source.flags.at(name, to);
      if (value !== null) newest[name] ||= value;
    }
  }
  return newest;
}

function stateOf(source: Source, code: SourceState['code'], to: number): SourceState {
  // A source of alerts alone has no observation to go by.
  const hasObserved = source.observedAt > -Infinity;
  const time = hasObserved ? source.observedAt : source.heardAt;
  const fresh = hasObserved ? source.isFresh(to) : source.alerts.isFresh(to);
  const ageMinutes = round(Math.max(to - time, 0) / MINUTE, 1);
  return { source: source.name, code, time: toIso(time), ageMinutes, fresh };
}

function expiryOf(sources: readonly Source[], to: number): string | null {
  let latest = -Infinity;
  for (const source of sources) {
    if (source.isFresh(to)) latest = Math.max(latest, source.observedAt + source.timing.maxAge);
  }
  return latest === -Infinity ? null : toIso(latest);
}

function warningsOf(sources: readonly Source[], to: number): string[] {
  const warnings: string[] = [];
  let isAnyFresh = false;
  for (const source of sources) {
    if (!source.isFresh(to)) continue;
    isAnyFresh = true;
    for (const warning of source.warnings.value!) if (!warnings.includes(warning)) warnings.push(warning);
  }
  return isAnyFresh ? warnings : [whyStale(sources, to)];
}

function whyStale(sources: readonly Source[], to: number): string {
  const newest = Math.max(...sources.map(({ observedAt }) => observedAt));
  if (newest === -Infinity) return 'No observations yet. Check that a source sends the current weather.';
  if (newest > to) return "No fresh data: it is dated in the future. Check the machine's clock.";
  const minutes = Math.ceil((to - newest) / MINUTE);
  const age = minutes < 180 ? `${minutes} min` : `${Math.round(minutes / 60)} h`;
  return explain(`No fresh data: the newest is ${age} old.`, 'Check the sources and the maximum age.');
}

function fillSite(summary: Summary, { sources, settings }: Ledger, to: number): void {
  summary.timeZone = settings.timeZone;
  let dayAsOf = -Infinity;
  for (const { site, isDay, timing } of sources) {
    summary.timeZone ??= site.timeZone;
    if (summary.latitude === null && site.latitude !== null && site.longitude !== null) {
      summary.latitude = site.latitude;
      summary.longitude = site.longitude;
    }
    if (isDay.time > dayAsOf && isDay.at(to, timing.maxAge) !== null) {
      dayAsOf = isDay.time;
      summary.isDay = isDay.value;
    }
  }
  summary.isDay = isDayAt(to, summary) ?? summary.isDay;
  if (summary.isDay === false) summary.flags.sunny &&= false;
}
