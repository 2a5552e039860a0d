import type { IntensityName, PrecipitationKind, Traits } from '../model/traits';
import type { Degree } from './meanings';
import type { Mention } from './mentions';

/** Forecasters do not call anything less than this even a slight chance. */
const LEAST_PERCENT = 15;

const INTENSITIES: readonly (IntensityName | undefined)[] = ['light', 'moderate', 'heavy', 'violent'];
const KINDS: readonly PrecipitationKind[] = ['rain', 'drizzle', 'snow', 'flurries', 'sleet', 'hail'];

export function likelihoodOf({ sense, likelihood, percent }: Mention): number {
  if (percent === null || !sense.isWet || likelihood === 0) return likelihood ?? 1;
  return percent < LEAST_PERCENT ? 0 : Math.min(percent / 100, 1);
}

/** Adds what falls, and thunder. A Condition has one likelihood, so what is certain hides what is not. */
export function addPrecipitation(traits: Traits, mentions: readonly Mention[]): void {
  let likelihood = 0;
  let isDry = false;
  for (const mention of mentions) {
    const { isWet, falls, noun } = mention.sense;
    if (isWet) likelihood = Math.max(likelihood, likelihoodOf(mention));
    isDry ||= noun === 'dry' || (falls && mention.likelihood === 0);
  }
  if (likelihood === 0) return;

  let falls = false;
  let ofThunder: IntensityName | undefined;
  for (const mention of mentions) {
    const { sense, degree } = mention;
    if (!sense.isWet || likelihoodOf(mention) < (likelihood === 1 ? 1 : Number.MIN_VALUE)) continue;
    const intensity = intensityOf(degree) ?? sense.intensity;
    if (sense.thunder) ofThunder = greater(ofThunder, intensity);
    else traits.intensity = greater(traits.intensity, intensity);
    falls ||= sense.falls || (sense.noun === 'thunderstorm' && !isDry);
    traits.precipitation = mix(traits.precipitation, sense.precipitation);
    traits.showers ||= sense.showers;
    traits.thunder ||= sense.thunder;
    traits.freezing ||= sense.freezing || (mention.freezing && isLiquid(sense.precipitation ?? 'rain'));
    traits.windy ||= sense.windy;
    traits.severe ||= sense.severe || degree === 'severe';
  }
  if (falls) traits.precipitation ??= 'rain';
  traits.intensity ??= ofThunder;
  traits.likelihood = likelihood;
  if (traits.precipitation === 'drizzle' || traits.precipitation === 'flurries') settleFine(traits, mentions);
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
