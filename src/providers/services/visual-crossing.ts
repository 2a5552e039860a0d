import { HOUR } from '../../model/time';
import { alertsIn } from '../alerts/lists';
import { codeTable } from '../tools/code-table';
import { type Convert, fieldReader, greatestOf, inUnits } from '../tools/field-map';
import type { DayEntry, Provider, ReadContext, Reading } from '../tools/provider';
import { statedTime } from '../tools/times';
import { type Fields, fieldsAt, isFields, rowsAt } from '../tools/values';
import { reasonOf } from '../tools/failure';
import * as m from '../tools/meanings';
import { refined } from '../tools/refine';
import { positionOf, zoneOf } from '../tools/site';
import { dateIn } from '../tools/periods';
import { bySetting, isKelvins, type UnitSystems } from '../tools/units';

const codes = codeTable(
  m.byDayAndNight({
    ...m.DARK_SKY_ICONS,
    showers: m.showers(m.RAIN),
    'heavy-rain': m.heavy(m.RAIN),
    'snow-showers': m.showers(m.SNOW),
    'rain-snow': m.SLEET,
    'rain-snow-showers': m.showers(m.SLEET),
    thunder: m.DRY_THUNDER,
    'thunder-rain': m.THUNDERSTORM,
    'thunder-showers': m.showers(m.THUNDERSTORM),
  }),
);

const readValues = fieldReader({
  temperature: 'temp',
  high: 'tempmax',
  low: 'tempmin',
  apparentTemperature: 'feelslike',
  dewPoint: 'dew',
  humidity: 'humidity',
  cloudCover: 'cloudcover',
  precipitationProbability: 'precipprob',
  pressure: 'pressure',
  windSpeed: 'windspeed',
  windGust: 'windgust',
  windBearing: 'winddir',
  precipitation: 'precip',
  visibility: 'visibility',
  uvIndex: 'uvindex',
  solarRadiation: 'solarradiation',
  pm25: 'pm2p5',
  pm10: 'pm10',
});

const SYSTEMS: UnitSystems = {
  metric: { speed: 'km/h', distance: 'km' },
  imperial: { temperature: '°F', speed: 'mph', depth: 'in', distance: 'mi' },
};

/** The service's errors are plain text. */
const FAILURE =
  /^(Bad API Request|No account found with API key|No (API )?key or session|You have exceeded the maximum|Maximum concurrent jobs)/i;

/** A day is as wet as its wettest hour. */
function entryOf(row: Fields, convert: Convert, context: ReadContext): DayEntry {
  const values = readValues(row, convert);
  const wettest = greatestOf(rowsAt(row.hours).map(({ precip }) => convert(precip, 'depth', 'precip')));
  const rate = wettest ?? ('tempmax' in row ? null : values.precipitation);
  // The icon has no name for freezing rain.
  const isFreezing = Array.isArray(row.preciptype) && row.preciptype.includes('freezingrain');
  const table = refined(codes, {
    cloudCover: values.cloudCover,
    rate,
    isFreezing,
    isSkyUnseen: row.cloudcover === null,
  });
  const weather = 'icon' in row ? context.code(table, row.icon) : context.phrase(row.conditions);
  return { time: statedTime(row.datetimeEpoch), weather, ...values };
}

function read(payload: unknown, context: ReadContext): Reading | null {
  const reply = fieldsAt(payload);
  if (!('queryCost' in reply || 'resolvedAddress' in reply)) return null;
  const days = rowsAt(reply.days);
  const present = isFields(reply.currentConditions) ? reply.currentConditions : null;
  const alerts = alertsIn(reply.alerts, { event: ['event'], from: ['onsetEpoch'], to: ['endsEpoch'] });
  if (!present && days.length === 0 && !alerts) return null;
  const isBase = [present, days[0]].some((row) => isKelvins(row?.temp ?? row?.tempmax));
  const convert = isBase
    ? inUnits({ temperature: 'K', distance: 'km' }, context)
    : bySetting(SYSTEMS, context);
  return {
    current: present && entryOf(present, convert, context),
    alerts,
    hourly: days.flatMap(({ hours }) => rowsAt(hours)).map((row) => entryOf(row, convert, context)),
    daily: days.map((row) => ({ ...entryOf(row, convert, context), date: dateIn(row.datetime) })),
    ...positionOf(reply),
    timeZone: zoneOf(reply.timezone, reply.tzoffset, HOUR),
  };
}

export const visualCrossing: Provider = {
  id: 'visual-crossing',
  name: 'Visual Crossing',
  codes,
  partKeys: ['datetimeEpoch'],
  read,
  readFailure: (payload) => (typeof payload === 'string' && FAILURE.test(payload) ? reasonOf(payload) : null),
};
