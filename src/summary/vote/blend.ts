import { AEROSOLS, type Condition } from '../../model/condition';
import { CloudLevel } from '../../model/levels';
import { round } from '../../model/units';

/** Weights are fractions, so a share that is exactly met may come out slightly short. */
const EPSILON = 1e-9;

export function reaches(part: number, whole: number, share: number): boolean {
  return part > 0 && part >= whole * share - EPSILON;
}

export function exceeds(weight: number, other: number): boolean {
  return weight > other + EPSILON;
}

/** The weighted sums of some Conditions, field by field. */
export class Blend {
  weight = 0;
  storm = 0;
  level = 0;
  duration = 0;
  type = 0;
  intensity = 0;
  likelihood = 0;
  drizzle = 0;
  flurries = 0;
  freezing = 0;
  windy = 0;
  severe = 0;
  unusual = 0;
  private cover = 0;
  private coverWeight = 0;
  private haze = 0;
  private smoke = 0;
  private dust = 0;

  /** Blends are reused, because a new one for each message would be a large part of what a message allocates. */
  clear(): this {
    this.weight = this.storm = this.level = this.duration = this.type = this.intensity = this.likelihood = 0;
    this.drizzle = this.flurries = this.freezing = this.windy = this.severe = this.unusual = 0;
    this.cover = this.coverWeight = this.haze = this.smoke = this.dust = 0;
    return this;
  }

  add(condition: Condition, weight: number): void {
    this.weight += weight;
    this.storm += condition.storm * weight;
    this.level += condition.level * weight;
    this.duration += condition.duration * weight;
    this.type += condition.type * weight;
    this.intensity += condition.intensity * weight;
    this.likelihood += condition.likelihood * weight;
    if (condition.drizzle) this.drizzle += weight;
    if (condition.flurries) this.flurries += weight;
    if (condition.freezing) this.freezing += weight;
    if (condition.windy) this.windy += weight;
    if (condition.severe) this.severe += weight;
    if (condition.unusual) this.unusual += weight;
    if (condition.aerosol !== null) this[condition.aerosol] += weight;
    const cover = condition.cover ?? ((condition.clouds ?? 0) >= CloudLevel.Mist ? 1 : null);
    if (cover === null) return;
    this.cover += cover * weight;
    this.coverWeight += weight;
  }

  /** The mean of one of the sums. */
  mean(sum: number): number {
    return this.weight > 0 ? round(sum / this.weight, 3) : 0;
  }

  /** A dry Condition with no clouds, that has each trait, such as wind or haze, which reaches the share. */
  background(share: number): Condition {
    const { weight } = this;
    return {
      storm: 0,
      level: 0,
      duration: 0,
      type: 0,
      clouds: null,
      intensity: 0,
      cover: this.coverWeight > 0 ? round(this.cover / this.coverWeight, 3) : null,
      likelihood: 1,
      aerosol: this.aerosol(share),
      drizzle: false,
      flurries: false,
      freezing: reaches(this.freezing, weight, share),
      dryThunder: false,
      windy: reaches(this.windy, weight, share),
      severe: reaches(this.severe, weight, share),
      unusual: reaches(this.unusual, weight, share),
    };
  }

  /** Gives the Condition the precipitation of these samples, all but its type. */
  fillPrecipitation(condition: Condition): void {
    condition.level = this.mean(this.level);
    condition.duration = this.mean(this.duration);
    condition.intensity = this.mean(this.intensity);
    condition.drizzle = exceeds(this.drizzle, this.weight / 2);
    condition.flurries = exceeds(this.flurries, this.weight / 2);
  }

  private aerosol(share: number): Condition['aerosol'] {
    if (this.haze + this.smoke + this.dust === 0) return null;
    const most = AEROSOLS.reduce((best, each) => (exceeds(this[best], this[each]) ? best : each));
    return reaches(this[most], this.weight, share) ? most : null;
  }
}
