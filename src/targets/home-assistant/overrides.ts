import { CODES, type KnownCode } from '../../model/codes';
import type { Observation } from '../../model/report';
import { type Subject, subjectOf } from '../../model/subject';
import { type HomeAssistantCondition, homeAssistantCondition } from './condition';

/** The conditions that have no code of their own, by the names that users give them. */
const FINER_NAMES = {
  drizzle: 'drizzle',
  freezingDrizzle: 'freezing_drizzle',
  freezingRain: 'freezing_rain',
  freezingFog: 'freezing_fog',
  flurries: 'flurries',
  thunder: 'dry_thunder',
  haze: 'haze',
  smoke: 'smoke',
  dust: 'dust',
  severe: 'severe',
  windy: 'windy',
} as const satisfies Partial<Record<Subject, string>>;

type Match = KnownCode | (typeof FINER_NAMES)[keyof typeof FINER_NAMES];

export const OVERRIDE_MATCHES: readonly Match[] = [...CODES.toReversed(), ...Object.values(FINER_NAMES)];

/** The user's own choice of word for a code, or for a finer condition. */
export interface ConditionOverride {
  readonly match: Match;
  readonly condition: HomeAssistantCondition;
}

/** A finer condition goes before a code. */
export function conditionWith(
  overrides: readonly ConditionOverride[],
  observation: Observation,
): HomeAssistantCondition | null {
  const finer = (FINER_NAMES as Partial<Record<Subject, Match>>)[subjectOf(observation.condition)];
  const override =
    overrides.find(({ match }) => match === finer) ??
    overrides.find(({ match }) => match === observation.code);
  if (!override) return homeAssistantCondition(observation);
  return override.condition === 'sunny' && observation.isDay === false ? 'clear-night' : override.condition;
}
