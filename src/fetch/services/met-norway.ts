import { type Area, isWithin, latLon, type Service } from './service';

const NORDICS: Area = [[54.5, 71.5, 4, 32]];
/** The mainland, and Svalbard. */
const NORWAY: Area = [
  [57.5, 65, 4, 14.5],
  [65, 71.5, 11, 31.5],
  [74, 81, 10, 35],
];

export const metNorway: Service = {
  id: 'met-norway',
  name: 'MET Norway',
  origin: 'https://api.met.no',
  offer: 'Worldwide: a forecast for 9 days. A radar nowcast in the Nordic countries, and alerts in Norway.',
  terms: { text: 'Any use, with your contact', url: 'https://api.met.no/doc/TermsOfService' },
  contact: 'required',
  endpoints: [
    {
      name: 'forecast',
      content: 'forecast',
      // Its terms ask for these times even where Expires is sooner.
      leastMinutes: (position) => (isWithin(NORDICS, position) ? 30 : 180),
      address: ({ position }) => `/weatherapi/locationforecast/2.0/complete?${latLon(position)}`,
    },
    {
      name: 'nowcast',
      content: 'nowcast',
      leastMinutes: 5,
      absentStatus: 422,
      address: ({ position }) =>
        isWithin(NORDICS, position) ? `/weatherapi/nowcast/2.0/complete?${latLon(position)}` : null,
    },
    {
      name: 'alerts',
      content: 'alerts',
      leastMinutes: 10,
      address: ({ position }) =>
        isWithin(NORWAY, position)
          ? `/weatherapi/metalerts/2.0/current.json?${latLon(position)}&lang=en`
          : null,
    },
  ],
};
