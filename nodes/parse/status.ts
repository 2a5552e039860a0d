import type { NodeStatus } from 'node-red';
import type { Report } from '../../src/model/report';
import type { NodeParts } from '../shared/register';

const MOST_LOGGED = 50;

/** Tells the user what the node reads and what it leaves out, without flooding the log. */
export class ParseStatus {
  private latest: Pick<Report, 'text' | 'temperature'> | null = null;
  private warning: string | undefined;
  private ignoredCount = 0;
  private readonly logged = new Set<string>();

  constructor(private readonly parts: NodeParts<unknown>) {}

  read({ text, condition, temperature, warnings }: Report): void {
    // It is normal for a station to send measurements and no condition.
    this.latest = { text: condition === null && temperature !== null ? 'No condition' : text, temperature };
    this.warning = warnings[0];
    for (const warning of warnings) this.logOnce(warning);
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

  private logOnce(warning: string): void {
    if (this.logged.size >= MOST_LOGGED || this.logged.has(warning)) return;
    this.logged.add(warning);
    this.parts.node.warn(warning);
  }

  private readonly current = (): NodeStatus => {
    const { text = '', temperature = null } = this.latest ?? {};
    const degrees = temperature === null ? '' : `, ${temperature.toFixed(1)} °C`;
    const ignored = this.ignoredCount > 0 ? ` (${this.ignoredCount} ignored)` : '';
    // A warning ends with its remedy, and a status has room for no more than that.
    const remedy = this.warning?.split(/(?<=\.) /).at(-1);
    return remedy
      ? { fill: 'yellow', shape: 'dot', text: `${text}. ${remedy}` }
      : { fill: 'green', shape: 'dot', text: `${text}${degrees}${ignored}` };
  };
}
