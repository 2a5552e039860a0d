import { chosenUnit, convert, readableDecimals, type UnitOptions } from '../../model/chosen-units';
import type { Language } from '../../model/languages';
import type { Report } from '../../model/report';
import { capitalize } from '../../model/text';
import type { Instant } from '../../model/time';
import type { Quantity, Unit } from '../../model/units';
import { isTimeZone, localDate, toLocalClock } from '../../model/zone';
import { presentOf } from '../present';
import { localeOf, type TextOptions } from '.';

export const NOT_KNOWN = '–';

/** `units: 'imperial'` also brings a 12-hour clock. */
export interface WordingOptions extends TextOptions, UnitOptions {
  /** The Report's own zone if absent. */
  timeZone?: string;
  /** The moment from which the past and the forecast count. The Report's own time if absent. */
  now?: Instant;
}

export function wordingFor(report: Report, options: WordingOptions): Wording {
  const { language = 'en', timeZone, now } = options;
  // Intl would take a language that has no words here.
  localeOf(language);
  if (timeZone && !isTimeZone(timeZone))
    throw new Error('The timeZone option must be a name such as Europe/Oslo.');
  return new Wording(language, options, timeZone || (report.timeZone ?? 'UTC'), presentOf(report, now));
}

interface Formats {
  readonly number: Intl.NumberFormat;
  readonly hour: Intl.DateTimeFormat;
  readonly clock: Intl.DateTimeFormat;
  readonly date: Intl.DateTimeFormat;
  readonly weekday: Intl.DateTimeFormat;
  readonly today: string;
}

// Making these costs far more than the rest of a card. They work in UTC, so that one set serves every zone.
const formatsByStyle = new Map<string, Formats>();

function createFormats(language: Language, hourCycle: 'h12' | 'h23'): Formats {
  const times = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(language, { timeZone: 'UTC', hourCycle, ...options });
  return {
    number: new Intl.NumberFormat(language, { useGrouping: false }),
    hour: times({ hour: 'numeric' }),
    clock: times({ hour: 'numeric', minute: '2-digit' }),
    date: times({ month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' }),
    weekday: times({ weekday: 'short' }),
    today: new Intl.RelativeTimeFormat(language, { numeric: 'auto' }).format(0, 'day'),
  };
}

/** Writes numbers and times for one reader, at one moment. */
export class Wording {
  private readonly formats: Formats;

  constructor(
    readonly language: Language,
    private readonly units: UnitOptions,
    readonly zone: string,
    readonly now: number,
  ) {
    const hourCycle = units.units === 'imperial' ? 'h12' : 'h23';
    const style = `${language} ${hourCycle}`;
    this.formats = formatsByStyle.get(style) ?? createFormats(language, hourCycle);
    formatsByStyle.set(style, this.formats);
  }

  degrees(celsius: number | null): string {
    return celsius === null ? NOT_KNOWN : `${this.number(celsius, 'temperature')}°`;
  }

  unit(quantity: Quantity): Unit {
    return chosenUnit(quantity, this.units);
  }

  amount(value: number, quantity: Quantity): string {
    const unit = this.unit(quantity);
    return `${this.number(value, quantity)}${unit === '%' ? '' : ' '}${unit}`;
  }

  /** Without its unit, for a narrow column. Empty where next to nothing fell. */
  depth(millimetres: number | null): string {
    const text = this.number(millimetres ?? 0, 'depth');
    return text === '0' ? '' : text;
  }

  hour(time: number): string {
    return this.formats.hour.format(toLocalClock(time, this.zone));
  }

  timeOfDay(time: number): string {
    return this.formats.clock.format(toLocalClock(time, this.zone));
  }

  /** With the date, unless that is today's. */
  clock(time: number): string {
    const isToday = localDate(time, this.zone) === localDate(this.now, this.zone);
    return this.formats[isToday ? 'clock' : 'date'].format(toLocalClock(time, this.zone));
  }

  day(date: string): string {
    const isToday = date === localDate(this.now, this.zone);
    return capitalize(isToday ? this.formats.today : this.formats.weekday.format(Date.parse(date)));
  }

  private number(value: number, quantity: Quantity): string {
    const unit = this.unit(quantity);
    return this.formats.number.format(convert(value, quantity, unit, readableDecimals(unit)));
  }
}
