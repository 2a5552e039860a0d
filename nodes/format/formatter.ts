import { isSummary, type Report } from '../../src/model/report';
import { toTime } from '../../src/model/time';
import { targetOf } from '../../src/targets/table';
import { reportReader } from '../shared/input';
import type { Message, NodeParts } from '../shared/register';
import type { FormatConfig } from './config';

export interface Formatted {
  payload: unknown;
  /** Absent for a message that held no weather. */
  report?: Report;
  warning?: string;
}

export type Formatter = (message: Message) => Formatted | Promise<Formatted>;

/** A Summary may be of replayed history, so it brings its own present. */
export const nowFor = (report: Report): number => (isSummary(report) ? toTime(report.time) : Date.now());

/** For the formats that need no memory between messages. */
export function plainFormatter(parts: NodeParts<FormatConfig>): Formatter {
  const read = reportReader(parts);
  const target = targetOf(parts.config.format);
  return (message) => {
    const report = read(message, Date.now());
    const options = { ...parts.config, now: nowFor(report) };
    return {
      report,
      payload: target.format(report, options),
      warning: target.warnings?.(report, options)[0],
    };
  };
}
