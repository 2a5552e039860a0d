import { LIKELIHOOD } from '../model/traits';
import { type Degree, DEGREES, type Join, type Likelihood, LIKELIHOODS, type Quality } from './meanings';
import type { NounSense } from './nouns';
import { isFiller, type Term } from './terms';

/** A noun, with the words that are bound to it. */
export interface Mention {
  readonly sense: NounSense;
  /** What stands between it and the mention before; null if they are side by side. */
  readonly join: Join | null;
  degree: Degree | null;
  /** Null if nothing was said, 0 if it is denied or over. */
  likelihood: number | null;
  percent: number | null;
  quality: Quality | null;
  /** Part of a reading such as "snow depth", which does not say that it snows. */
  isQuantity: boolean;
}

export function mentionsIn(terms: readonly Term[]): Mention[] {
  const binder = new Binder();
  for (let at = 0; at < terms.length; at++) binder.take(terms, at);
  binder.bindBackwards();
  return binder.mentions;
}

/** Modifiers wait for the next noun of their clause. If none comes, they belong to the last one. */
class Binder {
  mentions: Mention[] = [];
  private last: Mention | null = null;
  /** Null for as long as the clause of the last noun lasts. */
  private join: Join | null = null;
  /** A likelihood said before a noun, which reaches the next ones too: "chance of rain and snow". */
  private leading: number | null = null;
  private degree: Degree | null = null;
  private likelihood: number | null = null;
  private percent: number | null = null;
  private quality: Quality | null = null;
  private isQuantity = false;
  /** The waiting "not" has a clause of its own, and other words after it. */
  private deniesOther = false;

  take(terms: readonly Term[], at: number): void {
    const { meaning, role, sense, value } = terms[at]!;
    const previous = at > 0 ? terms[at - 1] : undefined;
    const next = at + 1 < terms.length ? terms[at + 1] : undefined;
    if (sense) this.takeNoun(sense);
    else if (role === 'degree') this.takeDegree(meaning as Degree | 'very', next);
    else if (role === 'join') this.takeJoin(meaning as Join);
    else if (role === 'likelihood') this.takeLikelihood(meaning as Likelihood, previous, next);
    else if (meaning === 'number') this.takeNumber(value, terms, at, previous, next);
    else if (role === 'quality') this.quality = weightier(this.quality, meaning as Quality);
    else if (meaning === 'quantity') this.takeQuantity(previous);
    else if (meaning === 'after' && isNounNext(terms, at)) this.likelihood = 0;
  }

  bindBackwards(): void {
    const { last, degree, likelihood } = this;
    // "Rain, possibly heavy" and "rain, not as warm" doubt the adjective, not the rain.
    const doubtsAdjective =
      this.deniesOther || (degree !== null && likelihood !== null && this.join !== null);
    if (last && !doubtsAdjective && !this.isQuantity) {
      last.degree = stronger(last.degree, degree);
      last.percent ??= this.percent;
      last.quality = weightier(last.quality, this.quality);
      if (likelihood !== null) this.spreadBackwards(likelihood);
    }
    this.clearModifiers();
  }

  private takeNoun(sense: NounSense): void {
    const { last, join, degree, percent, quality } = this;
    const inherits = last !== null && this.leading !== null && reachesOn(last, sense, join, this.leading);
    this.leading = this.likelihood ?? (inherits ? this.leading : null);
    const isQuantity = this.isQuantity && degree === null;
    this.last = { sense, join, degree, likelihood: this.leading, percent, quality, isQuantity };
    // Most phrases have one noun, and a first push would reserve room for 17.
    if (this.mentions.length === 0) this.mentions = [this.last];
    else this.mentions.push(this.last);
    this.join = null;
    this.clearModifiers();
  }

  private takeDegree(degree: Degree | 'very', next: Term | undefined): void {
    if (next?.meaning === 'chance' && this.isGrading(degree)) return;
    if (degree !== 'very') this.degree = stronger(this.degree, degree);
    else if (next?.meaning === 'heavy') this.degree = 'violent';
    else if (next?.role === 'noun') this.degree = 'heavy';
  }

  /** In "slight chance" the adjective grades the chance, but in "pluie faible possible" the rain. */
  private isGrading(degree: Degree | 'very'): boolean {
    if (this.last && this.join === null) return false;
    if (degree === 'light') this.likelihood = LIKELIHOOD.slightChance;
    else if (degree === 'heavy' || degree === 'very') this.likelihood = LIKELIHOOD.likely;
    return this.likelihood !== null;
  }

  private takeLikelihood(word: Likelihood, previous: Term | undefined, next: Term | undefined): void {
    const likelihood = LIKELIHOODS[word];
    if (word === 'not' && this.join !== null && next && next.role !== 'join') this.deniesOther = true;
    if (word === 'hardly') this.degree = 'light';
    if ((word === 'ended' || word === 'nearby') && this.last && this.join === null) {
      // "Not ended" denies the end.
      if (this.likelihood === 0 && word === 'ended') this.likelihood = null;
      else this.spreadBackwards(likelihood, word === 'nearby');
    } else if (word !== 'chance' || previous?.role !== 'degree' || this.likelihood === null) {
      this.likelihood = Math.min(this.likelihood ?? 1, likelihood);
    }
  }

  private takeNumber(value: number, terms: readonly Term[], at: number, previous?: Term, next?: Term): void {
    if (this.isQuantity) this.clearModifiers();
    else if (next?.meaning === 'percent') this.percent = value;
    else if (value === 0 && this.isAmount(previous, next)) this.likelihood = 0;
    else if (this.join === null && isTimeToCome(terms, at)) this.spreadBackwards(LIKELIHOODS.nearby);
  }

  /** Whether a number says how much falls: "rain today 0 mm" and "rain: 0", but not "snow 0 °C". */
  private isAmount(previous: Term | undefined, next: Term | undefined): boolean {
    if (!this.last?.sense.isWet || this.last.degree !== null) return false;
    return next ? next.meaning === 'amountUnit' : previous?.role === 'noun';
  }

  private takeQuantity(previous: Term | undefined): void {
    if (previous?.sense && this.last?.degree === null) this.last.isQuantity = true;
    this.isQuantity = true;
  }

  private takeJoin(join: Join): void {
    const isBetweenModifiers = !this.last || (this.join !== null && (join === 'or' || join === 'and'));
    if (!isBetweenModifiers || join === 'stop' || this.isQuantity) this.bindBackwards();
    if (this.join !== 'later' && (this.join !== 'stop' || join === 'later')) this.join = join;
    if (join === 'stop') this.last = null;
  }

  /** "Rain and snow likely". */
  private spreadBackwards(likelihood: number, isNearby = false): void {
    for (let at = this.mentions.length - 1; at >= 0; at--) {
      const mention = this.mentions[at]!;
      mention.likelihood = Math.min(mention.likelihood ?? 1, likelihood);
      const before = at > 0 ? this.mentions[at - 1] : undefined;
      if (!before || before.likelihood !== null || !reachesBack(mention, before.sense, isNearby)) return;
    }
  }

  private clearModifiers(): void {
    this.degree = this.likelihood = this.percent = this.quality = null;
    this.isQuantity = this.deniesOther = false;
  }
}

/** Ice matters most: "pluie mêlée de pluie verglaçante". */
function weightier(first: Quality | null, second: Quality | null): Quality | null {
  return second === 'freezing' ? second : (first ?? second);
}

function stronger(one: Degree | null, other: Degree | null): Degree | null {
  if (one === null || other === null) return one ?? other;
  return DEGREES.indexOf(one) > DEGREES.indexOf(other) ? one : other;
}

function isNounNext(terms: readonly Term[], at: number): boolean {
  return terms.slice(at + 1).find((term) => !isFiller(term) && term.role !== 'degree')?.role === 'noun';
}

/** Whether the number there says when something begins: "rain in 25 min", but not "rain stopping in 25 min". */
function isTimeToCome(terms: readonly Term[], at: number): boolean {
  const previous = terms[at - 1];
  if (!previous || !isFiller(previous) || terms[at + 1]?.meaning === 'amountUnit') return false;
  const lead = terms.slice(0, at).findLast((term) => !isFiller(term));
  return lead?.meaning === 'starting' || (lead?.sense?.isWet === true && previous.meaning === 'in');
}

function reachesOn(last: Mention, next: NounSense, join: Join | null, likelihood: number): boolean {
  if (join === 'or' || (join === null && last.sense.noun === 'dry')) return true;
  if (join === 'stop' || join === 'later' || (join === 'comma' && likelihood === 0)) return false;
  return last.sense.isWet && next.isWet;
}

function reachesBack({ join, sense }: Mention, before: NounSense, isNearby: boolean): boolean {
  if (join === null && sense.noun === 'dry') return true;
  if (!sense.isWet || !before.isWet) return false;
  if (join !== null) return join === 'and' || join === 'or';
  // Side by side they are one noun ("rain showers"), but for "light rain thunderstorm in vicinity".
  return !(isNearby && sense.thunder && before.precipitation);
}
