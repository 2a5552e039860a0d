import { type Candidate, candidateOf } from './condition-key';
import type { Piece, Tally } from './tallies';

export interface Vote {
  readonly candidate: Candidate;
  /** The part of its source's time for which the candidate held. */
  readonly weight: number;
}

/** One source's votes. */
export type Ballot = readonly Vote[];

export const NO_VOTES: Ballot = [];

/** A gauge that measures no rain says nothing of the sky. No Condition has this key. */
export const ABSTAINS = -1;

/** How long each Condition held, by its key. The votes are reused, to save garbage collection. */
export class VoteTally implements Tally {
  duration = 0;
  private readonly votes: { candidate: Candidate; weight: number; duration: number }[] = [];
  private weighed: Ballot | null = null;

  /** The same list is returned until the next count, which lets the result be cached. */
  get ballot(): Ballot {
    if (this.weighed) return this.weighed;
    for (const vote of this.votes) vote.weight = vote.duration / this.duration;
    return (this.weighed = [...this.votes]);
  }

  count(key: number, duration: number): void {
    this.duration += duration;
    this.weighed = null;
    if (key === ABSTAINS) return;
    const index = this.votes.findIndex(({ candidate }) => candidate.key === key);
    if (index < 0) this.votes.push({ candidate: candidateOf(key), weight: 0, duration });
    else if ((this.votes[index]!.duration += duration) === 0) this.votes.splice(index, 1);
  }

  merge(pieces: readonly Piece[]): Piece[] {
    const durations = new Map<number, number>();
    for (const [key, duration] of pieces) durations.set(key, (durations.get(key) ?? 0) + duration);
    return [...durations];
  }
}
