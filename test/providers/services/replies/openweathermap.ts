import { at } from '../support';

const owmStep = (hour, id, more = {}) => ({
  dt: at(hour),
  main: { temp: 10 },
  weather: [{ id, icon: '04d' }],
  ...more,
});
const owmPoint = { dt: at(10), temp: 10, wind_speed: 4, weather: [{ id: 800, icon: '01n' }] };
const owmDay = { dt: at(17), temp: { day: 9, min: 2, max: 11 }, weather: [{ id: 600 }], rain: 1, snow: 2 };

export const owmCurrent = {
  coord: { lat: 28.6, lon: 77.2 },
  timezone: 19_800,
  dt: at(10),
  main: { temp: 283.15, humidity: 70, pressure: 1005 },
  wind: { speed: 4, deg: 0, gust: 9 },
  rain: { '1h': 0.5 },
  weather: [{ id: 500, icon: '10d' }],
  cod: 200,
};

export const owmForecast = {
  city: { coord: { lat: 51.5, lon: 0 }, timezone: 0 },
  list: [
    owmStep(12, 500, { rain: { '3h': 2 }, pop: 0.8 }),
    owmStep(15, 804, { pop: 0 }),
    owmStep(18, 600, { snow: { '3h': 1 }, pop: 0.5 }),
  ],
};

export const owmDaily = { city: { timezone: -18_000 }, list: [{ ...owmDay, speed: 6, deg: 90 }] };

export const owmOneCall = {
  lat: 40.7,
  lon: -74,
  timezone: 'America/New_York',
  timezone_offset: -14_400,
  current: owmPoint,
  hourly: [{ ...owmPoint, rain: { '1h': 0.3 } }],
  daily: [owmDay],
};

export const owmNodePayload = {
  id: 500,
  detail: 'light rain',
  icon: '10d',
  tempk: 290.12,
  tempc: 16.9,
  windspeed: 4,
};
