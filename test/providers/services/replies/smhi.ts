const referenceTime = '2026-03-10T09:00:00Z';
const time = (hour) => `2026-03-10T${hour}:00:00Z`;

export const smhi = {
  referenceTime,
  geometry: { coordinates: [15.2, 60.1] },
  timeSeries: [
    {
      time: time(10),
      data: {
        air_temperature: -1,
        cloud_area_fraction: 2,
        visibility_in_air: 12.5,
        wind_speed: 9999,
        precipitation_amount_mean: 5,
        symbol_code: 2,
      },
    },
    {
      time: time(11),
      data: { precipitation_amount_mean: 0.7, predominant_precipitation_type_at_surface: 3, symbol_code: 18 },
    },
    { time: time(14), data: { precipitation_amount_mean: 3, symbol_code: 21 } },
    { time: time(17), data: { precipitation_amount_mean: 9999, symbol_code: 9999 } },
  ],
};

const older = (hour, values) => ({
  validTime: time(hour),
  parameters: Object.entries(values).map(([name, value]) => ({ name, values: [value] })),
});

export const smhiOlder = {
  referenceTime,
  geometry: { coordinates: [[15.2, 60.1]] },
  timeSeries: [
    older(10, { t: 2, tcc_mean: 8, pmean: 0, Wsymb2: 6 }),
    older(16, { pmean: 0.5, pcat: 5, Wsymb2: 19 }),
  ],
};
