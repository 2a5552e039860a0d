import { isSevere } from '../../model/alerts';
import type { Report } from '../../model/report';
import { toTime } from '../../model/time';
import type { RuleAnswer } from '../../rules/answer';
import { localeOf } from '../text';
import { alertsToTell, spanOf } from '../text/sentence';
import { NOT_KNOWN, type Wording } from '../text/wording';
import type { CardAlert, CardRule } from './card';

export function cardAlerts(report: Report, wording: Wording): CardAlert[] {
  return alertsToTell(report, wording.now).map((alert) => ({
    text: alert.area ? `${alert.event} (${alert.area})` : alert.event,
    time: spanOf(alert, wording),
    severe: isSevere(alert),
    endsAt: alert.to,
  }));
}

export function cardRules(rules: readonly RuleAnswer[], wording: Wording): CardRule[] {
  const { yes, no } = localeOf(wording.language).labels;
  return rules.map(({ name, state, reason, since }) => ({
    name,
    state,
    answer: state === null ? NOT_KNOWN : state ? yes : no,
    reason,
    time: Number.isNaN(toTime(since)) ? NOT_KNOWN : wording.clock(toTime(since)),
  }));
}
