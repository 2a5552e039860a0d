export const nwsObservation = (properties = {}) => ({
  geometry: { type: 'Point', coordinates: [-105, 39.7] },
  properties: {
    station: 'https://api.weather.gov/stations/KXYZ',
    timestamp: '2026-03-10T10:15:00+00:00',
    textDescription: 'Light Rain',
    icon: 'https://api.weather.gov/icons/land/night/rain?size=medium',
    temperature: { unitCode: 'wmoUnit:degC', value: 0 },
    windSpeed: { unitCode: 'wmoUnit:km_h-1', value: 36 },
    windDirection: { unitCode: 'wmoUnit:degree_(angle)', value: 270 },
    seaLevelPressure: { unitCode: 'wmoUnit:Pa', value: null },
    barometricPressure: { unitCode: 'wmoUnit:Pa', value: 101_300 },
    ...properties,
  },
});

export const nwsPeriod = (start, end, more) => ({
  startTime: `2026-03-${start}:00:00-06:00`,
  endTime: `2026-03-${end}:00:00-06:00`,
  temperatureUnit: 'F',
  windSpeed: '5 to 10 mph',
  windDirection: 'SW',
  ...more,
});

export const nwsForecast = {
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [-105, 39.7],
        [-105.1, 39.7],
      ],
    ],
  },
  properties: {
    periods: [
      nwsPeriod('10T04', '10T06', { isDaytime: false, temperature: 23, shortForecast: 'Clear' }),
      nwsPeriod('10T06', '10T18', {
        isDaytime: true,
        temperature: 50,
        shortForecast: 'Chance Light Rain',
        probabilityOfPrecipitation: { unitCode: 'wmoUnit:percent', value: 30 },
      }),
      nwsPeriod('10T18', '11T06', {
        isDaytime: false,
        temperature: 32,
        shortForecast: 'Snow',
        probabilityOfPrecipitation: { unitCode: 'wmoUnit:percent', value: 90 },
      }),
    ],
  },
};
