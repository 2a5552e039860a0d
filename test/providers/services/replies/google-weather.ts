const celsius = (degrees) => ({ degrees, unit: 'CELSIUS' });
const falling = (type, percent, quantity, unit = 'MILLIMETERS') => ({
  probability: { type, percent },
  qpf: { quantity, unit },
});

export const googleCurrent = {
  currentTime: '2026-03-10T10:21:07.123456789Z',
  timeZone: { id: 'Europe/Dublin' },
  isDaytime: true,
  weatherCondition: { type: 'RAIN' },
  temperature: celsius(-1),
  relativeHumidity: 97,
  cloudCover: 100,
  precipitation: falling('FREEZING_RAIN', 90, 1.2),
  airPressure: { meanSeaLevelMillibars: 1002 },
  wind: { direction: { degrees: 80 }, speed: { value: 18, unit: 'KILOMETERS_PER_HOUR' } },
  visibility: { distance: 3, unit: 'KILOMETERS' },
};

export const googleHours = {
  forecastHours: [
    {
      interval: { startTime: '2026-03-10T10:00:00Z' },
      weatherCondition: { type: 'SNOW' },
      temperature: { degrees: 23, unit: 'FAHRENHEIT' },
      precipitation: { ...falling('SNOW', 80, 0, 'INCHES'), snowQpf: { quantity: 0.1, unit: 'INCHES' } },
      wind: { gust: { value: 25, unit: 'MILES_PER_HOUR' } },
      visibility: { distance: 1, unit: 'MILES' },
    },
  ],
};

export const googleDays = {
  timeZone: { id: 'Pacific/Auckland' },
  forecastDays: [
    {
      interval: { startTime: '2026-03-10T18:00:00Z' },
      displayDate: { year: 2026, month: 3, day: 11 },
      daytimeForecast: { weatherCondition: { type: 'CLOUDY' }, precipitation: falling('RAIN', 20, 0.5) },
      nighttimeForecast: { weatherCondition: { type: 'RAIN' }, precipitation: falling('RAIN', 85, 6) },
      maxTemperature: celsius(22),
      minTemperature: celsius(14),
    },
  ],
};

export const googleAlerts = {
  weatherAlerts: [
    {
      alertTitle: { text: 'Gale warning' },
      severity: 'SEVERE',
      startTime: '2026-03-10T09:00:00Z',
      expirationTime: '2026-03-10T18:00:00Z',
    },
  ],
};
