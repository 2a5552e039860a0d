import { parse } from '../../src';
import { MEASUREMENT_NAMES } from '../../src/model/measurements';

export const NOW = '2026-03-10T12:00:00.000Z';

export function read(input, options = {}) {
  const result = parse(input, { now: NOW, ...options });
  if (!result.ok) throw result.err;
  return result.val;
}

/** The error's message. */
export function refusal(input, options = {}) {
  const result = parse(input, { now: NOW, ...options });
  if (result.ok) throw new Error(`It was read, as ${result.val.code}.`);
  return result.err.message;
}

/** The measurements that a Report has. */
export function known(report) {
  return Object.fromEntries(
    MEASUREMENT_NAMES.flatMap((name) => (report[name] === null ? [] : [[name, report[name]]])),
  );
}
