import { everyFlag } from '../../src/model/flags';
import { createReport, isSummary, type Report, type Summary } from '../../src/model/report';
import { toTime } from '../../src/model/time';
import { toCard } from '../../src/targets/card';
import { cqcWarnings, toCqc } from '../../src/targets/cqc';
import { toHomeAssistant } from '../../src/targets/home-assistant';
import { toEmoji, toMdi, toSvg } from '../../src/targets/icon';
import { toSmartThings } from '../../src/targets/smartthings';
import { toText } from '../../src/targets/text';
import type { Message, NodeParts } from '../shared/register';
import type { Format, FormatConfig } from './config';
import { History } from './history';

type Parts = NodeParts<FormatConfig>;

export interface Formatted {
  payload: unknown;
  warning?: string | undefined;
}

type Formatter = (report: Report, message: Message) => Formatted | Promise<Formatted>;

/** A Summary may be of replayed history, so it brings its own present. */
const nowFor = (report: Report): number => (isSummary(report) ? toTime(report.time) : Date.now());

function simply(convert: (report: Report, config: FormatConfig) => unknown): (parts: Parts) => Formatter {
  return ({ config }) =>
    (report) => ({ payload: convert(report, config) });
}

function cqcFormatter({ config }: Parts): Formatter {
  return (report) => {
    const options = { ...config, now: nowFor(report) };
    return { payload: toCqc(report, options), warning: cqcWarnings(report, options)[0] };
  };
}

/** A message with `msg.history` is an hour for the strip, and any other is the present. Both give a whole card. */
function cardFormatter(parts: Parts): Formatter {
  const history = new History(parts);
  let current: Report | null = null;
  return async (report, message) => {
    await history.ready;
    if (message.history) history.add(report);
    // A copy, as later nodes may change the one that is sent on.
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

export const FORMATTERS: Readonly<Record<Format, (parts: Parts) => Formatter>> = {
  text: simply(toText),
  svg: simply(toSvg),
  mdi: simply(toMdi),
  emoji: simply(toEmoji),
  card: cardFormatter,
  homeAssistant: simply(toHomeAssistant),
  cqc: cqcFormatter,
  smartThings: simply(toSmartThings),
};
