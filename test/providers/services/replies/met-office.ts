export const metOffice = (timeSeries) => ({
  features: [
    {
      geometry: { coordinates: [-3.5, 50.7, 27] },
      properties: { modelRunDate: '2026-03-10T10:00Z', timeSeries },
    },
  ],
});

export const metOfficeHourly = metOffice([
  {
    time: '2026-03-10T10:00Z',
    screenTemperature: 8,
    mslp: 100_200,
    significantWeatherCode: 0,
    totalPrecipAmount: 3,
  },
  { time: '2026-03-10T11:00Z', screenTemperature: 9, significantWeatherCode: 12, totalPrecipAmount: 0.4 },
]);

export const metOfficeDaily = metOffice([
  { time: '2026-03-09T00:00Z', nightSignificantWeatherCode: 2, nightMinScreenTemperature: 1 },
  {
    time: '2026-03-10T00:00Z',
    daySignificantWeatherCode: 15,
    dayMaxScreenTemperature: 9,
    nightMinScreenTemperature: 3,
  },
]);
