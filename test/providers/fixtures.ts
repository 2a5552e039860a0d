/** Made-up messages, all from shortly before noon UTC on 10 March 2026. */

export const STATION_KEY = '0F1E2D3C4B5A69788796A5B4C3D2E1F0';

export const entity = {
  entity_id: 'weather.garden',
  state: 'rainy',
  attributes: {
    temperature: 50,
    temperature_unit: '°F',
    humidity: 91,
    pressure: 29.8,
    pressure_unit: 'inHg',
    wind_speed: 10,
    wind_speed_unit: 'mph',
    wind_bearing: 'SW',
    visibility: 2,
    visibility_unit: 'mi',
    precipitation_unit: 'in',
  },
  last_changed: '2026-03-10T08:00:00.000001+00:00',
  last_updated: '2026-03-10T11:45:00.250000+00:00',
};

export const dailyReply = {
  'weather.garden': {
    forecast: [
      {
        datetime: '2026-03-10T11:00:00+00:00',
        condition: 'pouring',
        temperature: 59,
        templow: 41,
        precipitation: 1,
      },
      { datetime: '2026-03-11T11:00:00+00:00', condition: 'clear-night', temperature: null, templow: 32 },
    ],
  },
};

export const ecowitt = {
  PASSKEY: STATION_KEY,
  stationtype: 'GW9_V1.0',
  model: 'GW9_V1.0.2',
  dateutc: '2026-03-10 11:58:30',
  tempinf: '70.0',
  humidityin: '40',
  tempf: '41.0',
  humidity: '88',
  baromrelin: '30.00',
  baromabsin: '29.00',
  windspeedmph: '0.0',
  windgustmph: '',
  rainratein: '0.100',
  dailyrainin: '0.500',
  totalrainin: '10.000',
};

export const weewx = {
  usUnits: '16.0',
  dateTime: '1773143700.0',
  outTemp_C: '6.5',
  inTemp_C: '21.0',
  outHumidity: '80.0',
  pressure_mbar: '960.0',
  barometer_mbar: '1009.0',
  windSpeed_kph: '36.0',
  dayRain_mm: '4.0',
  rain_cm: '0.02',
  rainRate_cm_per_hour: '0.3',
  pm2_5_microgram_per_meter_cubed: '9.0',
};

export const rtl433 = {
  time: '2026-03-10 06:59:00',
  model: 'Maker-Mast',
  id: 77,
  battery_ok: 1,
  temperature_F: 32,
  humidity: 102,
  wind_avg_km_h: 18,
  rain_mm: 812.4,
  mic: 'CRC',
};

export const dwd = {
  station: 'MUSTERSTADT',
  tempc: 4.2,
  humidity: 81.5,
  windspeed: 3.4,
  winddirection: 250,
  precipitation_perc: 40,
  precipitationNext24h: 6.1,
  forecast_dt: Date.parse('2026-03-10T12:00:00Z'),
};

export const cqc = {
  'Sky.WEATH#CurAsOf': (BigInt(Date.parse('2026-03-10T11:30:00Z')) * 10_000n).toString(16),
  'Sky.WEATH#CurBaro': 30,
  'Sky.WEATH#CurCondText': 'Chance of T-storms',
  'Sky.WEATH#CurIcon': 35,
  'Sky.WEATH#CurHumidity': 0,
  'Sky.WEATH#CurTemp': 68,
  'Sky.WEATH#FCDayCount': 2,
  'Sky.WEATH#Day1Icon': 12,
  'Sky.WEATH#Day1High': 77,
  'Sky.WEATH#Day2Icon': 14,
  'Sky.WEATH#Day3Icon': 32,
};

export const smartThings = {
  deviceEvents: [
    { capability: 'temperatureMeasurement', attribute: 'temperature', value: 50, unit: 'F' },
    { capability: 'atmosphericPressureMeasurement', attribute: 'atmosphericPressure', value: 100.9 },
    { capability: 'precipitationSensor', attribute: 'precipitationIntensity', value: 'light' },
    { capability: 'battery', attribute: 'battery', value: 80 },
  ],
};

export const metar =
  'METAR XAAA 101150Z 24010G20KT 200V280 4000 -SHRA BR SCT008 BKN020CB 08/06 Q1003 TEMPO +TSRA';

export const flat = {
  condition: 'light snow',
  time: '2026-03-10T11:50:00Z',
  temperature: '-1,5 °C',
  windBearing: 'NE',
  latitude: 60,
  longitude: 10,
  timeZone: 'Europe/Oslo',
  forecast: {
    hourly: [
      { time: '2026-03-10T12:00:00Z', code: 'fog', temperature: 0 },
      { time: '2026-03-10T13:00:00Z', code: 'clear', temperature: 2 },
    ],
    daily: [{ date: '2026-03-11', condition: 'rain', high: 4, low: 1 }],
  },
};
