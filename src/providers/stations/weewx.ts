import { fieldReader, inUnits, type Units } from '../tools/field-map';
import { measure, numberOf, unitNamed } from '../tools/numbers';
import type { Provider, ReadContext, Reading } from '../tools/provider';
import { timeOf } from '../tools/times';
import { isFields } from '../tools/values';

const readValues = fieldReader({
  temperature: 'outTemp',
  apparentTemperature: 'appTemp',
  dewPoint: 'dewpoint',
  humidity: 'outHumidity',
  pressure: ['barometer', 'altimeter'],
  stationPressure: 'pressure',
  windSpeed: 'windSpeed',
  windGust: 'windGust',
  windBearing: 'windDir',
  precipitation: 'rain',
  precipitationToday: 'dayRain',
  precipitationRate: 'rainRate',
  precipitationTotal: ['totalRain', 'yearRain'],
  uvIndex: 'UV',
  illuminance: 'illuminance',
  solarRadiation: 'radiation',
  pm25: 'pm2_5',
  pm10: 'pm10_0',
});

const US: Units = { temperature: '°F', pressure: 'inHg', speed: 'mph', depth: 'in', rate: 'in/h' };
const UNKNOWN_UNITS: Units = { temperature: null, pressure: null, speed: null, depth: null, rate: null };
/** By `usUnits`. The two metric systems differ in wind and rain. */
const SYSTEMS = new Map<number | null, Units>([
  [1, US],
  [16, { speed: 'km/h', depth: 'cm', rate: 'cm/h' }],
  [17, {}],
]);
const EITHER_METRIC: Units = { speed: null, depth: null, rate: null };
const BY_SETTING = { imperial: US, metric: EITHER_METRIC };

/** A name, and the unit that the MQTT extension may put after it. */
const KEY = /^(pm\d+_\d|[^_]+)(?:_(.+))?$/;
/** Others, as in `outTemp_max`, name a different value. */
const UNIT_SUFFIX =
  /^(?:(?:degree_)?[CFK]|mbar|[hk]Pa|(?:in|mm)Hg|[mk]ph|mps|knot|mm|cm|in|inch|lux|Wpm2|[a-z]+_per_\w+)$/;
/** A packet may hold only the wind or the rain. */
const IDENTIFYING_KEY = /^(?:usUnits$|outTemp|outHumidity|(?:windSpeed|barometer|rainRate|dayRain)_)/;

function read(packet: unknown, context: ReadContext): Reading | null {
  if (!isFields(packet) || !Object.keys(packet).some((key) => IDENTIFYING_KEY.test(key))) return null;
  const values = new Map<string, unknown>();
  const suffixes = new Map<string, string | undefined>();
  for (const [key, value] of Object.entries(packet)) {
    const [, name = key, suffix] = KEY.exec(key) ?? [];
    if (suffix !== undefined && !UNIT_SUFFIX.test(suffix)) continue;
    values.set(name, value);
    suffixes.set(name, suffix);
  }
  const system =
    SYSTEMS.get(numberOf(packet.usUnits)) ?? (context.units ? BY_SETTING[context.units] : UNKNOWN_UNITS);
  const inSystem = inUnits(system, context);
  const measured = readValues(Object.fromEntries(values), (raw, quantity, name) => {
    const suffix = suffixes.get(name);
    if (suffix) return measure(raw, quantity, unitNamed(quantity, suffix));
    if (system !== EITHER_METRIC || !(quantity in system)) return inSystem(raw, quantity, name);
    context.warn(
      'Wind and rain have no units. Have WeeWX send usUnits. It has two metric systems, so they were left out.',
    );
    return null;
  });
  // Only an archive record has an interval.
  const precipitationMinutes = numberOf(packet.interval ?? packet.interval_minute);
  return { current: { time: timeOf(packet.dateTime), precipitationMinutes, ...measured } };
}

export const weewx: Provider = { id: 'weewx', name: 'WeeWX', read };
