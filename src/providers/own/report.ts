import { codeOf, type Condition } from '../../model/condition';
import { explain } from '../../model/explain';
import type { Report } from '../../model/report';
import { type Fields, isFields } from '../tools/values';
import { withMissingFields } from './missing-fields';
import { CONDITION, REPORT, SUMMARY } from './shapes';

/** Whether this is meant as one of our own Reports or Summaries. With fewer fields it is a flat object. */
export function isReportLike(value: unknown): value is Fields {
  return isFields(value) && 'flags' in value && 'code' in value && 'source' in value && 'warnings' in value;
}

/** The very object, unless it is to be renamed, or lacks fields that can be filled in. */
export function checkedReport(fields: Fields, source: string | null): Report {
  const shape = 'worst' in fields ? SUMMARY : REPORT;
  const whole = shape.fits(fields) ? fields : withMissingFields(fields);
  const fault = whole === fields ? null : shape.faultIn(whole);
  if (fault !== null) throw refusal(`its ${fault} is missing, of the wrong type or out of range`);
  const report = whole as unknown as Report;
  if (report.code !== codeOf(report.condition)) throw refusal('its code does not match its condition');
  return source === null || source === report.source ? report : { ...report, source };
}

export function checkedCondition(fields: Fields): Condition {
  if (CONDITION.fits(fields)) return fields as unknown as Condition;
  throw new Error('The condition is an unknown object. Give it as words, such as "light rain".');
}

function refusal(fault: string): Error {
  return new Error(
    explain(
      `The weather report is damaged: ${fault}.`,
      'Pass it on unchanged.',
      'A new object with only fields such as condition and temperature will also do.',
    ),
  );
}
