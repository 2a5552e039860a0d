import { at } from '../support';

export const meteoFrance = {
  position: { lat: 16.2, lon: -61.5, timezone: 'America/Guadeloupe' },
  forecast: [
    {
      dt: at(10),
      T: { value: 24 },
      sea_level: 1014,
      wind: { speed: 2, gust: 0, direction: -1 },
      rain: { '1h': 0 },
      weather: { icon: 'p1n', desc: 'Ciel clair' },
    },
    {
      dt: at(12),
      T: { value: 1 },
      wind: { gust: 16, direction: 90 },
      rain: { '3h': 2 },
      snow: { '3h': 0.5 },
      weather: { icon: 'p19j', desc: 'Pluie et neige' },
    },
    { dt: at(15), T: { value: 27 }, rain: { '6h': null }, weather: null },
  ],
  probability_forecast: [{ dt: at(12), rain: { '3h': 70, '6h': null }, snow: { '3h': 10 } }],
  daily_forecast: [
    {
      dt: at('00'),
      T: { min: 22, max: 29 },
      humidity: { min: 60, max: 90 },
      precipitation: { '24h': 2.5 },
      weather12H: { desc: 'Variable' },
    },
  ],
};
