import type { Credit } from '../../model/credits';

/** A family of weather, for choosing a colour. */
export type Tone = 'sun' | 'night' | 'cloud' | 'fog' | 'rain' | 'snow' | 'storm' | 'unknown';

export interface CardWeather {
  text: string;
  /** An SVG picture as a `data:` URL, for an `img`. */
  picture: string;
  tone: Tone;
}

export interface CardDetail {
  label: string;
  value: string;
  /** A name in Material Design Icons, without a prefix. */
  icon: string;
}

export interface CardHour extends CardWeather {
  /** The local hour at which it began. */
  label: string;
  temperature: string;
  /** Where the temperature lies between the strip's lowest, 0, and its highest, 1. Null if not known. */
  level: number | null;
  /** In the unit that `labels.depth` names; empty where nothing fell or is expected. */
  precipitation: string;
}

export interface CardAlert {
  /** The sender's own words. */
  text: string;
  /** Such as "until 18:00". */
  time: string;
  severe: boolean;
  /** ISO 8601; null where no end is given. */
  endsAt: string | null;
}

export interface CardRule {
  name: string;
  state: boolean | null;
  /** The state in words. */
  answer: string;
  reason: string;
  /** Since when, by the local clock. */
  time: string;
}

export interface CardDay extends CardWeather {
  label: string;
  low: string;
  high: string;
  /** The chance of precipitation; empty where there is none. */
  chance: string;
  /** The low and the high, on a scale from the lowest of all days, 0, to the highest, 1. */
  span: [low: number, high: number] | null;
}

export interface CardSource extends CardWeather {
  name: string;
  /** When it last spoke, by the local clock. */
  time: string;
  fresh: boolean;
}

/** All that a dashboard shows, already worded. A value that is not known reads "–". */
export interface Card {
  title: string;
  now: CardWeather & { temperature: string; time: string; details: CardDetail[]; outlook: string };
  /** ISO 8601. From then on the card must look out of date; null if it stands until the next one. */
  staleAt: string | null;
  /** Always 24, the oldest first. */
  hours: CardHour[];
  /** Up to 12, from the present hour on. They share the scale of `hours`. */
  comingHours: CardHour[];
  days: CardDay[];
  /** The most important first. */
  alerts: CardAlert[];
  rules: CardRule[];
  sources: CardSource[];
  /** What the services' terms ask to be shown beside their data. */
  credits: Credit[];
  labels: Record<
    'pastDay' | 'comingHours' | 'forecast' | 'rules' | 'sources' | 'outOfDate' | 'depth',
    string
  >;
}
