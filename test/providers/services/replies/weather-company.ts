import { at } from '../support';

export const twcCurrent = {
  validTimeUtc: at(10),
  validTimeLocal: '2026-03-10T15:30:00+0530',
  iconCode: 11,
  dayOrNight: 'D',
  temperature: 41,
  windSpeed: 36,
  visibility: 2,
  precip1Hour: 0.5,
  pressureAltimeter: 1001,
  pressureMeanSeaLevel: 1002,
};

export const twcHours = {
  validTimeUtc: [at(10), at(11)],
  iconCode: [24, 12],
  cloudCover: [5, 100],
  temperature: [50, 59],
  qpf: [0, 0.1],
  pressureMeanSeaLevel: [30, 29.9],
};

export const twcDays = {
  validTimeUtc: [at('07'), at('07') + 86_400],
  validTimeLocal: ['2026-03-10T07:00:00+0000', '2026-03-11T07:00:00+0000'],
  temperatureMax: [null, 12],
  temperatureMin: [3, 4],
  qpf: [2, 0],
  daypart: [{ iconCode: [null, 12, 32, 29], temperature: [null, 3, 12, 4], precipChance: [null, 90, 0, 10] }],
};

export const twcAlerts = {
  alerts: [
    {
      eventDescription: 'Frost Advisory',
      severity: 'Minor',
      onsetTimeLocal: '2026-03-10T22:00:00+01:00',
      expireTimeUTC: at(23),
    },
    { eventDescription: 'Flood Warning', severity: 'Severe', messageType: 'Cancel', expireTimeUTC: at(23) },
  ],
};
