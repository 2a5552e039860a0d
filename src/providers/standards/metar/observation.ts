import { type IMetar, parseMetar } from 'metar-taf-parser';
import { measure } from '../../tools/numbers';
import type { Entry } from '../../tools/provider';
import { weatherIn } from './weather';

/** What follows these is a trend or a remark. Air bases put theirs after the colour of the airfield's state. */
const END_OF_PRESENT = /\b(?:RMK|TEMPO|BECMG|INTER|NOSIG|PROB\d\d|FM\d{4}|BLACK|BLU|WHT|GRN|YLO|AMB|RED\b)/;
/**
 * Weather, visibility and pressure. The parser is shown no other groups: it throws when one lacks its
 * companion, as a wind's range does where the wind is missing.
 */
const FOR_THE_PARSER = /^(?:[+-]?(?:[A-Z]{2}){1,5}|CAVOK|[QA]?\d{4}|\d{4}NDV|[PM]?\d|[PM]?(?:\d+|\d\/\d)SM)$/;
/** Automatic stations join thunder in the vicinity to what falls at the airport itself: `-VCTSRA`. */
const FALL_WITH_THUNDER_NEARBY = /([+-]?)VCTS((?:[A-Z]{2})+)\b/;
/** The parser misreads speeds of three digits or in km/h, and a temperature that comes without a dew point. */
const WIND = /\b(\d{3}|VRB)P?(\d{2,3})(?:GP?(\d{2,3}))?(KT|MPS|KMH)\b/;
const TEMPERATURES = /(?:^| )(M?\d\d)\/(?:(M?\d\d)|\/\/|XX)?(?= |$)/;
/** Visibilities that the parser does not know: kilometres, and sixteenths of a mile. */
const RARE_VISIBILITY = /\b(?:(\d\d?)KM|M?(\d)\/16SM)\b/;
/** North American stations repeat both in tenths, after a 1 for minus. */
const TENTHS = / RMK.* T([01]\d{3})([01]\d{3})?\b/;

const WIND_UNITS = { KT: 'kn', MPS: 'm/s', KMH: 'km/h' } as const;
/** The code 9999, for 10 km or more. */
const GOOD_VISIBILITY = 10_000;

/** From a report's groups after its time. */
export function readObservation(body: string): Entry {
  const [present = ''] = body.split(END_OF_PRESENT);
  const groups = present
    .replace(FALL_WITH_THUNDER_NEARBY, 'VCTS $1$2')
    .split(' ')
    .filter((group) => FOR_THE_PARSER.test(group));
  // With both, the parser keeps the last; hectopascals are the original.
  const isMetric = groups.some((group) => /^Q\d/.test(group));
  const metar = parseMetar(
    ['ZZZZ 010000Z', ...groups.filter((group) => !isMetric || !/^A\d/.test(group))].join(' '),
  );
  const temperatures = temperaturesIn(present, body);
  return {
    weather: weatherIn({ ...metar, temperature: temperatures.temperature ?? undefined }, present),
    ...temperatures,
    ...windIn(present),
    pressure: measure(metar.altimeter?.value, 'pressure', isMetric ? 'hPa' : 'inHg'),
    visibility: visibilityOf(metar) ?? rareVisibilityIn(present),
  };
}

function windIn(present: string): Entry {
  const [, bearing, speed, gust, unitName] = WIND.exec(present) ?? [];
  const unit = WIND_UNITS[unitName as keyof typeof WIND_UNITS] ?? null;
  const windSpeed = measure(speed, 'speed', unit);
  // A calm is written with the bearing 000.
  const windBearing = windSpeed ? measure(bearing, 'angle', '°') : null;
  return { windSpeed, windBearing, windGust: measure(gust, 'speed', unit) };
}

function temperaturesIn(present: string, body: string): Entry {
  const [, wholeAir, wholeDew] = TEMPERATURES.exec(present) ?? [];
  const [, fineAir, fineDew] = TENTHS.exec(body) ?? [];
  const temperature = degreesOf(wholeAir, fineAir);
  const dewPoint = degreesOf(wholeDew, fineDew);
  if (temperature === null || dewPoint === null) return { temperature, dewPoint };
  return {
    temperature,
    dewPoint,
    humidity: Math.round(100 * (vapourPressure(dewPoint) / vapourPressure(temperature))),
  };
}

function degreesOf(whole: string | undefined, tenths: string | undefined): number | null {
  const rough = whole === undefined ? null : Number(whole.replace('M', '-'));
  if (tenths === undefined) return rough;
  const fine = (Number(tenths.slice(1)) / 10) * (tenths.startsWith('1') ? -1 : 1);
  return Math.abs(fine - (rough ?? fine)) <= 1 ? fine : rough;
}

/** Magnus's formula, less its constant factor. */
function vapourPressure(celsius: number): number {
  return Math.exp((17.62 * celsius) / (243.12 + celsius));
}

function visibilityOf({ visibility }: IMetar): number | null {
  if (!visibility) return null;
  if (String(visibility.unit) === 'SM') return measure(visibility.value, 'distance', 'mi');
  return visibility.value === GOOD_VISIBILITY - 1 ? GOOD_VISIBILITY : visibility.value;
}

function rareVisibilityIn(present: string): number | null {
  const [, kilometres, sixteenths] = RARE_VISIBILITY.exec(present) ?? [];
  return measure(kilometres, 'distance', 'km') ?? measure(Number(sixteenths) / 16, 'distance', 'mi');
}
