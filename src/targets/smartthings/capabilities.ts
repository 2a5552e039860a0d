import { isSevere } from '../../model/alerts';
import { chosenUnit, convert, type UnitOptions } from '../../model/chosen-units';
import { isChance, precipitationOf } from '../../model/condition';
import { Intensity, nearestLevel } from '../../model/levels';
import type { Report } from '../../model/report';
import { intensityOfRate } from '../../model/traits';
import { type Quantity, round, type Unit, unitIn } from '../../model/units';
import { airQualityOf } from './air-quality';

export interface State {
  value: number | string;
  unit?: string;
}

interface Attribute {
  readonly capability: string;
  readonly attribute: string;
  /** Null where the value is not known. */
  readonly read: (report: Report, units: UnitOptions) => State | null;
}

type Measure = (report: Report) => number | null;

/** MICRO SIGN looks the same as this Greek mu, and is refused. */
const DUST_UNIT = '\u03BCg/m^3';
const SPELLINGS: Partial<Record<Unit, string>> = { '°C': 'C', '°F': 'F', kn: 'knots' };
const INTENSITY_WORDS = ['light', 'light', 'moderate', 'heavy', 'violent'] as const;

function plain(measure: Measure, unit: string | null, decimals: number, max = Infinity): Attribute['read'] {
  return (report) => {
    const value = measure(report);
    return value === null ? null : { value: round(Math.min(value, max), decimals), ...(unit && { unit }) };
  };
}

/** The capability takes only the `accepted` units. In place of another comes the system's, or else the first. */
function converted<Of extends Quantity>(
  measure: Measure,
  quantity: Of,
  decimals: number,
  accepted: readonly [Unit<Of>, ...Unit<Of>[]],
): Attribute['read'] {
  return (report, units) => {
    const value = measure(report);
    if (value === null) return null;
    const wanted = [chosenUnit(quantity, units), unitIn(units.units ?? 'metric', quantity)];
    const unit = wanted.find((each) => accepted.includes(each)) ?? accepted[0];
    return { value: convert(value, quantity, unit, decimals), unit: SPELLINGS[unit] ?? unit };
  };
}

function precipitationIntensity({ flags, condition, precipitationRate }: Report): State | null {
  if (flags.precipitating) {
    if (precipitationRate) return { value: intensityOfRate(precipitationRate) };
    return { value: INTENSITY_WORDS[nearestLevel<Intensity>(condition?.intensity ?? 0, Intensity.Violent)] };
  }
  if (condition && isChance(condition) && precipitationOf(condition) !== null)
    return { value: 'possiblePrecipitation' };
  return flags.precipitating === null ? null : { value: 'none' };
}

function water({ flags }: Report): State | null {
  return flags.precipitating === null ? null : { value: flags.precipitating ? 'wet' : 'dry' };
}

/** For official alerts alone, not for weather that is merely called severe. */
function alarm({ alerts, alertsTime, flags }: Report): State | null {
  if (alertsTime === null || flags.severe === null) return null;
  return { value: flags.severe && alerts.some(isSevere) ? 'siren' : 'off' };
}

function row(capability: string, attribute: string, read: Attribute['read']): Attribute {
  return { capability, attribute, read };
}

// prettier-ignore
const WEATHER_ATTRIBUTES: readonly Attribute[] = [
  row('temperatureMeasurement', 'temperature', converted((r) => r.temperature, 'temperature', 1, ['°C', '°F'])),
  row('relativeHumidityMeasurement', 'humidity', plain((r) => r.humidity, '%', 0)),
  row('dewPoint', 'dewpoint', converted((r) => r.dewPoint, 'temperature', 1, ['°C', '°F'])),
  // The capability's older revision takes no other unit.
  row('atmosphericPressureMeasurement', 'atmosphericPressure', converted((r) => r.pressure, 'pressure', 2, ['kPa'])),
  row('windSpeed', 'windspeed', converted((r) => r.windSpeed, 'speed', 1, ['m/s', 'km/h', 'mph', 'kn'])),
  row('illuminanceMeasurement', 'illuminance', plain((r) => r.illuminance, 'lux', 0, 100_000)),
  row('ultravioletIndex', 'ultravioletIndex', plain((r) => r.uvIndex, null, 1)),
  row('airQualitySensor', 'airQuality', plain(airQualityOf, 'CAQI', 0)),
  row('dustSensor', 'dustLevel', plain((r) => r.pm10, DUST_UNIT, 0)),
  row('dustSensor', 'fineDustLevel', plain((r) => r.pm25, DUST_UNIT, 0)),
  row('precipitationSensor', 'precipitationIntensity', precipitationIntensity),
  row('precipitationRate', 'precipitationRate', converted((r) => r.precipitationRate, 'rate', 2, ['mm/h', 'in/h'])),
  row('precipitationMeasurement', 'precipitationLevel', converted((r) => r.precipitationToday ?? r.precipitation, 'depth', 2, ['mm', 'in'])),
];

/** The two that can raise an alert in a home are sent only when asked for. */
export function attributesWith(wanted: { waterSensor?: boolean; alarm?: boolean }): readonly Attribute[] {
  return [
    ...WEATHER_ATTRIBUTES,
    ...(wanted.waterSensor ? [row('waterSensor', 'water', water)] : []),
    ...(wanted.alarm ? [row('alarm', 'alarm', alarm)] : []),
  ];
}
