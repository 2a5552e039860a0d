import { ENGLISH } from '../../../model/description';
import type { Locale } from '../locale';

export const en: Locale = {
  ...ENGLISH,
  later: 'then',
  outlook: {
    fromAbout: (subject, time) => `${subject} from about ${time}`,
    soon: (subject) => `${subject} soon`,
    dry: 'dry',
    to: 'to',
  },
  labels: {
    feelsLike: 'Feels like',
    humidity: 'Humidity',
    wind: 'Wind',
    pressure: 'Pressure',
    precipitation: 'Precipitation',
    alert: 'Alert',
    from: 'from',
    until: 'until',
    gusts: 'Gusts',
    comingHours: 'Coming hours',
    rules: 'Rules',
    yes: 'Yes',
    no: 'No',
    pastDay: 'Last 24 hours',
    forecast: 'Coming days',
    sources: 'Sources',
    outOfDate: 'Out of date',
    measurementsOnly: 'Measurements only',
  },
};
