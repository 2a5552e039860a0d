import { expect, test } from 'vitest';
import { ecowitt, STATION_KEY } from '../fixtures';
import { NOW, read } from '../reading';

test.each([ecowitt, new URLSearchParams(ecowitt).toString()])(
  'reads an Ecowitt upload, less its key (%#)',
  (upload) => {
    const report = read(upload, { timeZone: 'Asia/Tokyo' });
    expect(report).toMatchObject({
      code: 'unknown',
      flags: { raining: true, fog: null },
      source: 'ecowitt/GW9',
      time: '2026-03-10T11:58:30.000Z',
      temperature: 5,
      humidity: 88,
      pressure: 1015.92,
      windSpeed: 0,
      windGust: null,
      precipitationRate: 2.54,
      precipitationToday: 12.7,
      precipitationTotal: 254,
    });
    expect(JSON.stringify(report)).not.toContain(STATION_KEY);
  },
);

test('indoor readings do not stand in for a lost outdoor sensor', () => {
  const { tempf: _temperature, humidity: _humidity, ...indoor } = ecowitt;
  expect(read(indoor)).toMatchObject({ temperature: null, humidity: null });
});

test('reads a Weather Underground upload from its address', () => {
  const report = read(
    '/update.php?ID=X1&PASSWORD=hunter&dateutc=now&tempf=-9999&dewptf=32&rainin=0&UV=2&indoortempf=70',
  );
  expect(report).toMatchObject({
    source: 'wunderground',
    time: NOW,
    temperature: null,
    dewPoint: 0,
    uvIndex: 2,
    flags: { raining: false },
  });
  expect(JSON.stringify(report)).not.toContain('hunter');
});

test.each([
  { rainratein: '0', dailyrainin: '0', rrain_piezo: '0.1', drain_piezo: '0.5' },
  { rainratein: '0.1', dailyrainin: '0.5', rrain_piezo: '0', drain_piezo: '0' },
])('of two gauges, a dry one does not hide a wet one (%#)', (gauges) => {
  expect(read({ ...ecowitt, ...gauges })).toMatchObject({
    flags: { raining: true },
    precipitationRate: 2.54,
    precipitationToday: 12.7,
  });
});

test.each(['/in/&', '/in/'])('reads an address that lacks its question mark: %s', (path) => {
  expect(read(`${path}PASSKEY=abc&tempf=50`)).toMatchObject({ source: 'ecowitt', temperature: 10 });
});

test("reads Ambient Weather's list of devices", () => {
  const devices = ['Shed', 'Roof'].map((name, index) => ({
    macAddress: STATION_KEY,
    info: { name },
    lastData: { tempf: 50 + 9 * index, dewPoint: 32 },
  }));
  const report = read(devices, { sensorId: 'roof' });
  expect(report).toMatchObject({ source: 'ambient-weather/Roof', temperature: 15, dewPoint: 0 });
  expect(JSON.stringify(report)).not.toContain(STATION_KEY);
});

test('takes the counter of the gauge in use', () => {
  const idle = { dailyrainin: '0', monthlyrainin: '0', yearlyrainin: '20' };
  const piezo = { drain_piezo: '0', mrain_piezo: '0.5', yrain_piezo: '1' };
  expect(read({ dateutc: 'now', ...idle, ...piezo })).toMatchObject({
    precipitation: null,
    precipitationTotal: 25.4,
  });
});

test.each([
  [10, 4],
  [20, null],
])('a strike %d minutes old gives the distance %j', (minutes, lightningDistance) => {
  const lightning_time = Date.parse('2026-03-10T11:58:30Z') / 1000 - minutes * 60;
  expect(read({ ...ecowitt, lightning: '4', lightning_time })).toMatchObject({ lightningDistance });
});

test.each([
  ['weather=+RA', 'Heavy rain'],
  ['weather=&clouds=OVC', 'Overcast'],
])('reads %s', (words, text) => {
  expect(read(`ID=a&dateutc=now&${words}`).text).toBe(text);
});
