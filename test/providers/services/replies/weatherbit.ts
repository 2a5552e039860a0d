import { at } from '../support';

const place = { city_name: 'Ely', country_code: 'GB', lat: '52.4', lon: '0.26', timezone: 'Europe/London' };

export const weatherbitCurrent = {
  count: 1,
  data: [
    {
      ...place,
      ts: at(10),
      ob_time: '2026-03-10 10:00',
      pod: 'd',
      weather: { code: 751 },
      temp: 23,
      rh: 99,
      wind_spd: 10,
      vis: 0.2,
      precip: 0.1,
      slp: 1020,
      pres: 1017,
    },
  ],
  minutely: [{ ts: at(10) + 1800, precip: 0.5 }],
  alerts: [
    {
      title: 'Fog Advisory issued March 10 by the office',
      severity: 'Advisory',
      effective_utc: '2026-03-10T06:00:00',
      expires_utc: '2026-03-10T12:00:00',
    },
  ],
};

export const weatherbitHours = {
  ...place,
  data: [{ ts: at(10), weather: { code: 500 }, temp: 283.15, precip: 0.4, pop: 60, wind_gust_spd: 9 }],
};

export const weatherbitDays = {
  ...place,
  data: [{ valid_date: '2026-03-11', weather: { code: 801 }, max_temp: 11, min_temp: 2, precip: 0 }],
};
