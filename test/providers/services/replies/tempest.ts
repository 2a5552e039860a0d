import { at, epoch } from '../support';

export const tempestForecast = (units = {}) => ({
  status: { status_code: 0, status_message: 'SUCCESS' },
  timezone: 'America/Denver',
  units: { units_temp: 'c', units_wind: 'mps', units_pressure: 'mb', units_precip: 'mm', ...units },
  current_conditions: {
    time: at(10),
    icon: 'rainy',
    conditions: 'Light Rain',
    air_temperature: 50,
    wind_avg: 9,
    precip_accum_local_day: 2,
  },
  forecast: {
    hourly: [{ time: at(11), icon: 'possibly-snow-night', precip: 0.5 }],
    daily: [{ day_start_local: epoch('2026-03-10T00:00:00-06:00'), icon: 'clear-day', air_temp_high: 12 }],
  },
});

export const tempestStation = {
  station_units: { units_temp: 'f', units_wind: 'mph' },
  obs: [
    {
      timestamp: at(10),
      air_temperature: 10,
      wind_avg: 2,
      sea_level_pressure: 1010,
      station_pressure: 800,
      precip: 0.05,
      precip_accum_local_day: 4,
    },
  ],
};

export const tempestBroadcast = {
  serial_number: 'ST-00000001',
  type: 'obs_st',
  obs: [[at(10), 0.5, 2, 4, 180, 3, 990, -1, 85, 12_000, 0.5, 100, 0.1, 1, 0, 0, 2.6, 1]],
};
