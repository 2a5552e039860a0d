import { describe, expect, test } from 'vitest';
import { parse } from '../../../src';
import { known, NOW, read, refusal } from '../reading';

const NAMED: [string, unknown, object][] = [
  ['temp', 4, { temperature: 4 }],
  ['tempF', 50, { temperature: 10 }],
  ['tempf', 50, { temperature: 10 }],
  ['temp_C', 4, { temperature: 4 }],
  ['outTemp_F', '50.0', { temperature: 10 }],
  ['Außentemperatur', '4,5', { temperature: 4.5 }],
  ['temperature_outdoor', '50 °F', { temperature: 10 }],
  ['bme280_temperature', 4, { temperature: 4 }],
  ['dew_point', 2, { dewPoint: 2 }],
  ['dewpoint_temperature', 2, { dewPoint: 2 }],
  ['feels_like', 2, { apparentTemperature: 2 }],
  ['RH', 61, { humidity: 61 }],
  ['Luftfeuchte', 61, { humidity: 61 }],
  ['relative_humidity', '61 %', { humidity: 61 }],
  ['Luftdruck', 96_100, { pressure: 961, stationPressure: 961 }],
  ['pressure_inHg', 30, { pressure: 1015.92, stationPressure: 1015.92 }],
  ['sea_level_pressure', 1009, { pressure: 1009 }],
  ['barometer_mbar', 1009, { pressure: 1009 }],
  ['qnh', 1009, { pressure: 1009 }],
  ['wind_kmh', 18, { windSpeed: 5 }],
  ['wind_avg_m_s', 5, { windSpeed: 5 }],
  ['Windgeschwindigkeit', '18 km/h', { windSpeed: 5 }],
  ['wind', '4 Bft', { windSpeed: 6.69 }],
  ['windGust', 9, { windGust: 9 }],
  ['gust_mph', 10, { windGust: 4.47 }],
  ['wind_max_km_h', 18, { windGust: 5 }],
  ['Windrichtung', 'SW', { windBearing: 225 }],
  ['wind_dir_deg', 90, { windBearing: 90 }],
  ['rain_mm_h', 2, { precipitationRate: 2 }],
  ['rainRate_cm_per_hour', 0.2, { precipitationRate: 2 }],
  ['dayRain_in', 1, { precipitationToday: 25.4 }],
  ['rain_total', 88, { precipitationTotal: 88 }],
  ['lux', 900, { illuminance: 900 }],
  ['radiation_Wpm2', 300, { solarRadiation: 300 }],
  ['solar', '300 W/m²', { solarRadiation: 300 }],
  ['uv_index', 3, { uvIndex: 3 }],
  ['PM2.5', 8, { pm25: 8 }],
  ['pm10_ug_m3', 8, { pm10: 8 }],
  ['lightning_distance', 20, { lightningDistance: 20 }],
  ['lightning_strike_distance', '10 mi', { lightningDistance: 16.1 }],
  ['windSpeed_meter_per_second', 5, { windSpeed: 5 }],
  ['wind_cardinal_direction', 'E', { windBearing: 90 }],
  ['particulate_matter_2_5um_concentration', 8, { pm25: 8 }],
  ['fahrenheit', 50, { temperature: 10 }],
];

describe('one vocabulary serves', () => {
  test.each(NAMED)('the key %s', (name, value, expected) => {
    expect(known(read({ [name]: value, rssi: -60 }))).toEqual(expected);
  });

  test.each(NAMED)('the topic %s', (name, payload, expected) => {
    expect(known(read({ topic: `node7/sensor/${name}/state`, payload }))).toEqual(expected);
  });

  test.each(NAMED)("openHAB's item %s", (item, payload, expected) => {
    expect(known(read({ item, payload }))).toEqual(expected);
  });
});

describe('a topic', () => {
  test.each([
    ['mast/wind/direction', 90, { windBearing: 90 }],
    ['home/temperature/garden', 4, { temperature: 4 }],
    ['shellies/shelly1-A1/ext_temperature/0', 4, { temperature: 4 }],
    ['x/rain_gauge_temperature', 4, { temperature: 4 }],
    ['kitchen/heat_pump/outdoor_temperature', 4, { temperature: 4 }],
    ['device/7/temperature', { value: 50, unit: 'F' }, { temperature: 10 }],
    ['zigbee.0.00158d0001.humidity', { val: '61', ack: true }, { humidity: 61 }],
    ['zigbee2mqtt/mast/precipitation', 88, { precipitationTotal: 88 }],
    ['homie/mast/temperature/degrees', 4, { temperature: 4 }],
    ['garden_climate/temperature', 4, { temperature: 4 }],
    ['x/heat_pump_outdoor_temperature', 4, { temperature: 4 }],
    ['rtl_433/Maker/77/rain_mm', 88, { precipitationTotal: 88 }],
    ['weather/rain_cm', 0.1, { precipitation: 1 }],
    ['rtl_433/pi/devices/Maker/2/77/rain_in', 1, { precipitationTotal: 25.4 }],
  ])('%s is read', (topic, payload, expected) => {
    expect(known(read({ topic, payload }))).toEqual(expected);
  });

  test.each([
    [true, true],
    ['ON', true],
    ['Raining', true],
    ['off', false],
    ['No Rain', false],
    ['dry', false],
  ])('for rain takes %j', (payload, precipitating) => {
    expect(read({ topic: 'garage/rain_sensor', payload })).toMatchObject({
      code: 'unknown',
      flags: { precipitating },
    });
  });

  test.each([
    'home/livingroom/temperature',
    'Wohnzimmer/Temperatur',
    'garden/pool/temperature',
    'garden/soil_temp',
    'garden/device_temperature',
    'station/tempin',
    'weather/inHumidity',
    'shellies/shelly25-A1/temperature',
    'rtl_433/pi/devices/Acurite-515/1/temperature_C',
    'zigbee2mqtt/roof/rain_intensity',
    'garden/temperature/set',
    'garden/temperature_max',
    'garden/temperature_offset',
    'garden/absolute_humidity',
    'garden/rain_barrel',
    'garden/rain_hourly',
    'garden/window',
    'garden/wind_chill',
    'home/solar',
    'home/climate/temperature',
    'home/dishwasher_temperature',
    'shellies/shellydw2-A1/sensor/temperature',
    'zigbee2mqtt/porch/brightness',
    'mast/number/temperature/state',
    'mast/esp32_temperature',
    'mast/sky_temperature',
    'mast/infrared_light',
    'mast/heat_index',
    'mast/rain_total_24h',
    'hm-rpc/1/A1/1/ILLUMINATION',
  ])('%s is not the weather', (topic) => {
    expect(refusal({ topic, payload: 21 })).toMatch(/indoors|relay|no (outdoor )?weather|no name|no unit/);
  });

  test.each(['roof/rain_sensor_heater', 'garden/rain_pump'])('%s is not a rain sensor', (topic) => {
    expect(parse({ topic, payload: 'ON' }).ok).toBe(false);
  });

  test('that seems to be indoors is read once it is chosen', () => {
    const topic = 'garage/temperature';
    expect(read({ topic, payload: 4 }, { sensorId: topic }).temperature).toBe(4);
  });

  test.each(['homie/a/b/rain/$name', 'ha/binary_sensor/rain/friendly_name'])(
    '%s holds no reading',
    (topic) => {
      expect(refusal({ topic, payload: 'Rain' })).toMatch(/describes a sensor/);
    },
  );

  test('leaves phrases, codes and overrides as they are', () => {
    const topic = 'garden/rain';
    expect(read({ topic, payload: 'light rain' }).code).toBe('light_rain');
    expect(read({ topic: 'garden/temperature', payload: 14 }, { provider: 'cqc' }).code).toBe('heavy_snow');
    expect(read({ topic, payload: 'ON' }, { overrides: { on: 'light_rain' } }).code).toBe('light_rain');
  });

  test('for wind needs the units setting, and one for rain its kind', () => {
    const wind = { topic: 'mast/wind_speed', payload: 10 };
    expect(read(wind)).toMatchObject({ windSpeed: null, warnings: [expect.stringContaining('Set units')] });
    expect(read(wind, { units: 'imperial' }).windSpeed).toBe(4.47);
    const rain = read({ topic: 'mast/rain', payload: 1 });
    expect([known(rain), rain.flags.precipitating, rain.warnings]).toEqual([
      {},
      null,
      [expect.stringContaining('rain_today')],
    ]);
  });
});

describe('a hand-made object', () => {
  test.each([
    [
      { temperature: 50, humidity: 40, unit: 'F' },
      { temperature: 10, humidity: 40 },
    ],
    [
      { wind: 18, temp: 4, unit: 'km/h' },
      { temperature: 4, windSpeed: 5 },
    ],
    [{ temperature: 21, outdoor_temp: 4, cpu_temp: 60, kiln_temp: 50 }, { temperature: 4 }],
    [{ indoor: { temp: 21, hum: 40 }, outdoor: { temp: 4 } }, { temperature: 4 }],
    [{ wind: { speed: { value: 18, unit: 'km/h' }, dir: 90 } }, { windSpeed: 5, windBearing: 90 }],
    [
      { temp: 4, pressure: 961 },
      { temperature: 4, pressure: 961, stationPressure: 961 },
    ],
    [
      { temperature: 4, pressure: 1009, battery: 3 },
      { temperature: 4, pressure: 1009 },
    ],
    [{ condition: 'fog', temp: 4 }, { temperature: 4 }],
    [
      { temp: 50, wind: 10, units: 'imperial' },
      { temperature: 10, windSpeed: 4.47 },
    ],
    [{ sensor: 'temperature', value: 50, unit: 'F' }, { temperature: 10 }],
    [{ temperature: { value: 50, unit: '°F' } }, { temperature: 10 }],
    [{ location: 'Bad Tölz', temp: 4 }, { temperature: 4 }],
    [
      { temp: 4, gust_kmh: 18, soil_moisture: 30 },
      { temperature: 4, windGust: 5 },
    ],
  ])('%j is read', (fields, expected) => {
    expect(known(read(fields))).toEqual(expected);
  });

  test.each([
    [{ temperature: 21, soil_moisture: 30 }],
    [{ temperature: 21, heating_setpoint: 20 }],
    [{ temp: 21, co2: 700 }],
    [{ temp: 21, room: 'Kitchen' }],
    [{ type: 'temperature', value: 21, location: 'living room' }],
    [{ state: 'ON', brightness: 255 }],
    [{ cpu_temp: 50, uptime: 7 }],
    [{ topic: 'esp/bedroom', payload: { temperature: 21 } }],
  ])('%j is of another place', (input) => {
    expect(refusal(input)).toMatch(/indoors/);
  });

  test('under the name of a place is still read', () => {
    expect(read({ topic: 'office', payload: { temperature: 4 } }).temperature).toBe(4);
    expect(read({ topic: 'sites/office', payload: { condition: 'fog', temperature: 4 } }).temperature).toBe(
      4,
    );
  });

  test.each([5000, '86400000', 4_000_000_000, '2026-03-10 03:00:00', '1970-01-01T00:00:09Z', '12:04'])(
    'with the time %j counts from its arrival',
    (time) => expect(read({ time, temp: 4 }).time).toBe(NOW),
  );

  test('keeps a time that is certain', () => {
    expect(read({ timestamp: '2026-03-10T12:50:00+01:00', temp: 4 }).time).toBe('2026-03-10T11:50:00.000Z');
  });

  test("is not a part of a service's reply", () => {
    expect(refusal({ temp: 4, feelsLike: 2, windSpeed: 18, icon: '305' })).toMatch(/reply is not read/);
  });
});
