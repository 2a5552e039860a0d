import type { NodeStatus } from 'node-red';
import type { Report } from '../../src/model/report';
import type { Trouble } from '../../src/station/troubles';
import type { NodeParts } from '../shared/register';

/** Shows the weather or what is amiss, and logs each trouble once for as long as it lasts. */
export class Progress {
  private latest: Pick<Report, 'text' | 'temperature'> & { count: number } = {
    text: '',
    temperature: null,
    count: 0,
  };
  private troubles: readonly Trouble[] = [];
  private ignoredReason: string | null = null;

  constructor(private readonly parts: NodeParts<unknown>) {}

  reported({ condition, text, temperature, fieldTimes }: Report, troubles: readonly Trouble[]): void {
    for (const { warning } of troubles) {
      if (!this.troubles.some((known) => known.warning === warning)) this.parts.node.warn(warning);
    }
    this.troubles = troubles;
    this.latest = { text: condition ? text : '', temperature, count: Object.keys(fieldTimes ?? {}).length };
  }

  ignored(reason: string): void {
    this.ignoredReason = reason;
  }

  readonly status = (): NodeStatus => {
    const { text, temperature, count } = this.latest;
    const [trouble, ...others] = this.troubles;
    if (trouble) {
      const more = others.length > 0 ? ` (+${others.length})` : '';
      return { fill: 'yellow', shape: count > 0 ? 'dot' : 'ring', text: trouble.summary + more };
    }
    if (count === 0) {
      const waiting = this.ignoredReason ? `Ignored: ${this.ignoredReason}` : 'Waiting for sensors';
      return { fill: 'grey', shape: 'ring', text: waiting };
    }
    const parts = [text, temperature === null ? '' : `${temperature.toFixed(1)} °C`].filter(Boolean);
    return { fill: 'green', shape: 'dot', text: parts.join(', ') || 'Measuring' };
  };
}
