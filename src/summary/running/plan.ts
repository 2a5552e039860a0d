import type { SummarySettings } from '../options';

export const WINDOW_TYPES = ['sliding', 'fixed', 'ahead', 'today'] as const;
export const CLOCKS = ['wall', 'message'] as const;
export const SEND_MODES = ['input', 'change', 'interval'] as const;

/** How a running average works. Lengths are in milliseconds. */
export interface Plan {
  /** The `source` of its Summaries, so that two averages that feed a third are told apart. */
  readonly source: string;
  readonly settings: SummarySettings;
  readonly windowType: (typeof WINDOW_TYPES)[number];
  /** The length of a sliding window, a fixed block, or the look ahead. */
  readonly length: number;
  /** With 'message', the time is that of the newest sample, and stands still between messages. */
  readonly clock: (typeof CLOCKS)[number];
  readonly sendOn: (typeof SEND_MODES)[number];
  readonly interval: number;
  readonly hold: number;
  /** For when the settings name no zone. */
  readonly machineZone: string;
}

export function looksAhead({ windowType }: Plan): boolean {
  return windowType === 'ahead' || windowType === 'today';
}
