import type { Phrasebook } from '../../model/description';

/** A language's descriptions, and the few other words of a forecast and a card. */
export interface Locale extends Phrasebook {
  /** Joins two descriptions: "cloudy, then rain". */
  readonly later: string;
  readonly labels: {
    readonly feelsLike: string;
    readonly humidity: string;
    readonly wind: string;
    readonly pressure: string;
    readonly precipitation: string;
    readonly pastDay: string;
    readonly forecast: string;
    readonly sources: string;
    readonly outOfDate: string;
    /** Of a source that names no condition, such as a weather station. */
    readonly measurementsOnly: string;
  };
}
