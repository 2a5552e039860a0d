import { isKnownCode } from '../model/codes';
import { unknownReport } from '../model/create-report';
import { effectiveTime, type Report } from '../model/report';
import { attempt } from '../model/result';
import { toTime } from '../model/time';
import { createParser } from '../parse';
import { checkedReport } from '../providers/own/report';
import { fieldsAt } from '../providers/tools/values';
import { codeTopic, statusTopic } from '../targets/mqtt/names';
import { type HeldWeather, withExpiry } from './freshness';
import { jsonAt, type Retained } from './retained';

export const UNKNOWN_REPORT = unknownReport(new Date(0).toISOString());

interface FoundWeather {
  /** The Report that the broker's topics were made from. */
  readonly state: Report | null;
  /** The newest weather that the broker tells of. */
  readonly newest: HeldWeather | null;
}

/** Reads a place's weather back from its retained topics. `saved` is what the node's file says of it. */
export function foundWeather(
  found: Retained,
  root: string,
  maxAge: number,
  now: number,
  saved: HeldWeather | null,
): FoundWeather {
  const code = found.get(codeTopic(root));
  const state = stateIn(found, root);
  if (!state) {
    // Without its state, nothing tells how old a code is, so it counts as stale.
    const bare = isKnownCode(code) && found.has(statusTopic(root)) ? withCode(UNKNOWN_REPORT, code) : null;
    return { state: bare, newest: bare && !saved ? { report: bare, expiry: 0 } : null };
  }
  // A Summary that has no end counts from its own time, since the time of its arrival is lost.
  const held = withExpiry(state, effectiveTime(state, now), maxAge);
  if (!isKnownCode(code) || code === state.code) return { state, newest: held };
  // The code is sent first, so a crash can leave it newer than both the state and the file.
  const base = saved && toTime(saved.report.time) >= toTime(state.time) ? saved : held;
  return {
    state,
    newest: code === base.report.code ? base : { ...base, report: withCode(base.report, code) },
  };
}

function stateIn(found: Retained, root: string): Report | null {
  const state = fieldsAt(jsonAt(found, `${root}/state`));
  const lists = Object.keys(UNKNOWN_REPORT.forecast).map((kind) => [
    kind,
    jsonAt(found, `${root}/forecast/${kind}`) ?? [],
  ]);
  const read = (forecast: unknown): Report | null =>
    attempt(() => checkedReport({ ...state, forecast }, null)).val;
  return read(Object.fromEntries(lists)) ?? read({});
}

function withCode(report: Report, code: string): Report {
  const { condition, text, flags, ...parsed } = createParser({})(code, toTime(report.time));
  return { ...report, code: parsed.code, condition, text, flags };
}
