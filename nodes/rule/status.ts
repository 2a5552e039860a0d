import type { NodeStatus } from 'node-red';
import { ENGLISH } from '../../src/model/description';
import { MINUTE } from '../../src/model/time';
import { type Finding, type Gap, verdictOf } from '../../src/rules/finding';
import { en } from '../../src/rules/languages/en';
import { fieldLabel } from '../../src/rules/languages/words';
import type { RulePlan } from '../../src/rules/plan';
import { reasonOf } from '../../src/rules/reason';
import type { RunningRule } from '../../src/rules/running-rule';
import { statusLine, WAITING_FOR_WEATHER } from '../shared/status-text';
import { payloadFor } from './payloads';

const GAPS: Readonly<Record<Gap, (field: string) => string>> = {
  noSource: (field) => `no source gives ${field}`,
  stale: (field) => `no fresh data on ${field}`,
  noAmount: () => 'too few readings to tell the rainfall',
  noForecast: () => 'no source gives an hourly forecast',
  notInForecast: (field) => `no forecast gives ${field}`,
  shortForecast: (field) => `the forecast of ${field} ends too soon`,
};

export function statusOf(places: readonly RunningRule[], plan: RulePlan, now: number): NodeStatus {
  const [first] = places;
  if (first === undefined) return WAITING_FOR_WEATHER;
  if (places.length === 1) return statusOfPlace(first, plan, now);
  const yes = places.filter(({ answer }) => answer?.state).length;
  const gaps = gapsIn(places.flatMap(({ findings }) => findings));
  return statusWith(yes > 0, gaps, [`yes for ${yes} of ${places.length} places`, ...gaps]);
}

function statusOfPlace(place: RunningRule, { match }: RulePlan, now: number): NodeStatus {
  const { answer, findings, decision, history } = place;
  if (answer === null) return WAITING_FOR_WEATHER;
  const { word } = payloadFor(answer.state);
  if (place.isSettling && history.isEmpty)
    return { ...WAITING_FOR_WEATHER, text: statusLine([word, WAITING_FOR_WEATHER.text]) };
  const { wait } = decision;
  const minutesLeft = wait && Math.max(Math.ceil((wait.until - now) / MINUTE), 1);
  const verdict = verdictOf(findings, match);
  const gaps = history.isEmpty ? ['no weather has come in'] : gapsIn(findings);
  // A long status is cut short, so what needs mending goes before the reason.
  return statusWith(answer.state === true, gaps, [
    wait ? `${word}, ${payloadFor(wait.state).word} in ${minutesLeft} min` : word,
    ...gaps,
    verdict === null ? '' : reasonOf(findings, verdict, { language: 'en', phrasebook: ENGLISH }),
  ]);
}

function gapsIn(findings: readonly Finding[]): string[] {
  const gaps = findings.flatMap((finding) =>
    finding.verdict === null ? [GAPS[finding.gap](fieldLabel(finding.row.field, en))] : [],
  );
  return [...new Set(gaps)];
}

function statusWith(isYes: boolean, gaps: readonly string[], parts: readonly string[]): NodeStatus {
  const text = statusLine(parts);
  return { fill: gaps.length > 0 ? 'yellow' : 'green', shape: isYes ? 'dot' : 'ring', text };
}
