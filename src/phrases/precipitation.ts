import type { IntensityName, PrecipitationKind, Traits } from '../model/traits';
import type { Degree } from './meanings';
import type { Mention } from './mentions';

/** Where forecasters' words begin. Less than a slight chance is dry. */
const FROM = { certain: 1, likely: 0.6, slightChance: 0.15 } as const;

const INTENSITIES: readonly (IntensityName | undefined)[] = ['light', 'moderate', 'heavy', 'violent'];
const KINDS: readonly PrecipitationKind[] = ['rain', 'drizzle', 'snow', 'flurries', 'sleet', 'hail'];

function likelihoodOf({ sense, likelihood, percent }: Mention): number {
  if (percent === null || !sense.isWet || likelihood === 0) return likelihood ?? 1;
  return Math.min(percent / 100, 1);
}

/** Adds what falls, and thunder. */
export function addPrecipitation(traits: Traits, mentions: readonly Mention[]): void {
  const least = leastThatCounts(mentions);
  let likelihood = 0;
  let falls = false;
  let ofThunder: IntensityName | undefined;
  for (const mention of mentions) {
    const { sense, degree, quality } = mention;
    if (!sense.isWet || likelihoodOf(mention) < least) continue;
    likelihood = Math.max(likelihood, likelihoodOf(mention));
    const intensity = intensityOf(degree) ?? sense.intensity;
    if (sense.thunder) ofThunder = greater(ofThunder, intensity);
    else traits.intensity = greater(traits.intensity, intensity);
    falls ||= sense.falls || (sense.noun === 'thunderstorm' && !mentions.some(saysDry));
    traits.precipitation = mix(traits.precipitation, sense.precipitation);
    traits.showers ||= sense.showers || quality === 'showery';
    traits.thunder ||= sense.thunder;
    traits.freezing ||= sense.freezing || (quality === 'freezing' && isLiquid(sense.precipitation ?? 'rain'));
    traits.windy ||= sense.windy;
    traits.severe ||= sense.severe || degree === 'severe';
  }
  if (likelihood === 0) return;
  if (falls)
    traits.precipitation ??= mentions.some(({ sense, quality }) => quality === 'mixed' && sense.falls)
      ? 'sleet'
      : 'rain';
  traits.intensity ??= ofThunder;
  traits.likelihood = likelihood;
  if (traits.precipitation === 'drizzle' || traits.precipitation === 'flurries') settleFine(traits, mentions);
}

/**
 * A Condition has one likelihood, so the surest precipitation hides the rest: "rain, chance of hail" is rain.
 * A closing "chance of precipitation 60%" names nothing, so it hides nothing.
 */
function leastThatCounts(mentions: readonly Mention[]): number {
  let surest = 0;
  for (const mention of mentions) {
    const { isWet, noun } = mention.sense;
    if (isWet && (noun !== 'precipitation' || mention.percent === null))
      surest = Math.max(surest, likelihoodOf(mention));
  }
  if (surest === FROM.certain) return FROM.certain;
  return surest >= FROM.likely ? FROM.likely : FROM.slightChance;
}

function saysDry({ sense, likelihood }: Mention): boolean {
  return sense.noun === 'dry' || (sense.falls && likelihood === 0);
}

/** Drizzle and flurries outweigh plain rain and snow, as in weather-type, but not "heavy rain and drizzle". */
function settleFine(traits: Traits, mentions: readonly Mention[]): void {
  const coarse = traits.precipitation === 'drizzle' ? 'rain' : 'snow';
  const isGraded = mentions.some(({ sense, degree }) => sense.precipitation === coarse && degree !== null);
  if (isGraded && mentions.some(({ join }) => join !== null)) traits.precipitation = coarse;
  else if (traits.intensity === 'moderate') traits.intensity = 'light';
}

function intensityOf(degree: Degree | null): IntensityName | undefined {
  if (degree === 'severe') return 'heavy';
  return degree === null || degree === 'partly' || degree === 'mostly' ? undefined : degree;
}

function greater(one?: IntensityName, other?: IntensityName): IntensityName | undefined {
  if (!one || !other) return one ?? other;
  return INTENSITIES.indexOf(one) > INTENSITIES.indexOf(other) ? one : other;
}

function isLiquid(kind: PrecipitationKind): boolean {
  return kind === 'rain' || kind === 'drizzle';
}

function mix(one?: PrecipitationKind, other?: PrecipitationKind): PrecipitationKind | undefined {
  if (!one || !other) return one ?? other;
  const kind = KINDS.indexOf(one) > KINDS.indexOf(other) ? one : other;
  return kind !== 'hail' && isLiquid(one) !== isLiquid(other) ? 'sleet' : kind;
}
