import type { Code, KnownCode } from '../../model/codes';
import type { Flags } from '../../model/flags';
import type { Language } from '../../model/languages';
import { MEASUREMENT_NAMES } from '../../model/measurements';
import { isSummary, type Report } from '../../model/report';
import type { UnitSystem } from '../../model/units';
import { toText } from '../text';
import type { HomeAssistantCondition } from './condition';
import { forecastOf, type HomeAssistantForecast } from './forecast';
import { type MeasurementKey, SENSORS, valueIn, type WeatherUnits, weatherUnits } from './measurements';
import { type ConditionOverride, conditionWith } from './overrides';

export interface HomeAssistantOptions {
  units?: UnitSystem;
  /** The language of `description`. */
  language?: Language;
  overrides?: readonly ConditionOverride[];
}

type Measured = Record<MeasurementKey, number | null>;

/** A weather entity's attributes, under its names. Every key is always there: a missing one keeps an old state. */
export interface HomeAssistantWeather extends Measured, Flags, WeatherUnits {
  condition: HomeAssistantCondition | null;
  code: KnownCode | null;
  worst: KnownCode | null;
  description: string | null;
  precipitation_start: string | null;
  forecast_daily: HomeAssistantForecast[];
  forecast_hourly: HomeAssistantForecast[];
}

const known = (code: Code): KnownCode | null => (code === 'unknown' ? null : code);

export function toHomeAssistant(
  report: Report,
  { units = 'metric', language, overrides = [] }: HomeAssistantOptions = {},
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
    ...weatherUnits(units),
    forecast_daily: forecastOf(report.forecast.daily, units, overrides),
    forecast_hourly: forecastOf(report.forecast.hourly, units, overrides),
  };
}
