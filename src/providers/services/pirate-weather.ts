import { codeOf, hasFog } from '../../model/condition';
import { HOUR } from '../../model/time';
import { readPhrase } from '../../phrases';
import { alertsIn } from '../alerts/lists';
import { codeTable } from '../tools/code-table';
import { type Convert, fieldReader, inUnits, type Units } from '../tools/field-map';
import type { DayEntry, Entry, Provider, ReadContext } from '../tools/provider';
import { statedTime } from '../tools/times';
import { type Fields, fieldsAt, isFields, rowsAt, textOf, valueAt } from '../tools/values';
import { reasonOf } from '../tools/failure';
import * as m from '../tools/meanings';
import { refined, withSureRate } from '../tools/refine';
import { positionOf, zoneOf } from '../tools/site';
import { middayAfter } from '../tools/periods';
import { bySetting } from '../tools/units';

const codes = codeTable({
  none: null,
  ...m.byDayAndNight({
    ...m.DARK_SKY_ICONS,
    'mostly-clear': m.MOSTLY_CLEAR,
    'mostly-cloudy': m.MOSTLY_CLOUDY,
    'possible-rain': m.chance(m.RAIN),
    'possible-snow': m.chance(m.SNOW),
    'possible-sleet': m.chance(m.SLEET),
    'possible-precipitation': m.chance(m.RAIN),
    'possible-thunderstorm': m.chance(m.THUNDERSTORM),
    precipitation: m.RAIN,
    drizzle: m.DRIZZLE,
    'light-rain': m.light(m.RAIN),
    'heavy-rain': m.heavy(m.RAIN),
    flurries: m.FLURRIES,
    'light-snow': m.light(m.SNOW),
    'heavy-snow': m.heavy(m.SNOW),
    'very-light-sleet': m.light(m.SLEET),
    'light-sleet': m.light(m.SLEET),
    'heavy-sleet': m.heavy(m.SLEET),
    mixed: m.SLEET,
    'freezing-rain': m.freezing(m.RAIN),
    breezy: m.WIND,
    'dangerous-wind': m.severe(m.WIND),
    tornado: m.CYCLONE,
    mist: m.MIST,
    haze: m.HAZE,
    smoke: m.SMOKE,
    dust: m.DUST,
  }),
});

const readValues = fieldReader({
  temperature: 'temperature',
  high: ['temperatureMax', 'temperatureHigh'],
  low: ['temperatureMin', 'temperatureLow'],
  apparentTemperature: 'apparentTemperature',
  dewPoint: 'dewPoint',
  humidity: { humidity: 'fraction' },
  cloudCover: { cloudCover: 'fraction' },
  precipitationProbability: { precipProbability: 'fraction' },
  pressure: 'pressure',
  windSpeed: 'windSpeed',
  windGust: 'windGust',
  windBearing: 'windBearing',
  precipitationRate: 'precipIntensity',
  visibility: 'visibility',
  uvIndex: 'uvIndex',
});

const SI: Units = { distance: 'km' };
const US: Units = { temperature: '°F', speed: 'mph', rate: 'in/h', distance: 'mi' };
const UK: Units = { speed: 'mph', distance: 'mi' };
const STATED = new Map<unknown, Units>(
  Object.entries({ si: SI, ca: { ...SI, speed: 'km/h' }, uk: UK, uk2: UK, us: US }),
);

/** In metres, and in °C between the temperature and the dew point. */
const FOG_VISIBILITY = 1000;
const MIST_SPREAD = 3;

/** The default icons have `sleet` for freezing rain too, and `fog` for mist, haze and smoke. */
function finerIcon(icon: string, { precipType, summary }: Fields, values: Entry): string {
  if (precipType === 'ice' && icon.endsWith('sleet')) return 'freezing-rain';
  if (icon !== 'fog') return icon;
  const said = readPhrase(textOf(summary) ?? '')?.condition;
  if (said?.aerosol) return said.aerosol;
  if (said && hasFog(said)) return codeOf(said) === 'mist' ? 'mist' : icon;
  // The summary may be in a language that is not read.
  const { visibility, temperature, dewPoint } = values;
  if (typeof temperature !== 'number' || (visibility ?? 0) <= FOG_VISIBILITY) return icon;
  return temperature - (dewPoint ?? temperature) > MIST_SPREAD ? 'haze' : 'mist';
}

function entryOf(row: Fields, convert: Convert, context: ReadContext): DayEntry {
  const values = readValues(row, convert);
  const rate = convert(row.precipIntensityMax, 'rate', '') ?? values.precipitationRate;
  const table = refined(codes, { cloudCover: values.cloudCover, rate });
  const weather = context.code((icon) => table(finerIcon(icon, row, values)), row.icon);
  return { time: statedTime(row.time), weather, ...values };
}

/** The mean rate is of melted water, unlike `precipAccumulation`, which adds the depth of snow to that of rain. */
function lasting(hours: number, { precipitationRate, ...entry }: DayEntry): DayEntry {
  return {
    ...entry,
    precipitation: typeof precipitationRate === 'number' ? precipitationRate * hours : null,
  };
}

/** A bad key or a spent quota gets nothing but such a `message`. */
const GATEWAY_REFUSAL =
  /^(API rate limit exceeded|Invalid authentication credentials|No API key found in request)/;

function isPoint(point: unknown): boolean {
  return isFields(point) && 'time' in point && ('icon' in point || 'precipIntensity' in point);
}

export const pirateWeather: Provider = {
  id: 'pirate-weather',
  name: 'Pirate Weather',
  codes,
  partKeys: ['precipIntensity', 'precipProbability'],
  read(payload, context) {
    const { currently, minutely, hourly, daily, alerts, flags, timezone, offset } = fieldsAt(payload);
    const points = [currently, ...[minutely, hourly, daily].map((block) => valueAt(block, 'data', 0))];
    const isAlertsAlone = Array.isArray(alerts) && 'latitude' in fieldsAt(payload) && offset !== undefined;
    if (!points.some(isPoint) && !isAlertsAlone) return null;
    const units = STATED.get(valueAt(flags, 'units'));
    const convert = units ? inUnits(units, context) : bySetting({ metric: SI, imperial: US }, context);
    const read = (row: Fields): Entry => entryOf(row, convert, context);
    return {
      current: isFields(currently) ? withSureRate(read(currently)) : null,
      alerts: alertsIn(alerts, { event: ['title'], from: ['time'], to: ['expires'] }),
      minutely: rowsAt(minutely, 'data').map(({ time, precipIntensity }) => ({
        time: statedTime(time),
        precipitationRate: convert(precipIntensity, 'rate', ''),
      })),
      hourly: rowsAt(hourly, 'data').map((row) => lasting(1, read(row))),
      daily: rowsAt(daily, 'data').map((row) => ({ ...lasting(24, read(row)), time: middayAfter(row.time) })),
      ...positionOf(payload),
      timeZone: zoneOf(timezone, offset, HOUR),
    };
  },
  readFailure(payload) {
    const { code, error, message } = fieldsAt(payload);
    if (typeof message === 'string' && GATEWAY_REFUSAL.test(message)) return reasonOf(message);
    const isStatus = typeof code === 'number' && code >= 400 && code < 600;
    return isStatus && typeof error === 'string' ? reasonOf(code, error) : null;
  },
};
