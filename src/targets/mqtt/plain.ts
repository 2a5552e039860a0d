import { gravestInForce } from '../../model/alerts';
import type { UnitOptions } from '../../model/chosen-units';
import { FLAG_NAMES } from '../../model/flags';
import type { Language } from '../../model/languages';
import { MEASUREMENT_NAMES } from '../../model/measurements';
import { isSummary, type Report } from '../../model/report';
import { measurementIn, unitOf } from '../measurement';
import { toText } from '../text';
import { CODE_NUMBERS } from './code-numbers';

const SUMMARY_FIELDS = ['worst', 'coverage', 'agreement', 'precipitationStart'] as const;

/** Payloads by the end of their topics. What is not known is absent. The JSON keeps the Report's own units. */
export function plainTexts(
  report: Report,
  units: UnitOptions,
  language: Language,
  now: number,
): Record<string, string> {
  const { forecast, ...state } = report;
  const texts: Record<string, string> = {};
  const put = (name: string, value: string | number | boolean | null): void => {
    if (value !== null) texts[name] = String(value);
  };
  // A restart reads the state back from the broker, so no flag may get there ahead of it.
  put('state', JSON.stringify(state));
  put('codeNumber', CODE_NUMBERS[report.code]);
  for (const name of FLAG_NAMES) put(name, report.flags[name]);
  for (const name of MEASUREMENT_NAMES) put(name, measurementIn(unitOf(name, units), name, report[name]));
  put('text', toText(report, { language }));
  for (const name of ['isDay', 'time', 'source'] as const) put(name, report[name]);
  if (isSummary(report)) for (const name of SUMMARY_FIELDS) put(name, report[name]);
  if (isSummary(report)) {
    for (const name of ['low', 'high'] as const)
      put(name, measurementIn(unitOf('temperature', units), 'temperature', report[name]));
  }
  if (report.alertsTime !== null) {
    put('alerts', JSON.stringify(report.alerts));
    // An empty payload would reach a subscriber who comes later as no message at all.
    put('alert', gravestInForce(report.alerts, now)?.event ?? 'none');
  }
  for (const kind of ['daily', 'hourly', 'minutely'] as const)
    if (forecast[kind].length > 0) put(`forecast/${kind}`, JSON.stringify(forecast[kind]));
  return texts;
}
