import { memoize } from '../../model/bounded-maps';
import { type Code, precedence } from '../../model/codes';
import { AEROSOLS, codeOf, type Condition, precipitationOf } from '../../model/condition';
import {
  CloudLevel,
  Intensity,
  nearestLevel,
  PrecipitationLevel,
  PrecipitationType,
} from '../../model/levels';

/**
 * A Condition packed into one small whole number, so that a track can hold it and a tally count it. Keys are
 * stored: a new trait goes above the highest bit in use, and nothing else here may change.
 *
 *     bit 0 storm       1 duration    2-3 level       4-5 type       6-8 clouds + 1   9-11 intensity
 *     12-16 cover + 1   17-21 likelihood   22-23 aerosol + 1   24-30 the booleans
 */
const TWENTIETHS = 20;

export function conditionKey(condition: Condition): number {
  const { clouds, cover, aerosol } = condition;
  return (
    nearestLevel(condition.storm, 1) |
    (nearestLevel(condition.duration, 1) << 1) |
    (nearestLevel(condition.level, PrecipitationLevel.Heavy) << 2) |
    (nearestLevel(condition.type, PrecipitationType.Hail) << 4) |
    ((clouds === null ? 0 : nearestLevel(clouds, CloudLevel.Fog) + 1) << 6) |
    (nearestLevel(condition.intensity, Intensity.Violent) << 9) |
    ((cover === null ? 0 : nearestLevel(cover * TWENTIETHS, TWENTIETHS) + 1) << 12) |
    (nearestLevel(condition.likelihood * TWENTIETHS, TWENTIETHS) << 17) |
    ((aerosol === null ? 0 : AEROSOLS.indexOf(aerosol) + 1) << 22) |
    (Number(condition.drizzle) << 24) |
    (Number(condition.flurries) << 25) |
    (Number(condition.freezing) << 26) |
    (Number(condition.dryThunder) << 27) |
    (Number(condition.windy) << 28) |
    (Number(condition.severe) << 29) |
    (Number(condition.unusual) << 30)
  );
}

function unpack(key: number): Condition {
  const bits = (first: number, count = 1): number => (key >> first) & ((1 << count) - 1);
  return {
    storm: bits(0),
    level: bits(2, 2),
    duration: bits(1),
    type: bits(4, 2),
    clouds: bits(6, 3) === 0 ? null : bits(6, 3) - 1,
    intensity: bits(9, 3),
    cover: bits(12, 5) === 0 ? null : (bits(12, 5) - 1) / TWENTIETHS,
    likelihood: bits(17, 5) / TWENTIETHS,
    aerosol: AEROSOLS[bits(22, 2) - 1] ?? null,
    drizzle: bits(24) === 1,
    flurries: bits(25) === 1,
    freezing: bits(26) === 1,
    dryThunder: bits(27) === 1,
    windy: bits(28) === 1,
    severe: bits(29) === 1,
    unusual: bits(30) === 1,
  };
}

/** A Condition that can be voted for. Shared: do not change it. */
export interface Candidate {
  readonly key: number;
  readonly condition: Readonly<Condition>;
  readonly code: Code;
  readonly precedence: number;
  readonly falling: PrecipitationType | null;
}

const MOST_CANDIDATES = 4096;

export const candidateOf = memoize((key: number): Candidate => {
  const condition = unpack(key);
  const code = codeOf(condition);
  return { key, condition, code, precedence: precedence(code), falling: precipitationOf(condition) };
}, MOST_CANDIDATES);
