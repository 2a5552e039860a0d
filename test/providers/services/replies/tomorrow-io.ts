export const tomorrowRealtime = (values = {}) => ({
  data: {
    time: '2026-03-10T10:29:00Z',
    values: { temperature: 50, windSpeed: 10, humidity: 40, weatherCode: 1000, ...values },
  },
});

export const tomorrowForecast = {
  location: { lat: -33.9, lon: 151.2 },
  timelines: {
    minutely: [
      { time: '2026-03-10T10:29:00Z', values: { temperature: 1, pressureSurfaceLevel: 1000 } },
      {
        time: '2026-03-10T10:30:00Z',
        values: { temperature: 2, weatherCode: 5100, snowIntensity: 0.5, rainIntensity: 0 },
      },
    ],
    hourly: [
      {
        time: '2026-03-10T10:00:00Z',
        values: { temperature: 3, rainAccumulation: 1, snowAccumulation: 20, snowAccumulationLwe: 2 },
      },
    ],
    daily: [
      {
        time: '2026-03-09T19:00:00Z',
        values: { temperatureMax: 4, temperatureMin: 0, weatherCodeMax: 4001, rainAccumulationSum: 6 },
      },
    ],
  },
};

export const tomorrowTimelines = {
  data: {
    timelines: [
      {
        timestep: '1h',
        intervals: [
          {
            startTime: '2026-03-10T10:00:00Z',
            values: { temperature: 50, pressureSeaLevel: 30, weatherCode: 4200, precipitationIntensity: 0.1 },
          },
        ],
      },
      {
        timestep: '1d',
        intervals: [
          {
            startTime: '2026-03-10T10:00:00Z',
            values: { temperatureMax: 59, weatherCodeFullDay: 4214, precipitationIntensityAvg: 0.1 },
          },
        ],
      },
    ],
  },
};
