const metadata = { latitude: -36.8, longitude: 174.8, units: 'm' };

export const weatherKit = {
  currentWeather: {
    metadata,
    asOf: '2026-03-10T10:20:00Z',
    conditionCode: 'Cloudy',
    daylight: false,
    humidity: 0.8,
    windSpeed: 18,
    precipitationIntensity: 1.5,
  },
  forecastHourly: {
    metadata,
    hours: [
      {
        forecastStart: '2026-03-10T11:00:00Z',
        conditionCode: 'Drizzle',
        precipitationChance: 0.4,
        precipitationAmount: 0.2,
      },
    ],
  },
  forecastDaily: {
    metadata,
    days: [
      {
        forecastStart: '2026-03-10T11:00:00Z',
        conditionCode: 'Rain',
        temperatureMax: 21,
        daytimeForecast: { windSpeed: 36 },
      },
    ],
  },
};
