import { at } from '../support';

export const accuCurrent = [
  {
    LocalObservationDateTime: '2026-03-10T16:00:00+05:30',
    EpochTime: at(10),
    WeatherIcon: 32,
    IsDayTime: true,
    CloudCover: 100,
    Temperature: { Metric: { Value: 10, Unit: 'C' }, Imperial: { Value: 50, Unit: 'F' } },
    Wind: { Speed: { Metric: { Value: 36, Unit: 'km/h' } }, Direction: { Degrees: 45 } },
  },
];

export const accuHourly = [
  {
    DateTime: '2026-03-10T06:00:00-05:00',
    EpochDateTime: at(11),
    WeatherIcon: 18,
    PrecipitationIntensity: 'Light',
    Temperature: { Value: 41, Unit: 'F' },
    Wind: { Speed: { Value: 10, Unit: 'mi/h' } },
    TotalLiquid: { Value: 0.1, Unit: 'in' },
  },
];

export const accuDaily = {
  Headline: {},
  DailyForecasts: [
    {
      Date: '2026-03-11T07:00:00+13:00',
      Temperature: { Minimum: { Value: 4, Unit: 'C' }, Maximum: { Value: 12, Unit: 'C' } },
      Day: { Icon: 1, PrecipitationProbability: 5, TotalLiquid: { Value: 0, Unit: 'mm' } },
      Night: { Icon: 18, PrecipitationProbability: 70, TotalLiquid: { Value: 3, Unit: 'mm' } },
    },
  ],
};
