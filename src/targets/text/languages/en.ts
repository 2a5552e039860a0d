import { ENGLISH } from '../../../model/description';
import type { Locale } from '../locale';

export const en: Locale = {
  ...ENGLISH,
  later: 'then',
  labels: {
    feelsLike: 'Feels like',
    humidity: 'Humidity',
    wind: 'Wind',
    pressure: 'Pressure',
    precipitation: 'Precipitation',
    pastDay: 'Last 24 hours',
    forecast: 'Coming days',
    sources: 'Sources',
    outOfDate: 'Out of date',
    measurementsOnly: 'Measurements only',
  },
};
