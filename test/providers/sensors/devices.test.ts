import { expect, test } from 'vitest';
import { known, NOW, read, refusal } from '../reading';

const SECONDS = Date.parse(NOW) / 1000;
const both = (pressure) => ({ pressure, stationPressure: pressure });
const entity = (entity_id, state, unit_of_measurement, device_class, more = {}) => ({
  entity_id,
  state,
  attributes: { unit_of_measurement, device_class, ...more },
  last_changed: '2026-03-10T10:00:00Z',
});
const homematic = (datapoint, payload, channelType = 'WEATHER_TRANSMIT') => ({
  datapoint,
  payload,
  channelType,
});
const knx = (devicename, dpt, payload) => ({ devicename, payload, knx: { dpt, destination: '1/2/3' } });
const leaf = (value, unit, time = SECONDS) => ({ value, unit, time: String(time) });
const netatmo = (type, values, time_utc = SECONDS) => ({ type, dashboard_data: { time_utc, ...values } });

test.each([
  [
    'Zigbee, whatever its screen shows',
    { linkquality: 9, temperature: 4, temperature_unit: 'fahrenheit', pressure: 96.1 },
    { temperature: 4, ...both(961) },
  ],
  [
    'an old Zigbee light sensor',
    { linkquality: 9, illuminance: 30_000, illuminance_lux: 1000 },
    { illuminance: 1000 },
  ],
  [
    'a Zigbee WS90',
    { gust_speed: 7, rain_status: false, precipitation: 88 },
    { windGust: 7, precipitationTotal: 88 },
  ],
  ['a RuuviTag', { temperature: 4, pressure: 96_100, accelerationX: 3 }, { temperature: 4, ...both(961) }],
  [
    'OpenMQTTGateway',
    { id: 'A', model: 'M', model_id: 'M1', type: 'ACEL', tempf: 50, pres: 961 },
    { temperature: 10, ...both(961) },
  ],
  [
    'a Shelly notification',
    { method: 'NotifyFullStatus', params: { 'temperature:0': { tC: 4 }, 'humidity:0': { rh: 61 } } },
    { temperature: 4, humidity: 61 },
  ],
  [
    'the first Shelly H&T',
    { tmp: { value: 39.2, units: 'F', tC: 4 }, hum: { value: 61 } },
    { temperature: 4, humidity: 61 },
  ],
  [
    'Tasmota, by the chip with a hygrometer',
    {
      Time: '2026-03-10T13:00:00',
      DS18B20: { Temperature: 90 },
      SHT3X: { Temperature: 50, Humidity: 61 },
      TempUnit: 'F',
    },
    { temperature: 10, humidity: 61 },
  ],
  [
    "Tasmota's status, with a strike",
    { StatusSNS: { Time: 'x', AS3935: { Event: 1, Distance: 20 } } },
    { lightningDistance: 20 },
  ],
  [
    'ecowitt2mqtt in its default units',
    {
      baromrel: 30,
      temp: 50,
      tempin: 70,
      windspeed: 10,
      lightning: 5,
      lightning_time: '2026-03-09T12:00:00+00:00',
    },
    { temperature: 10, pressure: 1015.92, windSpeed: 4.47 },
  ],
  [
    'an Ecowitt gateway',
    {
      common_list: [
        { id: '0x02', val: '50.0', unit: 'F' },
        { id: '0x15', val: '2.5 Klux' },
      ],
      piezoRain: [{ id: '0x13', val: '1.00 in' }],
      lightning: [{ distance: '10 mi', timestamp: '03/10/2026 11:55:00' }],
    },
    { temperature: 10, illuminance: 2500, precipitationTotal: 25.4, lightningDistance: 16.1 },
  ],
  [
    "Ecowitt's cloud",
    {
      code: 0,
      msg: 'success',
      time: '1',
      data: {
        outdoor: { temperature: leaf('50', 'ºF') },
        lightning: { distance: leaf('9', 'km', SECONDS - 3600) },
      },
    },
    { temperature: 10 },
  ],
  [
    'weatherflow2mqtt in imperial units',
    {
      sealevel_pressure: 30,
      air_temperature: 50,
      wind_gust: 10,
      visibility: 9,
      lightning_strike_count: 0,
      lightning_strike_distance: 0,
    },
    { temperature: 10, pressure: 1015.92, windGust: 4.47 },
  ],
  [
    "Davis's broadcast",
    {
      ts: SECONDS,
      conditions: [{ data_structure_type: 1, wind_speed_last: 10, rain_size: 1, rainfall_daily: 100 }],
    },
    { windSpeed: 4.47, precipitationToday: 25.4 },
  ],
  [
    'Netatmo, less a silent module',
    {
      body: {
        devices: [
          {
            ...netatmo('NAMain', { Temperature: 21, Pressure: 1009 }),
            modules: [
              netatmo('NAModule1', { Temperature: 4 }, SECONDS - 7200),
              netatmo('NAModule2', { WindStrength: 18, WindAngle: -1 }),
            ],
          },
        ],
      },
    },
    { pressure: 1009, windSpeed: 5 },
  ],
  [
    "Netatmo's home status",
    {
      body: {
        home: {
          modules: [
            { type: 'NAMain', ts: SECONDS, temperature: 21, pressure: 1009 },
            { type: 'NAModule2', ts: SECONDS, wind_strength: 18, wind_gust: 36 },
          ],
        },
      },
    },
    { pressure: 1009, windSpeed: 5, windGust: 10 },
  ],
  [
    "Netatmo's dashboard node",
    {
      compact: { temperature: 21 },
      detailed: { body: { devices: [netatmo('NAMain', { Pressure: 1009 })] } },
    },
    { pressure: 1009 },
  ],
  [
    "Tasmota's Zigbee bridge",
    { ZbReceived: { '0x0A01': { Name: 'Mast', Temperature: 4, Illuminance: 30_000, LinkQuality: 9 } } },
    { temperature: 4 },
  ],
  ["Shelly's answer for one component", { id: 1, result: { id: 0, tC: 4 } }, { temperature: 4 }],
  [
    "a strike in Ambient Weather's API, which is in miles",
    { dateutc: SECONDS * 1000, lightning_time: SECONDS * 1000, lightning_distance: 10 },
    { lightningDistance: 16.1 },
  ],
  ['the UV index of a Bresser station', { model: 'Bresser-7in1', id: 1, uv: 2.5 }, { uvIndex: 2.5 }],
  ['no raw UV count', { model: 'Maker', id: 1, temperature_C: 4, uv: 12 }, { temperature: 4 }],
  [
    'an entity in mm a day',
    entity('sensor.ws_7', '48', 'mm/d', 'precipitation_intensity'),
    { precipitationRate: 2 },
  ],
  [
    'an Ecowitt gateway in foot-candles',
    { common_list: [{ id: '0x15', val: '1.0 Kfc' }] },
    { illuminance: 10_764 },
  ],
  ['an entity whose unit is an index', entity('sensor.mast_uv', '3', 'UV index'), { uvIndex: 3 }],
  [
    'a Weather Underground station in British units',
    { observations: [{ stationID: 'I1', uk_hybrid: { temp: 4, windSpeed: 10, precipTotal: 2 } }] },
    { temperature: 4, windSpeed: 4.47, precipitationToday: 2 },
  ],
  ["Tempest's strike", { type: 'evt_strike', evt: [SECONDS, 20, 999] }, { lightningDistance: 20 }],
  [
    "Tempest's air with no strike",
    { type: 'obs_air', obs: [[SECONDS, 961, 4, 61, 0, 0, 3, 1]] },
    { temperature: 4, humidity: 61, ...both(961) },
  ],
  ['Homematic', homematic('WIND_SPEED', 18), { windSpeed: 5 }],
  ['KNX, by its type', knx('Wetterstation Süd', '9.028', 18), { windSpeed: 5 }],
  ['an entity, by its class', entity('sensor.ws_7', '50', '°F', 'temperature'), { temperature: 10 }],
  ['an entity, by its name', entity('sensor.mast_wind_direction', '90', '°'), { windBearing: 90 }],
  ['an entity in Beaufort', entity('sensor.mast_gust', '4', 'Beaufort', 'wind_speed'), { windGust: 6.69 }],
  [
    "an entity with today's rain",
    entity('sensor.daily_rain', '1', 'in', 'precipitation', { state_class: 'total_increasing' }),
    { precipitationToday: 25.4 },
  ],
  [
    'an entity with a counter',
    entity('sensor.rain', '88', 'mm', 'precipitation', { state_class: 'total_increasing' }),
    { precipitationTotal: 88 },
  ],
  ['an entity with a strike long past', entity('sensor.lightning_distance', '5', 'km', 'distance'), {}],
  ['an entity that is unavailable', entity('sensor.ws_7', 'unavailable', '°F', 'temperature'), {}],
  [
    'an entity whose state was made a number',
    { payload: 50, data: entity('sensor.ws_7', '50.0', '°F', 'temperature') },
    { temperature: 10 },
  ],
  ["openHAB's item", { name: 'Mast_Wind', type: 'Number:Speed', state: '18 km/h' }, { windSpeed: 5 }],
  ["openHAB's item with no state", { name: 'Mast_Wind', type: 'Number:Speed', state: 'UNDEF' }, {}],
  [
    "ESPHome's web server",
    { id: 'sensor-outside_temperature', value: 50, state: '50.0 °F' },
    { temperature: 10 },
  ],
])('reads %s', (_, input, expected) => {
  expect(known(read(input))).toEqual(expected);
});

test.each([
  ['a Zigbee sensor in a room', { topic: 'zigbee2mqtt/Kitchen', payload: { temperature: 21 } }],
  ['a Zigbee air monitor', { linkquality: 9, voc_index: 100, temperature: 21 }],
  ['a Zigbee siren', { linkquality: 9, melody: '3', temperature: 21 }],
  ['a command to a Zigbee device', { topic: 'zigbee2mqtt/garden/set', payload: { temperature: 21 } }],
  ['a room behind a Tasmota bridge', { ZbReceived: { '0x0A01': { Name: 'Bedroom', Temperature: 21 } } }],
  ['a Shelly on the floor', { flood: false, tmp: { tC: 18 } }],
  ['a Bluetooth meter named for a room', { id: 'A', model_id: 'M1', name: 'Bedroom', tempc: 21 }],
  [
    'the rain of the last hour, as a counter',
    entity('sensor.rain_last_hour', '2', 'mm', 'precipitation', { state_class: 'total_increasing' }),
  ],
  ['a Zigbee plug', { linkquality: 9, power: 40, temperature: 35 }],
  ['a plant', { id: 'A', model: 'M', model_id: 'M1', type: 'PLANT', tempc: 21 }],
  [
    'a Tasmota plug',
    { Time: 'x', ANALOG: { Temperature: 41 }, ESP32: { Temperature: 50 }, ENERGY: { Total: 3 } },
  ],
  ['a disturber', { Time: 'x', AS3935: { Event: 6, Distance: 0 } }],
  ['a Homematic thermostat', homematic('ACTUAL_TEMPERATURE', 21, 'HEATING_CLIMATECONTROL_TRANSCEIVER')],
  ['a KNX setpoint', knx('Temperatur Sollwert', '9.001', 21)],
  ['a KNX room', knx('Badezimmer', '9.001', 21)],
  ['a leak sensor', entity('binary_sensor.washer', 'on', undefined, 'moisture')],
  [
    'an entity named for a room',
    entity('sensor.lumi_7', '21', '°C', 'temperature', { friendly_name: 'Bedroom' }),
  ],
  ["a sensor's battery", entity('sensor.rain_gauge', '80', '%', 'battery')],
  ["a day's highest", entity('sensor.max_daily_gust', '50', 'km/h', 'wind_speed')],
])('refuses %s', (_, input) => {
  expect(refusal(input)).toMatch(/indoors|weather\./);
});

test.each([
  [{ linkquality: 9, rainwater: 'none' }, false],
  [{ linkquality: 9, rain_status: true, rain_rate: 0 }, true],
  [{ type: 'evt_precip', evt: [SECONDS] }, true],
  [{ payload: true, data: entity('binary_sensor.roof_rain', 'on', undefined, 'moisture') }, true],
  [{ topic: 'zigbee2mqtt/rain sensor', payload: { water_leak: true } }, true],
  [{ model: 'Fineoffset-WS90', id: 1, rain_mm: 88, rain_start: 1 }, true],
  [homematic('RAINING', false), false],
  [knx('Regenalarm', '1.005', true), true],
  [{ PASSKEY: 'k', dateutc: 'now', rrain_piezo: '0', srain_piezo: '1' }, true],
])('reads the wet bit of %j', (input, precipitating) => {
  expect(read(input).flags.precipitating).toBe(precipitating);
});

test("an entity's words are still a phrase", () => {
  expect(read({ payload: 'light rain', data: entity('sensor.sky', 'light rain') }).code).toBe('light_rain');
});

test("gives the reason of Ecowitt's cloud", () => {
  expect(refusal({ code: 40_010, msg: 'Illegal application', time: '1', data: [] })).toMatch(
    /Illegal application/,
  );
});
