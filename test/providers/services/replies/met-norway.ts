const metPeriod = (symbol_code, precipitation_amount) => ({
  summary: { symbol_code },
  details: { precipitation_amount },
});
const metStep = (hour, periods) => ({
  time: `2026-03-10T${hour}:00:00Z`,
  data: { instant: { details: { air_temperature: -2, wind_speed: 3 } }, ...periods },
});

export const metNorway = {
  geometry: { type: 'Point', coordinates: [15.6, 78.2, 10] },
  properties: {
    timeseries: [
      metStep(10, { next_1_hours: metPeriod('fair_polartwilight', 0), next_6_hours: metPeriod('snow', 4) }),
      metStep(11, { next_1_hours: metPeriod('lightsnow', 0.2), next_6_hours: metPeriod('snow', 5) }),
      metStep(17, { next_6_hours: metPeriod('heavysleet', 6) }),
      metStep(20, {}),
    ],
  },
};
