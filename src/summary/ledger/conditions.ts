import type { Condition } from '../../model/condition';
import { createCondition, intensityOfRate } from '../../model/traits';
import { type Air, fallingKindIn } from '../../model/wet-bulb';
import { candidateOf, conditionKey } from './condition-key';
import type { Sample } from './sample';
import { type Timing, type StoredTrack, Track } from './track';
import { ABSTAINS, type Ballot, NO_VOTES, VoteTally } from './votes';

export interface StoredConditions {
  stated: StoredTrack;
  gauged: StoredTrack;
}

const skylessKey = (condition: Condition): number =>
  conditionKey({ ...condition, clouds: null, cover: null });

function gaugeKey(rate: number, air: Air): number {
  return skylessKey(createCondition({ precipitation: fallingKindIn(air), intensity: intensityOfRate(rate) }));
}

/** The conditions that one source stated, and the rain that it measured while stating none. */
export class ConditionLog {
  private readonly stated: Track<VoteTally>;
  private readonly gauged: Track<VoteTally>;

  constructor(
    timing: Timing,
    private readonly airAt: (time: number) => Air,
  ) {
    this.stated = new Track(new VoteTally(), timing);
    this.gauged = new Track(new VoteTally(), timing);
  }

  get tracks(): Track<VoteTally>[] {
    return [this.stated, this.gauged];
  }

  add(sample: Sample): void {
    const { condition, precipitationRate } = sample.observation;
    if (sample.isComplete) {
      const time = sample.timeOf('condition');
      this.stated.forgetAfter(time);
      // The time in which a station names no weather counts too, or one wet minute would stand for a whole night.
      this.stated.add(time, condition === null ? ABSTAINS : conditionKey(condition));
    } else if (condition !== null) this.stated.add(sample.time, conditionKey(condition));
    else if (precipitationRate !== null) this.addRate(precipitationRate, sample.time);
  }

  addRate(rate: number, time: number): void {
    this.gauged.add(time, rate === 0 ? ABSTAINS : gaugeKey(rate, this.airAt(time)));
  }

  /** Adds rain with a set end, in case the gauge sends nothing more. The end that was set before is dropped. */
  addSpell(rate: number, time: number, until: number): void {
    this.gauged.forgetAfter(time);
    this.addRate(rate, time);
    if (until > time) this.addRate(0, until);
  }

  /** It is null if the source has no fresh gauge. */
  isGaugeWet(time: number): boolean | null {
    const key = this.gauged.valueAt(time);
    return key === null ? null : key !== ABSTAINS;
  }

  holds(time: number): boolean {
    return this.stated.valueAt(time) !== null;
  }

  moveTo(from: number, to: number): void {
    this.stated.moveTo(from, to);
    this.gauged.moveTo(from, to);
  }

  /** The source's votes for the window that ends at `to`. They add up to 1, less the time that a gauge was dry. */
  votes(to: number, keepSilent: boolean): Ballot {
    const stated = votesOf(this.stated, to, keepSilent);
    return stated.length > 0 ? stated : votesOf(this.gauged, to, keepSilent);
  }

  save(): StoredConditions {
    return { stated: this.stated.save(), gauged: this.gauged.save() };
  }

  restore({ stated, gauged }: StoredConditions): void {
    this.stated.restore(stated);
    this.gauged.restore(gauged);
  }
}

function votesOf(track: Track<VoteTally>, to: number, keepSilent: boolean): Ballot {
  const newest = track.valueAt(to);
  if (track.tally.duration === 0) {
    return newest === null || newest === ABSTAINS
      ? NO_VOTES
      : [{ candidate: candidateOf(newest), weight: 1 }];
  }
  const { ballot } = track.tally;
  if (keepSilent) return ballot;
  if (newest === null) return NO_VOTES;
  return newest === ABSTAINS ? withoutSky(ballot) : ballot;
}

/** What fell stays in the window, but the sky is dropped once the station can no longer judge it. */
function withoutSky(ballot: Ballot): Ballot {
  return ballot
    .filter(({ candidate }) => candidate.falling !== null)
    .map(({ candidate, weight }) => ({ candidate: candidateOf(skylessKey(candidate.condition)), weight }));
}
