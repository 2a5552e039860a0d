import { blankTraits, type Traits } from '../model/traits';
import { type Noun, NOUNS } from './meanings';

/** A noun's traits, and how it behaves in a phrase. */
export interface NounSense extends Traits {
  readonly noun: Noun;
  /** Something falls, although it may not say what. */
  readonly falls: boolean;
  /** Precipitation or thunder. */
  readonly isWet: boolean;
}

const UNNAMED_FALLS: readonly Noun[] = ['precipitation', 'showers', 'lightShowers', 'downpour'];

export function senseOf(noun: Noun): NounSense {
  const traits: Traits = NOUNS[noun];
  const falls = traits.precipitation !== undefined || UNNAMED_FALLS.includes(noun);
  return Object.assign(blankTraits(), traits, { noun, falls, isWet: falls || traits.thunder === true });
}
