import type { Weather } from '../../model/condition';
import type { UnitSystem } from '../../model/units';
import { readPhrase } from '../../phrases';
import { type CodeTable, normaliseCode } from '../code-table';
import type { ParseSettings } from '../options';
import type { ReadContext } from '../provider';
import { textOf } from '../values';

/** The settings and the warnings of one input. */
export class Context implements ReadContext {
  readonly units: UnitSystem | null;
  readonly timeZone: string;
  readonly warnings: string[] = [];
  private hasWarnedOfMeaning = false;

  constructor(
    readonly settings: ParseSettings,
    readonly now: number,
  ) {
    this.units = settings.units;
    this.timeZone = settings.timeZone ?? settings.host.timeZone ?? 'UTC';
  }

  code(table: CodeTable, code: unknown): Weather | null {
    const text = textOf(code);
    if (text === null) return null;
    return this.override(text) ?? table(text) ?? this.warnOfMeaning(text);
  }

  phrase(text: unknown): Weather | null {
    return this.code((words) => readPhrase(words, this.settings.language), text);
  }

  override(text: string): Weather | null {
    const { overrides } = this.settings;
    return overrides.size === 0 ? null : (overrides.get(normaliseCode(text)) ?? null);
  }

  warn(sentence: string): void {
    if (!this.warnings.includes(sentence)) this.warnings.push(sentence);
  }

  warnOfUnits(): void {
    this.warn(
      'Some values were left out, as the message does not state their units. Set units to metric or imperial.',
    );
  }

  private warnOfMeaning(text: string): null {
    if (!this.hasWarnedOfMeaning) {
      this.warn(
        `The condition "${text.slice(0, 60)}" is not known. Add it to the overrides to give it a meaning.`,
      );
    }
    this.hasWarnedOfMeaning = true;
    return null;
  }
}
