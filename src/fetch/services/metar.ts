import type { Service } from './service';

export const metar: Service = {
  id: 'metar',
  name: 'Airport (METAR)',
  origin: 'https://aviationweather.gov',
  offer: 'Worldwide: what an airport observes, mostly once an hour. No forecast.',
  terms: { text: 'Any use', url: 'https://aviationweather.gov/data/api/' },
  needsStation: true,
  endpoints: [
    {
      name: 'observation',
      content: 'observation',
      leastMinutes: 1,
      absentStatus: 204,
      address: ({ station }) => `/api/data/metar?ids=${encodeURIComponent(station)}&format=json`,
    },
  ],
};
