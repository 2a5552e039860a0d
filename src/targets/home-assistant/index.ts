import type { UnitOptions } from '../../model/chosen-units';
import type { Code, KnownCode } from '../../model/codes';
import type { Flags } from '../../model/flags';
import type { Language } from '../../model/languages';
import { MEASUREMENT_NAMES } from '../../model/measurements';
import { isSummary, type Report } from '../../model/report';
import type { Instant } from '../../model/time';
import { presentOf } from '../present';
import { toText } from '../text';
import { alertsOf, type HomeAssistantAlerts } from './alerts';
import type { HomeAssistantCondition } from './condition';
import { forecastOf, type HomeAssistantForecast } from './forecast';
import { type MeasurementKey, SENSORS, valueIn, type WeatherUnits, weatherUnits } from './measurements';
import { type ConditionOverride, conditionWith } from './overrides';

export interface HomeAssistantOptions extends UnitOptions {
  /** The language of `description`. */
  language?: Language;
  overrides?: readonly ConditionOverride[];
  /** Decides which alerts are in force. The Report's own time if absent. */
  now?: Instant;
}

type Measured = Record<MeasurementKey, number | null>;

/** A weather entity's attributes, under its names. Every key is always there: a missing one keeps an old state. */
export interface HomeAssistantWeather extends Measured, Flags, WeatherUnits, HomeAssistantAlerts {
  condition: HomeAssistantCondition | null;
  code: KnownCode | null;
  worst: KnownCode | null;
  description: string | null;
  precipitation_start: string | null;
  temperature_low: number | null;
  temperature_high: number | null;
  forecast_minutely: { datetime: string; precipitation_rate: number | null }[];
  forecast_daily: HomeAssistantForecast[];
  forecast_hourly: HomeAssistantForecast[];
}

const known = (code: Code): KnownCode | null => (code === 'unknown' ? null : code);

export function toHomeAssistant(
  report: Report,
  { language, overrides = [], now, ...units }: HomeAssistantOptions = {},
): HomeAssistantWeather {
  const summary = isSummary(report) ? report : null;
  const measured = MEASUREMENT_NAMES.map((name) => [SENSORS[name].key, valueIn(units, name, report[name])]);
  return {
    condition: conditionWith(overrides, report),
    code: known(report.code),
    worst: summary && known(summary.worst),
    description: report.condition && toText(report, { language }),
    ...(Object.fromEntries(measured) as Measured),
    ...report.flags,
    precipitation_start: summary?.precipitationStart ?? null,
    temperature_low: valueIn(units, 'temperature', summary?.low ?? null),
    temperature_high: valueIn(units, 'temperature', summary?.high ?? null),
    ...alertsOf(report, presentOf(report, now)),
    ...weatherUnits(units),
    // What an earlier release made has no nowcast.
    forecast_minutely: (report.forecast.minutely ?? []).map(({ time, precipitationRate }) => ({
      datetime: time,
      precipitation_rate: valueIn(units, 'precipitationRate', precipitationRate),
    })),
    forecast_daily: forecastOf(report.forecast.daily, units, overrides),
    forecast_hourly: forecastOf(report.forecast.hourly, units, overrides),
  };
}
