import type { Phrasebook } from '../../model/description';

/** A language's descriptions, and the few other words of a forecast and a card. */
export interface Locale extends Phrasebook {
  /** Joins two descriptions: "cloudy, then rain". */
  readonly later: string;
  /** For a sentence about the next hours, in the case that it has in mid-sentence. */
  readonly outlook: {
    readonly fromAbout: (subject: string, time: string) => string;
    readonly soon: (subject: string) => string;
    readonly dry: string;
    /** Between a low and a high. */
    readonly to: string;
  };
  readonly labels: {
    readonly feelsLike: string;
    readonly humidity: string;
    readonly wind: string;
    readonly pressure: string;
    readonly precipitation: string;
    readonly alert: string;
    /** These two come before an alert's time, which may have a date. */
    readonly from: string;
    readonly until: string;
    readonly gusts: string;
    readonly comingHours: string;
    readonly rules: string;
    readonly yes: string;
    readonly no: string;
    readonly pastDay: string;
    readonly forecast: string;
    readonly sources: string;
    readonly outOfDate: string;
    /** Shown for a source that names no condition, such as a weather station. */
    readonly measurementsOnly: string;
  };
}
