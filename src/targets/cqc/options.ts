import type { Language } from '../../model/languages';
import type { Instant } from '../../model/time';

export type CqcScale = 'C' | 'F';

export interface CqcOptions {
  /** C, the default, goes with mbar and mm; F with inHg and inches. */
  scale?: CqcScale;
  /** The driver's name. With it, fields have their full names: `Moniker.WEATH#CurTemp`. */
  moniker?: string;
  locationName?: string;
  language?: Language;
  /** Decides which day is Day1. The Report's own time if absent. */
  now?: Instant;
}

export const MONIKER_RULE = 'letters, digits, - and _, beginning with a letter or digit';

export function isMoniker(text: string): boolean {
  return /^[A-Za-z\d][\w-]*$/.test(text);
}

export function isScale(value: unknown): value is CqcScale {
  return value === 'C' || value === 'F';
}
