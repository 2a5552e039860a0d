import { dayOf, forecastOf, hourOf, hoursOn, reportOf } from '../targets/reports';

const sky = (name) => ({ sky: name });
const rain = (intensity, showers = false) => ({ precipitation: 'rain', intensity, showers });

/** A made-up day, from 15:00 to 15:00. */
const HOURS = [
  ...Array(3).fill(sky('mostly-cloudy')),
  rain('light', true),
  { ...rain('heavy'), thunder: true },
  rain('moderate'),
  ...Array(2).fill(rain('light')),
  ...Array(2).fill(sky('overcast')),
  ...Array(4).fill(sky('clear')),
  ...Array(2).fill({ fog: 'fog' }),
  sky('cloudy'),
  ...Array(4).fill(sky('clear')),
  ...Array(4).fill(sky('partly-cloudy')),
];
const DAYS = [
  [sky('partly-cloudy'), 7, 17, 10],
  [sky('clear'), 8, 20, 0],
  [sky('mostly-clear'), 11, 22, 0],
  [{ ...rain('moderate'), thunder: true }, 12, 19, 70],
  [rain('light', true), 8, 14, 55],
  [sky('mostly-cloudy'), 6, 13, 20],
  [sky('overcast'), 5, 12, 0],
].map(([traits, low, high, precipitationProbability], index) =>
  dayOf(`2026-05-${12 + index}`, traits, { low, high, precipitationProbability }),
);

export const END = '2026-05-12T15:00:00.000Z';
const COMING = Array.from({ length: 14 }, (_, hour) => {
  const precipitation = [0, 0, 0, 0.4, 2.6, 1.1][hour] ?? 0;
  const traits =
    precipitation > 0 ? rain(hour === 4 ? 'moderate' : 'light') : sky(hour < 8 ? 'mostly-cloudy' : 'clear');
  return hourOf(0, traits, {
    time: hoursOn(hour, END),
    temperature: 17 - 0.8 * hour,
    precipitation,
    isDay: hour < 6,
  });
});
const ALERTS = [{ event: 'Gale warning', severity: 'moderate', from: hoursOn(3, END), to: hoursOn(9, END) }];

/** The messages of three sources, hour by hour. */
export function madeUpDay() {
  return HOURS.flatMap((traits, index) => {
    const hour = (15 + index) % 24;
    const shared = {
      time: hoursOn(index, '2026-05-11T15:00:00Z'),
      timeZone: 'UTC',
      isDay: hour > 5 && hour < 21,
    };
    const temperature = 12 + 5 * Math.cos(((hour - 15) / 12) * Math.PI);
    const measured = {
      temperature,
      apparentTemperature: temperature - 1,
      humidity: 58,
      windSpeed: 6.2,
      windGust: 12.1,
      pressure: 1016,
      precipitationTotal: [0, 0, 0, 0, 0.3, 6.1, 8.2, 8.8][index] ?? 9,
    };
    const reports = [
      reportOf(null, { ...shared, source: 'Garden station', ...measured }),
      reportOf(traits, {
        ...shared,
        source: 'MET Norway',
        ...forecastOf({ hourly: COMING, daily: DAYS }),
        alerts: ALERTS,
        alertsTime: shared.time,
      }),
      reportOf(traits.sky === 'partly-cloudy' ? sky('few-clouds') : traits, { ...shared, source: 'Airport' }),
    ];
    return reports.map((weather) => ({ weather }));
  });
}
