import { everyFlag } from '../../src/model/flags';
import { createReport, isSummary, type Report, type Summary } from '../../src/model/report';
import { toTime } from '../../src/model/time';
import { toCard } from '../../src/targets/card';
import { targetOf } from '../../src/targets/table';
import type { Message, NodeParts } from '../shared/register';
import type { FormatConfig } from './config';
import { History } from './history';

export interface Formatted {
  payload: unknown;
  warning?: string | undefined;
}

type Formatter = (report: Report, message: Message) => Formatted | Promise<Formatted>;

/** A Summary may be of replayed history, so it brings its own present. */
const nowFor = (report: Report): number => (isSummary(report) ? toTime(report.time) : Date.now());

export function createFormatter(parts: NodeParts<FormatConfig>): Formatter {
  // The card is the one format that needs memory between messages.
  if (parts.config.format === 'card') return cardFormatter(parts);
  const target = targetOf(parts.config.format);
  return (report) => {
    const options = { ...parts.config, now: nowFor(report) };
    return { payload: target.format(report, options), warning: target.warnings?.(report, options)[0] };
  };
}

/** A message with `msg.history` is an hour for the strip, and any other is the present. Both give a whole card. */
function cardFormatter(parts: NodeParts<FormatConfig>): Formatter {
  const history = new History(parts);
  let current: Report | null = null;
  return async (report, message) => {
    await history.ready;
    if (message.history) history.add(report);
    // It is copied because later nodes may change the one that is sent on.
    else current = structuredClone(report);
    const shown = current ?? nothingKnown(report);
    const now = Math.max(nowFor(shown), nowFor(report));
    return { payload: toCard(shown, { ...parts.config, history: history.hours, now }) };
  };
}

/** What a card shows of the present while only past hours have come. */
function nothingKnown({ time, timeZone }: Report): Report & Pick<Summary, 'worst' | 'sources'> {
  return { ...createReport(time, '', null, everyFlag(null)), timeZone, worst: 'unknown', sources: [] };
}
