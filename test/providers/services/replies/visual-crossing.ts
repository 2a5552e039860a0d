import { at } from '../support';

export const visualCrossing = {
  queryCost: 1,
  latitude: 21.3,
  longitude: -157.8,
  timezone: 'Pacific/Honolulu',
  currentConditions: {
    datetimeEpoch: at(10),
    temp: 50,
    windspeed: 18,
    visibility: 10,
    pressure: 1012,
    precip: null,
    icon: 'clear-night',
  },
  days: [
    {
      datetime: '2026-03-10',
      tempmax: 59,
      precip: 3,
      icon: 'rain',
      hours: [{ datetimeEpoch: at(10), precip: 1, icon: 'showers-night' }],
    },
  ],
};
