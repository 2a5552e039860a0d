import type { Entry, Reading } from '../tools/provider';

/** Only the first step has a temperature, wind and a symbol. They stay current, beside the rate that holds now. */
export function metNowcast(steps: Entry[], now: number): Reading {
  const [first = {}] = steps;
  const { precipitationRate } = steps.findLast(({ time }) => time && time <= now) ?? first;
  const time = Math.min(first.time ?? now, now);
  // The first step's amount is a forecast for the next hour.
  return { current: { ...first, time, precipitation: null, precipitationRate }, minutely: steps };
}
