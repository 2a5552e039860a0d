import { at, epoch } from '../support';

export const weatherApi = {
  location: { lat: 34, lon: -118, tz_id: 'America/Los_Angeles' },
  current: {
    last_updated_epoch: at(10),
    temp_c: 10,
    temp_f: 50,
    wind_kph: 18,
    is_day: 0,
    precip_mm: 0.3,
    condition: { code: 1063 },
    air_quality: { pm2_5: 7 },
  },
  forecast: {
    forecastday: [
      {
        date: '2026-03-10',
        date_epoch: epoch('2026-03-10T00:00:00Z'),
        day: {
          maxtemp_c: 15,
          mintemp_c: 6,
          totalprecip_mm: 4,
          daily_chance_of_rain: 20,
          daily_chance_of_snow: 60,
          condition: { code: 1183 },
        },
        hour: [{ time_epoch: at(10), temp_c: 9, precip_mm: 1, condition: { code: 1183 } }],
      },
    ],
  },
};
