import type { Weather } from '../../../model/condition';
import { subjectOf } from '../../../model/subject';
import { DAY, toIso } from '../../../model/time';
import { readPhrase } from '../../../phrases';
import { greatestOf } from '../../tools/field-map';
import { bearingInOwnWords, measure, numberOf } from '../../tools/numbers';
import { dateIn, dayOfHalves } from '../../tools/periods';
import type { DayEntry, Entry, ReadContext } from '../../tools/provider';
import { refined } from '../../tools/refine';
import { codes } from './codes';
import { childrenOf, elementAt, textAt, timeIn } from './elements';

const CALM = /^calm/i;
const NOT_OBSERVED = /^(?:not observed|non observ)/i;
/** In °C. GeoMet keeps the last wind chill or humidex long after it has ceased to apply. */
const WARMEST_CHILL = 0;
const COOLEST_HUMIDEX = 20;

const numberAt = (element: unknown, ...path: string[]): number | null => numberOf(textAt(element, ...path));

/** "Recent thunderstorm" tells nothing of the present. */
function toldBy(words: string): Weather | null {
  const said = readPhrase(words);
  return subjectOf(said?.condition ?? null) === 'unknown' ? null : said;
}

/** The words come first, since one icon stands for drizzle and freezing drizzle, or for showers and a chance of them. */
function weatherOf(
  words: string | null,
  icon: string | null,
  chance: number | null,
  context: ReadContext,
): Weather | null {
  if (words === null || NOT_OBSERVED.test(words)) return context.code(refined(codes, { chance }), icon);
  const pictured = codes(icon ?? '');
  const said = context.code(
    refined((text) => toldBy(text) ?? pictured, { chance }),
    words,
  );
  return said && { ...said, isDay: pictured?.isDay ?? null };
}

function windOf(wind: unknown): Entry {
  const speed = textAt(wind, 'speed');
  const windSpeed = CALM.test(speed ?? '') ? 0 : measure(speed, 'speed', 'km/h');
  return {
    windSpeed,
    // A forecast writes 00 for no gusts.
    windGust: measure(textAt(wind, 'gust'), 'speed', 'km/h') || null,
    windBearing: windSpeed ? bearingInOwnWords(textAt(wind, 'direction'), 'NESO') : null,
  };
}

function feelOf(element: unknown, temperature: number | null): number | null {
  if (temperature === null) return null;
  if (temperature <= WARMEST_CHILL) return numberAt(element, 'windChill');
  return temperature >= COOLEST_HUMIDEX ? numberAt(element, 'humidex') : null;
}

/** The current conditions, or an hour of the forecast. */
export function entryOf(element: unknown, context: ReadContext): Entry {
  const temperature = numberAt(element, 'temperature');
  const chance = numberAt(element, 'lop');
  const wind = windOf(elementAt(element, 'wind'));
  return {
    time: timeIn(element),
    weather: weatherOf(textAt(element, 'condition'), textAt(element, 'iconCode'), chance, context),
    temperature,
    apparentTemperature: feelOf(element, temperature),
    dewPoint: numberAt(element, 'dewpoint'),
    humidity: numberAt(element, 'relativeHumidity'),
    precipitationProbability: chance,
    pressure: measure(textAt(element, 'pressure'), 'pressure', 'kPa'),
    visibility: measure(textAt(element, 'visibility'), 'distance', 'km'),
    uvIndex: numberAt(element, 'uv', 'index'),
    ...wind,
    windBearing: wind.windSpeed === 0 ? null : (numberAt(element, 'wind', 'bearing') ?? wind.windBearing),
  };
}

function halfOf(period: unknown, context: ReadContext): DayEntry {
  const brief = elementAt(period, 'abbreviatedForecast');
  const chance = numberAt(brief, 'pop');
  const temperatures = childrenOf(elementAt(period, 'temperatures'), 'temperature');
  const extreme = (kind: string): number | null =>
    numberAt(temperatures.find((temperature) => textAt(temperature, 'class') === kind));
  const winds = ['wind', 'periods']
    .flatMap((name) => childrenOf(elementAt(period, 'winds'), name))
    .map(windOf);
  const amount = elementAt(period, 'precipitation', 'accumulation', 'amount');
  return {
    weather: weatherOf(
      textAt(brief, 'textSummary'),
      textAt(brief, 'iconCode') ?? textAt(brief, 'icon'),
      chance,
      context,
    ),
    high: extreme('high'),
    low: extreme('low'),
    humidity: numberAt(period, 'relativeHumidity'),
    precipitationProbability: chance,
    // Snow is given by its depth, in cm.
    precipitation: textAt(amount, 'units') === 'mm' ? numberAt(amount) : null,
    windSpeed: greatestOf(winds.map(({ windSpeed }) => windSpeed)),
    windGust: greatestOf(winds.map(({ windGust }) => windGust)),
    uvIndex: numberAt(period, 'uv', 'index'),
  };
}

const WEEKDAYS = [
  /^(?:sun|dim)/i,
  /^(?:mon|lun)/i,
  /^(?:tue|mar)/i,
  /^(?:wed|mer)/i,
  /^(?:thu|jeu)/i,
  /^(?:fri|ven)/i,
  /^sa[tm]/i,
];
const NIGHT = /night|soir|nuit/i;

/**
 * Half days name no dates. They count from `issueDay`, the midnight in UTC of the local date of issue, unless the
 * first names the weekday before or after it.
 */
export function daysOf(periods: readonly unknown[], issueDay: number, context: ReadContext): DayEntry[] {
  const names = periods.map(
    (period) => textAt(period, 'period') ?? textAt(period, 'period', 'textForecastName') ?? '',
  );
  const isNamed = (day: number): boolean => WEEKDAYS[new Date(day).getUTCDay()]!.test(names[0] ?? '');
  const firstDay = [issueDay - DAY, issueDay + DAY].find(isNamed) ?? issueDay;
  const halves: (DayEntry | undefined)[] = periods.map((period) => halfOf(period, context));
  const beginsAtNight = NIGHT.test(names[0] ?? '') || (halves[0]?.high === null && halves[0].low !== null);
  if (beginsAtNight) halves.unshift(undefined);
  return Array.from({ length: Math.ceil(halves.length / 2) }, (_, index) => {
    const [day, night] = [halves[2 * index], halves[2 * index + 1]];
    const date = dateIn(toIso(firstDay + index * DAY));
    return { ...dayOfHalves(day, night), date, high: day?.high, low: night?.low };
  });
}
