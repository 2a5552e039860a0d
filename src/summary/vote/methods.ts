import { codeOf, type Condition } from '../../model/condition';
import { round } from '../../model/units';
import type { Candidate } from '../ledger/condition-key';
import type { Ballot } from '../ledger/votes';
import type { Method, SummarySettings } from '../options';
import { Blend } from './blend';
import { prevailing } from './prevailing';

/** The mean of each component, as in weather-type. It can name weather that no vote had. */
function mean(votes: Ballot, share: number): Condition {
  const all = new Blend();
  const coded = new Blend();
  const sky = { level: 0, weight: 0 };
  for (const { candidate, weight } of votes) {
    const { condition } = candidate;
    all.add(condition, weight);
    if (candidate.code !== 'unknown') coded.add(condition, weight);
    if (condition.clouds === null) continue;
    sky.level += condition.clouds * weight;
    sky.weight += weight;
  }
  const result = all.background(share);
  coded.fillPrecipitation(result);
  result.storm = coded.mean(coded.storm);
  result.type = coded.mean(coded.type);
  result.clouds = sky.weight > 0 ? round(sky.level / sky.weight, 3) : null;
  result.likelihood = all.mean(all.likelihood);
  result.dryThunder = result.storm >= 0.5 && result.intensity < 0.5;
  return result;
}

function isWorse(one: Candidate, other: Candidate): boolean {
  const order =
    other.precedence - one.precedence ||
    one.condition.likelihood - other.condition.likelihood ||
    one.condition.intensity - other.condition.intensity ||
    one.key - other.key;
  return order > 0;
}

/** The first in the order of precedence. Needs at least one vote. */
export function worstCandidate(votes: Ballot): Candidate {
  let worst = votes[0]!.candidate;
  for (const { candidate } of votes) if (isWorse(candidate, worst)) worst = candidate;
  return worst;
}

const METHODS: Readonly<Record<Method, (votes: Ballot, share: number) => Condition>> = {
  prevailing,
  mean,
  worst: (votes) => ({ ...worstCandidate(votes).condition }),
};

/** It is null if the votes say nothing of the weather. */
export function elect(votes: Ballot, { method, wetShare }: SummarySettings): Condition | null {
  if (votes.length === 0) return null;
  const result = METHODS[method](votes, wetShare);
  const saysAnything =
    codeOf(result) !== 'unknown' ||
    result.aerosol !== null ||
    result.windy ||
    result.severe ||
    result.unusual;
  return saysAnything ? result : null;
}
