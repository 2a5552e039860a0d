/** The wording that the nodes' status lines share. */
import { chosenUnit, type UnitOptions } from '../../src/model/chosen-units';
import type { Report } from '../../src/model/report';
import { subjectOf } from '../../src/model/subject';
import { fromReportUnit, round, type Unit } from '../../src/model/units';

export const WAITING_FOR_WEATHER = { fill: 'grey', shape: 'ring', text: 'waiting for weather' } as const;

/** Joins the parts of a status line, and leaves out those that are empty. */
export function statusLine(parts: readonly (string | false)[]): string {
  return parts.filter(Boolean).join(' · ');
}

/** What a status line shows of the weather. */
export interface StatusWeather {
  /** Null where nothing is known of the sky. */
  readonly text: string | null;
  readonly temperature: number | null;
}

export function statusWeatherOf({ condition, text, temperature }: Report): StatusWeather {
  return { text: subjectOf(condition) === 'unknown' ? null : text, temperature };
}

function temperatureText(celsius: number, unit: Unit<'temperature'>): string {
  return `${round(fromReportUnit(celsius, 'temperature', unit), 1).toFixed(1)} ${unit}`;
}

/** "Light rain, 8.5 °C". Many sensors tell nothing of the sky, which is no fault. Empty with neither. */
export function weatherText(
  { text, temperature }: StatusWeather,
  unit: Unit<'temperature'>,
  separator = ', ',
): string {
  return [text, temperature !== null && temperatureText(temperature, unit)].filter(Boolean).join(separator);
}

/** For a status that has room for one of the two. Null where the sky is known, or the temperature is not. */
export function temperatureInPlaceOfSky(report: Report, units: UnitOptions): string | null {
  const { text, temperature } = statusWeatherOf(report);
  return text === null && temperature !== null
    ? temperatureText(temperature, chosenUnit('temperature', units))
    : null;
}
