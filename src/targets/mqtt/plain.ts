import { FLAG_NAMES } from '../../model/flags';
import type { Language } from '../../model/languages';
import { MEASUREMENT_NAMES } from '../../model/measurements';
import { isSummary, type Report } from '../../model/report';
import type { UnitSystem } from '../../model/units';
import { measurementIn, unitOf } from '../measurement';
import { toText } from '../text';
import { CODE_NUMBERS } from './code-numbers';

type Value = string | number | boolean | null;

/** Payloads by the end of their topics. What is not known is absent. The JSON keeps the Report's own units. */
export function plainTexts(report: Report, units: UnitSystem, language: Language): Record<string, string> {
  const { forecast, ...state } = report;
  const texts: Record<string, string> = {};
  const put = (name: string, value: Value): void => {
    if (value !== null) texts[name] = String(value);
  };
  put('codeNumber', CODE_NUMBERS[report.code]);
  for (const name of FLAG_NAMES) put(name, report.flags[name]);
  for (const name of MEASUREMENT_NAMES) put(name, measurementIn(unitOf(name, units), name, report[name]));
  put('text', toText(report, { language }));
  put('isDay', report.isDay);
  put('time', report.time);
  put('source', report.source);
  if (isSummary(report)) {
    put('worst', report.worst);
    put('coverage', report.coverage);
    put('agreement', report.agreement);
    put('precipitationStart', report.precipitationStart);
  }
  put('state', JSON.stringify(state));
  if (forecast.daily.length > 0) put('forecast/daily', JSON.stringify(forecast.daily));
  if (forecast.hourly.length > 0) put('forecast/hourly', JSON.stringify(forecast.hourly));
  return texts;
}
