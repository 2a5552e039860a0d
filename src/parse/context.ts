import { NO_DATA, type Weather } from '../model/condition';
import { explain } from '../model/explain';
import type { Language } from '../model/languages';
import type { UnitSystem } from '../model/units';
import { LONGEST_PHRASE, readPhrase } from '../phrases';
import { type CodeTable, normaliseCode } from '../providers/tools/code-table';
import { ArrivalTimes } from './arrival-times';
import type { ParseSettings } from './options';
import { isNumber } from '../providers/tools/numbers';
import type { Provider, ReadContext } from '../providers/tools/provider';
import { isMissing, textOf } from '../providers/tools/values';
import { quotedAfter, wordsRefusal } from './refusals';

/** The settings and the warnings of one input. */
export class Context implements ReadContext {
  readonly units: UnitSystem | null;
  readonly provider: Provider | null;
  readonly chosenTimeZone: string | null;
  readonly timeZone: string;
  readonly sensorIds: readonly string[];
  readonly areas: readonly string[];
  readonly language: Language | undefined;
  readonly warnings: string[] = [];
  topic: string | null = null;
  private hasWarnedOfMeaning = false;

  constructor(
    readonly settings: ParseSettings,
    readonly now: number,
    readonly statedUnits: ReadContext['statedUnits'],
    readonly arrivals = new ArrivalTimes(),
  ) {
    this.units = settings.units;
    this.provider = settings.provider;
    this.chosenTimeZone = settings.timeZone;
    this.timeZone = settings.timeZone ?? settings.host.timeZone ?? 'UTC';
    this.sensorIds = settings.sensorIds;
    this.areas = settings.areas;
    this.language = settings.language;
  }

  get position(): ReadContext['position'] {
    return this.settings;
  }

  get isStation(): boolean {
    return this.settings.host.isStation ?? false;
  }

  isCode(text: string): boolean {
    return this.override(text) !== null || (this.provider?.codes !== undefined && isNumber(text));
  }

  code(table: CodeTable, code: unknown): Weather | null {
    const text = textOf(code);
    if (text === null) return null;
    const weather = text.length > LONGEST_PHRASE ? null : (this.override(text) ?? table(text));
    return weather ?? (isMissing(text) ? null : this.warnOfMeaning(text));
  }

  phrase(text: unknown): Weather | null {
    return this.code((words) => readPhrase(words, this.settings.language), text);
  }

  meaningOf(text: string): Weather | null {
    if (text.length > LONGEST_PHRASE) return null;
    const { provider, language } = this.settings;
    return (
      this.override(text) ??
      provider?.codes?.(text) ??
      (isNumber(text) ? null : readPhrase(text, language)) ??
      (isMissing(text) ? NO_DATA : null)
    );
  }

  refusalOf(text: string): Error {
    return wordsRefusal(text, this.provider);
  }

  warn(sentence: string): void {
    if (!this.warnings.includes(sentence)) this.warnings.push(sentence);
  }

  warnOfUnits(): void {
    this.warn(
      'The message does not state its units. Set units to metric or imperial. Some values were left out.',
    );
  }

  warnOfTimes(): void {
    this.warn('Part of the forecast was left out, as its time cannot be read. Check the source.');
  }

  private override(text: string): Weather | null {
    const { overrides } = this.settings;
    return overrides.size === 0 ? null : (overrides.get(normaliseCode(text)) ?? null);
  }

  private warnOfMeaning(text: string): null {
    if (this.hasWarnedOfMeaning) return null;
    this.hasWarnedOfMeaning = true;
    this.warn(explain(`The condition is not known${quotedAfter(text)}.`, 'Add it to the overrides.'));
    return null;
  }
}
