import { parse } from '../../src';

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
