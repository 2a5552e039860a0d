const wttrStep = (time, weatherCode, precipMM) => ({ time, weatherCode, precipMM, tempC: '20' });

export const wttr = (present = {}) => ({
  current_condition: [
    {
      localObsDateTime: '2026-03-10 03:50 PM',
      observation_time: '10:20 AM',
      temp_C: '-0',
      windspeedKmph: '18',
      visibility: '4',
      weatherCode: '143',
      ...present,
    },
  ],
  nearest_area: [{ latitude: '28.6', longitude: '77.2' }],
  weather: [
    {
      date: '2026-03-10',
      maxtempC: '25',
      mintempC: '12',
      hourly: [
        wttrStep('0', '389', '2.0'),
        wttrStep('600', '113', '0.0'),
        wttrStep('1200', '296', '0.5'),
        wttrStep('1800', '113', '0.0'),
      ],
    },
  ],
});
