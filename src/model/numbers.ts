/** If the bounds cross, `max` wins. */
export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** Reads a number as a person types it, with a decimal point or a comma. Gives NaN for anything else. */
export function typedNumber(typed: unknown): number {
  if (typeof typed === 'number') return typed;
  return typeof typed === 'string' && typed.trim() !== '' ? Number(typed.replace(',', '.')) : NaN;
}
