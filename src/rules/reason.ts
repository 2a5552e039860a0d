import { convert, readableDecimals } from '../model/chosen-units';
import type { Condition } from '../model/condition';
import { describeMidSentence, type Phrasebook } from '../model/description';
import type { Language } from '../model/languages';
import { MEASUREMENTS } from '../model/measurements';
import { capitalize } from '../model/text';
import { fromReportUnit, round, type Unit } from '../model/units';
import type { Verdict } from './answer';
import type { Finding } from './finding';
import { WORDS } from './languages';
import { fieldLabel } from './languages/words';
import { isMeasurementRow, type MeasurementRow, type Row } from './row';

/** The language of reasons, with its descriptions of the weather. */
export interface ReasonLocale {
  readonly language: Language;
  readonly phrasebook: Phrasebook;
}

const MOST_DECIMALS = 4;

/** A sentence for each row that the verdict rests on: "Gusts in the last 15 minutes: 46.8 km/h, above 40 km/h." */
export function reasonOf(findings: readonly Finding[], verdict: Verdict, voice: ReasonLocale): string {
  const sentences = findings
    .filter((finding) => finding.verdict === verdict)
    .map((finding) => `${capitalize(clauseOf(finding, voice))}.`);
  return [...new Set(sentences)].join(' ');
}

function clauseOf(finding: Finding, { language, phrasebook }: ReasonLocale): string {
  const { row } = finding;
  const words = WORDS[language];
  const when = periodText(row, language);
  const subject = `${fieldLabel(row.field, words)} ${when}${words.colon ?? ':'}`;
  if (finding.verdict === null) return `${subject} ${row.when === 'next' ? words.noForecast : words.noData}`;
  const { verdict, value } = finding;
  if (isMeasurementRow(row)) {
    const comparison = words[row.is][verdict ? 0 : 1];
    const measured = amountText(shownValue(row, value as number), row.unit, language);
    return `${subject} ${measured}, ${comparison} ${amountText(row.value, row.unit, language)}`;
  }
  if (row.is === 'oneOf') return `${subject} ${describeMidSentence(value as Condition, phrasebook)}`;
  const flag = words.flags[row.field][value ? 0 : 1];
  // One dry moment is enough for "off", and must not read as a dry hour.
  const isAtTimes = row.is === 'off' && verdict && row.when !== 'now';
  return isAtTimes ? `${when} ${words.atTimes} ${flag}` : `${flag} ${when}`;
}

function periodText({ when, minutes }: Row, language: Language): string {
  const words = WORDS[language];
  if (when === 'now') return words.now;
  const isHours = minutes > 60 && minutes % 60 === 0;
  const [phrase, count] = isHours ? [words[when].hours, minutes / 60] : [words[when].minutes, minutes];
  return phrase.replace('#', numberText(count, language));
}

/** In the row's unit, with enough decimals to tell it from the limit. */
function shownValue({ field, unit, value: limit }: MeasurementRow, value: number): number {
  const { quantity, decimals: known } = MEASUREMENTS[field];
  if (unit === 'Bft') return convert(value, quantity, unit, 0);
  const exact = fromReportUnit(value, quantity, unit);
  const decimals = Math.max(readableDecimals(unit), 1);
  const step = Math.abs(fromReportUnit(value + 10 ** -known, quantity, unit) - exact);
  if (Math.abs(exact - limit) < step / 2) return limit;
  const shown = round(exact, decimals);
  return Math.sign(shown - limit) === Math.sign(exact - limit) ? shown : round(exact, decimals + 1);
}

function amountText(value: number, unit: Unit, language: Language): string {
  const isJoined = unit === '°' || (unit === '%' && language === 'en');
  const symbol = unit === 'fraction' ? '' : unit;
  return `${numberText(value, language)}${isJoined ? '' : ' '}${symbol}`.trimEnd();
}

/** Of the package's languages, only English writes a decimal point. */
function numberText(value: number, language: Language): string {
  const text = String(round(value, MOST_DECIMALS));
  return language === 'en' ? text : text.replace('.', ',');
}
