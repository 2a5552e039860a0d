import { precedence } from '../model/codes';
import { codeOf, type Condition, isChance, type Weather } from '../model/condition';
import { blankTraits, conditionOfFullTraits, type Traits } from '../model/traits';
import { type Mention, mentionsIn } from './mentions';
import { addPrecipitation } from './precipitation';
import { skyBetween, skyOf } from './sky';
import { isFiller, type Term } from './terms';

/** Null if every noun is part of a reading, as in "rain rate". */
export function interpret(terms: readonly Term[]): Weather | null {
  const mentions = mentionsIn(terms);
  const condition = mentions.every(({ join, isQuantity }) => join !== 'later' && !isQuantity)
    ? conditionOfFullTraits(traitsOf(mentions, terms))
    : worstPeriodOf(mentions, terms);
  return condition && { condition, isDay: isDayIn(terms) };
}

/** "Rain then snow" is two periods, and no sleet. */
function worstPeriodOf(mentions: readonly Mention[], terms: readonly Term[]): Condition | null {
  const periods: Mention[][] = [[]];
  for (const mention of mentions) {
    if (mention.join === 'later') periods.push([]);
    if (!mention.isQuantity) periods.at(-1)!.push(mention);
  }
  const conditions = periods
    .filter((period) => period.length > 0)
    .map((period) => conditionOfFullTraits(traitsOf(period, terms)));
  return conditions.length > 0 ? conditions.reduce(worseOf) : null;
}

function worseOf(first: Condition, second: Condition): Condition {
  const worse = (urgency(second) - urgency(first) || rank(first) - rank(second)) > 0 ? second : first;
  return { ...worse, windy: first.windy || second.windy };
}

const rank = (condition: Condition): number => precedence(codeOf(condition));

/** Wet before a chance of it, and that before dry. */
function urgency(condition: Condition): number {
  if (condition.level === 0 && !condition.severe) return isChance(condition) ? -1 : 0;
  return isChance(condition) ? 1 : 2;
}

function traitsOf(mentions: readonly Mention[], terms: readonly Term[]): Traits {
  const traits = blankTraits();
  addPrecipitation(traits, mentions);
  for (const mention of mentions) {
    const sky = mention.sense.sky && skyOf(mention);
    if (sky) traits.sky = traits.sky ? skyBetween(traits.sky, sky) : sky;
    if (!mention.sense.isWet && (mention.likelihood ?? 1) === 1) addDry(traits, mention, terms);
  }
  if (saysAtMostWind(traits)) addLastResort(traits, mentions, terms);
  return traits;
}

/** "Fog possible" and "hot" yield to what is certain, but "chance of fog, windy" is about the fog. */
function addLastResort(traits: Traits, mentions: readonly Mention[], terms: readonly Term[]): void {
  const possible = traits.windy
    ? mentions.slice(0, 1).find(({ sense, likelihood }) => (sense.fog || sense.noun === 'haze') && likelihood)
    : mentions.find(({ sense, likelihood }) => !sense.isWet && likelihood);
  if (possible) addDry(traits, possible, terms);
  traits.likelihood = possible?.likelihood ?? 1;
  traits.unusual =
    !traits.windy && mentions.some(({ sense, likelihood }) => sense.noun === 'unusual' && likelihood !== 0);
}

function addDry(traits: Traits, mention: Mention, terms: readonly Term[]): void {
  const { fog, aerosol, freezing, severe } = mention.sense;
  if (fog && traits.fog !== 'fog') traits.fog = fog;
  traits.aerosol ??= aerosol;
  traits.freezing ||= freezing || (fog !== undefined && mention.quality === 'freezing');
  traits.windy ||= isWindy(mention, terms);
  traits.severe ||= severe;
}

function isWindy({ sense, degree }: Mention, terms: readonly Term[]): boolean {
  if (degree === 'light') return false;
  if (sense.noun !== 'wind' && sense.noun !== 'breeze') return sense.windy === true;
  if (degree === 'heavy' || degree === 'violent' || degree === 'severe') return true;
  if (sense.noun === 'breeze' || degree === 'moderate') return false;
  return !terms.some(({ meaning }) => meaning === 'number' || meaning === 'direction');
}

function saysAtMostWind({ sky, precipitation, thunder, fog, aerosol, severe }: Traits): boolean {
  return !(sky || precipitation || thunder || fog || aerosol || severe);
}

/** "Clear night" tells the time of day. "Rain during the night" does not. */
function isDayIn(terms: readonly Term[]): boolean | null {
  let isDay: boolean | null = null;
  for (let at = 0; at < terms.length; at++) {
    const { meaning } = terms[at]!;
    if (meaning !== 'day' && meaning !== 'night') continue;
    if (isDay !== null || (at > 0 && isFiller(terms[at - 1]!))) return null;
    isDay = meaning === 'day';
  }
  return isDay;
}
