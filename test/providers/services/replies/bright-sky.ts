const sources = [
  { id: 1, observation_type: 'current', lat: 52.5, lon: 13.4 },
  { id: 2, observation_type: 'forecast', lat: 52.4, lon: 13.5 },
];

export const brightSkyCurrent = (values = {}) => ({
  sources,
  weather: {
    source_id: 1,
    timestamp: '2026-03-10T11:30:00+01:00',
    condition: 'dry',
    icon: 'cloudy',
    temperature: 10,
    pressure_msl: 1010,
    wind_speed_10: 18,
    wind_speed_60: 36,
    ...values,
  },
});

const drizzling = { condition: 'rain', icon: 'cloudy' };

export const brightSkyHours = {
  sources,
  weather: [
    { source_id: 1, timestamp: '2026-03-10T10:00:00+00:00', precipitation: 0.3, ...drizzling },
    {
      source_id: 2,
      timestamp: '2026-03-10T11:00:00+00:00',
      precipitation: 0.1,
      precipitation_probability: 20,
      ...drizzling,
    },
  ],
};
