import { type Condition, hasThunder } from '../../model/condition';
import { CloudLevel, PrecipitationType } from '../../model/levels';
import { round } from '../../model/units';
import type { Ballot } from '../ledger/votes';
import { Blend, exceeds, reaches } from './blend';

/** The weights that decide wet or dry, thunder, and the type of precipitation. A chance counts by its likelihood. */
class Weights {
  /** The weight of all votes that are either wet or dry. */
  total = 0;
  wet = 0;
  thunder = 0;
  readonly byType = [0, 0, 0, 0];

  constructor(votes: Ballot) {
    for (const { candidate, weight } of votes) {
      if (candidate.code === 'unknown') continue;
      const { condition } = candidate;
      const type = candidate.falling;
      this.total += weight;
      if (hasThunder(condition)) this.thunder += weight * condition.likelihood;
      if (type === null) continue;
      this.wet += weight * condition.likelihood;
      this.byType[type]! += weight * condition.likelihood;
    }
    // Where the rest abstain, as a dry gauge does, five wet minutes are still only five minutes.
    this.total = Math.max(this.total, 1);
  }

  /** A tie goes to the more significant. */
  get type(): PrecipitationType {
    let best = PrecipitationType.Hail;
    for (let type = best - 1; type >= 0; type--)
      if (exceeds(this.byType[type]!, this.byType[best]!)) best = type;
    return best;
  }
}

export function isWet(votes: Ballot, share: number): boolean {
  const { wet, total } = new Weights(votes);
  return reaches(wet, total, share);
}

const WINNERS = new Blend();
const FALLING = new Blend();

/** The weather that prevailed. Only quantities are averaged, so it names nothing that no vote had. */
export function prevailing(votes: Ballot, share: number): Condition {
  const weights = new Weights(votes);
  const type = reaches(weights.wet, weights.total, share) ? weights.type : null;
  const isStormy = reaches(weights.thunder, weights.total, share);
  const winners = WINNERS.clear();
  const falling = FALLING.clear();
  for (const { candidate, weight } of votes) {
    const { condition } = candidate;
    const own = candidate.falling;
    const wetPart = own === null ? 0 : condition.likelihood;
    // Words such as "Windy" take no side.
    const part = candidate.code === 'unknown' ? 1 : type === null ? 1 - wetPart : wetPart;
    if (part > 0) winners.add(condition, weight * part);
    if (type === null ? isStormy && hasThunder(condition) : own === type) falling.add(condition, weight);
  }
  const result = winners.background(share);
  const isFoggy = describeSky(result, votes, weights.total * share, falling.weight > 0);
  if (falling.weight === 0) {
    result.freezing &&= isFoggy;
    return result;
  }
  falling.fillPrecipitation(result);
  result.likelihood = falling.mean(falling.likelihood);
  result.type = type ?? PrecipitationType.Rain;
  result.storm = Number(isStormy);
  result.dryThunder = type === null;
  return result;
}

/** Sets fog or mist if together they have the weight needed, or else the mean cloud level. Returns whether it is foggy. */
function describeSky(result: Condition, votes: Ballot, needed: number, isFalling: boolean): boolean {
  let [levels, known, obscured, fog, mist, haze] = [0, 0, 0, 0, 0, 0];
  for (const { candidate, weight } of votes) {
    const { clouds, aerosol, level, likelihood } = candidate.condition;
    if (clouds === null) continue;
    levels += Math.min(clouds, CloudLevel.Heavy) * weight;
    known += weight;
    if (clouds < CloudLevel.Mist) continue;
    obscured += level > 0 ? weight : weight * likelihood;
    // Fog within rain adds to the share, but a dry result takes its name from dry samples.
    if (level > 0 && !isFalling) continue;
    if (aerosol !== null) haze += weight;
    else if (clouds < CloudLevel.Fog) mist += weight;
    else fog += weight;
  }
  if (fog + mist + haze === 0 || !reaches(obscured, needed, 1)) {
    result.clouds = known > 0 ? round(levels / known, 3) : null;
    return false;
  }
  const isHaze = exceeds(haze, fog + mist);
  result.clouds = !isHaze && exceeds(mist, fog) ? CloudLevel.Mist : CloudLevel.Fog;
  result.aerosol = isHaze ? (result.aerosol ?? 'haze') : null;
  return true;
}
