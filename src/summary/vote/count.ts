import { type Code, CODES } from '../../model/codes';
import { codeOf, type Condition } from '../../model/condition';
import type { Summary } from '../../model/report';
import { round } from '../../model/units';
import type { Ballot } from '../ledger/votes';
import type { SummarySettings } from '../options';
import { elect, worstCandidate } from './methods';
import { isWet } from './prevailing';

export interface VoteResult extends Pick<Summary, 'worst' | 'shares' | 'agreement'> {
  condition: Condition | null;
  /** What each ballot alone would give. */
  codes: Code[];
}

let latest: { ballots: readonly Ballot[]; settings: SummarySettings; result: VoteResult } | null = null;

/**
 * The ballots come in order of priority. In a burst, messages come faster than the clock moves, and leave the
 * ballots as they were. The result is then shared: do not change it.
 */
export function countVotes(
  ballots: readonly Ballot[],
  settings: SummarySettings,
  ofStations: readonly Ballot[] = [],
): VoteResult {
  if (latest?.settings !== settings || !isSame(ballots, latest.ballots)) {
    latest = { ballots, settings, result: countAfresh(ballots, settings, ofStations) };
  }
  return latest.result;
}

function isSame(ballots: readonly Ballot[], others: readonly Ballot[]): boolean {
  return ballots.length === others.length && ballots.every((ballot, index) => ballot === others[index]);
}

function countAfresh(
  ballots: readonly Ballot[],
  settings: SummarySettings,
  ofStations: readonly Ballot[],
): VoteResult {
  const own = ballots.map((ballot) => elect(ballot, settings));
  const codes = own.map(codeOf);
  const counted = ballots.length === 1 || settings.combine === 'priority' ? firstThatKnows(own, codes) : null;
  const votes = counted === null ? ballots.flat() : ballots[counted]!;
  const isWetBallot = (ballot: Ballot): boolean => isWet(ballot, settings.wetShare);
  // Rain that the home's own station has measured is not outvoted by services that know nothing of it.
  const isMeasuredWet = counted === null && settings.method === 'prevailing' && ofStations.some(isWetBallot);
  const deciding = isMeasuredWet ? ballots.filter(isWetBallot).flat() : votes;
  return {
    condition: counted === null ? elect(deciding, settings) : own[counted]!,
    codes,
    worst: votes.length > 0 ? worstCandidate(votes).code : 'unknown',
    shares: sharesOf(votes),
    agreement: ballots.length > 1 ? agreementOf(ballots, deciding, settings.wetShare) : null,
  };
}

function firstThatKnows(conditions: readonly (Condition | null)[], codes: readonly Code[]): number | null {
  const coded = codes.findIndex((code) => code !== 'unknown');
  const index = coded >= 0 ? coded : conditions.findIndex((condition) => condition !== null);
  return index >= 0 ? index : null;
}

function codedWeight(votes: Ballot): number {
  let sum = 0;
  for (const { candidate, weight } of votes) if (candidate.code !== 'unknown') sum += weight;
  return sum;
}

const weightsByRank = new Float64Array(CODES.length);

function sharesOf(votes: Ballot): Summary['shares'] {
  const total = Math.max(codedWeight(votes), 1);
  const weights = weightsByRank.fill(0);
  for (const { candidate, weight } of votes) {
    if (candidate.code !== 'unknown') weights[candidate.precedence]! += weight;
  }
  const shares: Summary['shares'] = {};
  for (let rank = 0; rank < CODES.length; rank++) {
    if (weights[rank]! > 0) shares[CODES[rank]!] = round(weights[rank]! / total, 3);
  }
  return shares;
}

function agreementOf(ballots: readonly Ballot[], counted: Ballot, share: number): number | null {
  const voting = ballots.filter((ballot) => codedWeight(ballot) > 0);
  if (voting.length < 2) return null;
  const result = isWet(counted, share);
  const agreeing = voting.filter((ballot) => isWet(ballot, share) === result);
  return round(codedWeight(agreeing.flat()) / codedWeight(voting.flat()), 3);
}
