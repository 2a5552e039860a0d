import { at, epoch } from '../support';

export const pirateWeather = {
  latitude: 28.6,
  longitude: 77.2,
  offset: 5.5,
  currently: {
    time: at(10),
    icon: 'rain',
    temperature: 50,
    windSpeed: 18,
    visibility: 10,
    humidity: 0.5,
    precipIntensity: 0.05,
    precipProbability: 0.9,
    pressure: -999,
  },
  hourly: { data: [{ time: at(10), icon: 'snow', precipIntensity: 2, precipAccumulation: 2 }] },
  daily: {
    data: [
      {
        time: epoch('2026-03-10T00:00:00+05:30'),
        icon: 'clear-night',
        temperatureMax: 20,
        temperatureMin: 5,
        precipIntensity: 0.5,
      },
    ],
  },
  flags: { units: 'si' },
};
