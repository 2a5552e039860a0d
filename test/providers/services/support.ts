import { parse } from '../../../src';

/** Half past ten in the morning in Greenwich. */
export const NOW = '2026-03-10T10:30:00Z';

export const epoch = (time) => Date.parse(time) / 1000;

/** That hour of the day of `NOW`, in Unix time. */
export const at = (hour) => epoch(`2026-03-10T${hour}:00:00Z`);

export function read(payload, options = {}) {
  const result = parse(payload, { now: NOW, ...options });
  if (!result.ok) throw result.err;
  return result.val;
}

export const column = (entries, name) => entries.map((entry) => entry[name]);
