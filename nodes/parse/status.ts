import type { NodeStatus } from 'node-red';
import { remedyIn } from '../../src/model/explain';
import type { Report } from '../../src/model/report';
import type { NodeParts } from '../shared/register';
import { type StatusWeather, statusWeatherOf, weatherText } from '../shared/status-text';
import { WarningLog } from '../shared/warning-log';
import type { ParseConfig } from './config';

/** Tells the user what the node reads and what it leaves out, without flooding the log. */
export class ParseStatus {
  private latest: StatusWeather | null = null;
  private warning: string | undefined;
  private ignoredCount = 0;
  private readonly log: WarningLog;

  constructor(private readonly parts: NodeParts<ParseConfig>) {
    this.log = new WarningLog(parts.node);
  }

  read(report: Report): void {
    const { warnings } = report;
    this.latest = statusWeatherOf(report);
    this.warning = warnings[0];
    for (const warning of warnings) this.log.warn(warning);
    this.parts.status.show(this.current);
  }

  /** The last reading stays in view: on a shared radio channel most messages are ignored. */
  ignored(reason: string): void {
    this.ignoredCount++;
    this.parts.status.show(
      this.latest ? this.current : () => ({ fill: 'grey', shape: 'ring', text: `Ignored: ${reason}` }),
    );
  }

  failed(): void {
    this.latest = null;
  }

  private readonly current = (): NodeStatus => {
    const text = (this.latest && weatherText(this.latest, this.parts.config.statusUnit)) || 'No condition';
    const ignored = this.ignoredCount > 0 ? ` (${this.ignoredCount} ignored)` : '';
    // A status has room for no more of a warning than its remedy.
    const remedy = this.warning && remedyIn(this.warning);
    return remedy
      ? { fill: 'yellow', shape: 'dot', text: `${text}. ${remedy}` }
      : { fill: 'green', shape: 'dot', text: `${text}${ignored}` };
  };
}
