import type { Service } from './service';

const NOW_AND_HOURLY = [
  'weather_code,is_day,temperature_2m,apparent_temperature,dew_point_2m,relative_humidity_2m,cloud_cover',
  'pressure_msl,wind_speed_10m,wind_gusts_10m,wind_direction_10m,precipitation,uv_index',
].join();

const DAILY = [
  'weather_code,temperature_2m_max,temperature_2m_min,precipitation_sum,precipitation_probability_max',
  'wind_speed_10m_max,wind_gusts_10m_max,wind_direction_10m_dominant,uv_index_max',
].join();

/** Each ten variables count as one call of the 10,000 that an address may make in a day. These come to four. */
const PARAMETERS = [
  `current=${NOW_AND_HOURLY},visibility,shortwave_radiation`,
  `hourly=${NOW_AND_HOURLY},precipitation_probability&past_hours=25&forecast_hours=168`,
  `daily=${DAILY}&forecast_days=7`,
  'minutely_15=precipitation&forecast_minutely_15=12',
  'timezone=auto&wind_speed_unit=ms',
].join('&');

export const openMeteo: Service = {
  id: 'open-meteo',
  name: 'Open-Meteo',
  origin: 'https://api.open-meteo.com',
  offer: "Worldwide: a model's weather now, 7 days, the past day's rain and a nowcast.",
  terms: { text: 'Non-commercial use only', url: 'https://open-meteo.com/en/terms' },
  endpoints: [
    {
      name: 'forecast',
      content: 'forecast',
      leastMinutes: 1,
      address: ({ position: { latitude, longitude } }) =>
        `/v1/forecast?latitude=${latitude}&longitude=${longitude}&${PARAMETERS}`,
    },
  ],
};
