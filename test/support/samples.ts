import { parse, summarize } from '../../src';
import { MINUTE } from '../../src/model/time';
import { checkSummaryOptions } from '../../src/summary/options';
import { Averager } from '../../src/summary/running/averager';

/** Midnight UTC of a Monday. Tests count minutes from here. */
export const START = Date.UTC(2026, 4, 4);

export const at = (minute) => START + Math.round(minute * MINUTE);
export const iso = (minute) => new Date(at(minute)).toISOString();

function unwrap(result) {
  if (!result.ok) throw result.err;
  return result.val;
}

/** A Report at that minute, from a phrase or from flat fields. */
export function sample(minute, fields, source = 'a') {
  const flat = typeof fields === 'string' ? { condition: fields } : fields;
  return unwrap(parse({ source, ...flat, time: iso(minute) }, { now: at(minute) }));
}

/** A Report that has only an hourly forecast, of `[minute, fields]` steps. */
export function forecast(minute, steps, source = 'a') {
  const hourly = steps.map(([start, fields]) => {
    const { forecast: _forecast, source: _source, warnings: _warnings, ...entry } = sample(start, fields);
    return entry;
  });
  return { ...sample(minute, 'unknown', source), forecast: { minutely: [], hourly, daily: [] } };
}

export function summaryOver(minutes, reports, options = {}) {
  return unwrap(summarize(reports, { from: iso(0), to: iso(minutes), ...options }));
}

/** Lengths are in minutes, and what is not part of the plan goes to the options. */
export function averager(settings = {}) {
  const { windowType = 'sliding', length = 30, clock = 'wall', sendOn = 'input', ...rest } = settings;
  const { interval = 10, hold = 0, ...options } = rest;
  return new Averager({
    source: 'summary',
    settings: checkSummaryOptions({ keepSilentSources: windowType === 'fixed', ...options }),
    windowType,
    length: Math.round(length * MINUTE),
    clock,
    sendOn,
    interval: interval * MINUTE,
    hold: hold * MINUTE,
    machineZone: 'UTC',
  });
}

/** Feeds each Report at its own time, ticks once a minute, and gives all that was sent. */
export function play(running, reports, from, to) {
  const sent = [];
  for (let minute = from; minute <= to; minute++) {
    sent.push(...running.tick(at(minute)).map(({ result }) => result));
    for (const report of reports.filter(({ time }) => time === iso(minute))) {
      sent.push(...running.receive('', report, at(minute)));
    }
  }
  return sent;
}

export const minuteOf = (time) => (Date.parse(time) - START) / MINUTE;
