export const SEVERITIES = ['minor', 'moderate', 'severe', 'extreme'] as const;

/** An official warning that is in force or still to come. Times are ISO 8601, UTC. */
export interface Alert {
  /** The sender's own name for it. */
  event: string;
  severity: (typeof SEVERITIES)[number] | null;
  from: string;
  /** Null where no end is given. */
  to: string | null;
}
