import { expect, it } from 'vitest';
import * as replies from './replies/buienradar';
import { read } from './support';

const { stationmeasurements: stations } = replies.buienradar.actual;

it('reads the nearest station that measures more than the wind, in Dutch time', () => {
  expect(read(replies.buienradar, { latitude: 53.2, longitude: 5.1, timeZone: 'UTC' })).toMatchObject({
    time: '2026-03-10T10:20:00.000Z',
    text: 'Heavy rain',
    temperature: 6,
    precipitationRate: 9,
    precipitation: 2,
    precipitationMinutes: 60,
    solarRadiation: 40,
    warnings: [],
  });
});

it('reads De Bilt where no place is set, and says so', () => {
  expect(read(replies.buienradar)).toMatchObject({
    temperature: 8,
    warnings: [expect.stringContaining('latitude and longitude')],
  });
});

it('reads the station that is asked for', () => {
  expect(read(replies.buienradar, { sensorId: '2' })).toMatchObject({ windSpeed: 12, warnings: [] });
  expect(() => read(replies.buienradar, { sensorId: '9' })).toThrow('no station with the sensorId');
});

it('reads one station alone', () => {
  expect(read(stations[0])).toMatchObject({ code: 'clear', isDay: false, temperature: 9, warnings: [] });
});

it('takes the middle of a day’s ranges, and its wind in Beaufort and Dutch', () => {
  expect(read(replies.buienradar).forecast.daily).toMatchObject([
    {
      date: '2026-03-11',
      text: 'Sleet',
      low: -2,
      high: 7,
      precipitation: 2.5,
      windSpeed: 6.69,
      windBearing: 135,
    },
  ]);
});
