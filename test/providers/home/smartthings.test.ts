import { expect, test } from 'vitest';
import { toSmartThings } from '../../../src/targets/smartthings';
import { smartThings } from '../fixtures';
import { read, refusal } from '../reading';

const event = { capability: 'temperatureMeasurement', attribute: 'temperature', value: 50, unit: 'F' };

test('reads a list of events', () => {
  expect(read(smartThings)).toMatchObject({
    code: 'light_rain',
    temperature: 10,
    pressure: 1009,
    warnings: [],
  });
});

test.each([
  ['one event', event],
  ['a webhook', { eventData: { events: [{ eventType: 'DEVICE_EVENT', deviceEvent: event }] } }],
  ['ST Schema', { deviceState: [{ externalDeviceId: 'roof', states: [event] }] }],
  [
    'a status',
    { components: { main: { temperatureMeasurement: { temperature: { value: 50, unit: 'F' } } } } },
  ],
])('reads %s', (_name, input) => {
  expect(read(input).temperature).toBe(10);
});

test("keeps the event's time and device, and asks for a unit that is not stated", () => {
  const input = { eventTime: 1773143700000, deviceEvent: { ...event, unit: undefined, deviceId: 'd1' } };
  expect(read(input)).toMatchObject({
    time: '2026-03-10T11:55:00.000Z',
    source: 'smartthings/d1',
    temperature: null,
    warnings: [expect.stringContaining('units')],
  });
  expect(read(input, { units: 'imperial' }).temperature).toBe(10);
});

test('no precipitation says nothing of the sky', () => {
  expect(read({ attribute: 'precipitationIntensity', value: 'none' })).toMatchObject({
    code: 'unknown',
    flags: { raining: false },
  });
});

test('a leak sensor is not weather', () => {
  expect(refusal({ capability: 'waterSensor', attribute: 'water', value: 'wet' })).toMatch(
    /not about weather/,
  );
});

test('reads what toSmartThings writes', () => {
  const values = {
    temperature: 4,
    dewPoint: 2,
    humidity: 87,
    pressure: 999,
    windSpeed: 3,
    illuminance: 900,
    uvIndex: 1,
    pm25: 5,
    pm10: 9,
    precipitationRate: 2,
  };
  expect(read(toSmartThings(read(values)))).toMatchObject({ ...values, warnings: [] });
});
