// option-t is ESM only, and the attribute lets a CommonJS project read the declarations.
import type { ClassicOption } from 'option-t/classic_option' with { 'resolution-mode': 'import' };
import { createClassicNone, createClassicSome } from 'option-t/classic_option';
import { cloudsCode, type KnownCode, precipitationCode } from './codes';
import {
  CloudLevel,
  nearestLevel,
  PrecipitationDuration,
  PrecipitationLevel,
  PrecipitationType,
  StormLevel,
} from './levels';

export type Option<T> = ClassicOption<T>;

export function optionOf<T>(value: T | null): Option<T> {
  return value === null ? createClassicNone() : createClassicSome(value);
}

export class Storm {
  constructor(public level: number) {}

  /** The name of the level in StormLevel. */
  get levelCode(): string {
    return StormLevel[nearestLevel(this.level, StormLevel.Thunderstorm)];
  }

  isApplicable(): boolean {
    return nearestLevel(this.level, StormLevel.Thunderstorm) === StormLevel.Thunderstorm;
  }

  toCode(): Option<KnownCode> {
    return optionOf<KnownCode>(this.isApplicable() ? 'thunderstorm' : null);
  }
}

export class Clouds {
  constructor(public level: number) {}

  isLevel(level: CloudLevel): boolean {
    return nearestLevel(this.level, CloudLevel.Fog) === level;
  }

  isClear(): boolean {
    return this.isLevel(CloudLevel.Clear);
  }

  isBroken(): boolean {
    return this.isLevel(CloudLevel.Broken);
  }

  isLight(): boolean {
    return this.isLevel(CloudLevel.Light);
  }

  isHeavy(): boolean {
    return this.isLevel(CloudLevel.Heavy);
  }

  isMist(): boolean {
    return this.isLevel(CloudLevel.Mist);
  }

  isFog(): boolean {
    return this.isLevel(CloudLevel.Fog);
  }

  toCode(): KnownCode {
    return cloudsCode(this.level);
  }
}

export class Precipitation {
  constructor(
    public level: number,
    public duration: number,
    public type: number,
  ) {}

  isApplicable(): boolean {
    return this.isLight() || this.isHeavy();
  }

  isLight(): boolean {
    return (
      nearestLevel<PrecipitationLevel>(this.level, PrecipitationLevel.Heavy) === PrecipitationLevel.Light
    );
  }

  isHeavy(): boolean {
    return nearestLevel(this.level, PrecipitationLevel.Heavy) === PrecipitationLevel.Heavy;
  }

  isShowers(): boolean {
    return !this.isSteady();
  }

  isSteady(): boolean {
    return nearestLevel(this.duration, PrecipitationDuration.Steady) === PrecipitationDuration.Steady;
  }

  isType(type: PrecipitationType): boolean {
    return nearestLevel(this.type, PrecipitationType.Hail) === type;
  }

  isRain(): boolean {
    return this.isType(PrecipitationType.Rain);
  }

  isSleet(): boolean {
    return this.isType(PrecipitationType.Sleet);
  }

  isSnow(): boolean {
    return this.isType(PrecipitationType.Snow);
  }

  isHail(): boolean {
    return this.isType(PrecipitationType.Hail);
  }

  toCode(): Option<KnownCode> {
    return optionOf(precipitationCode(this.level, this.duration, this.type));
  }
}
