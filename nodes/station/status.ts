import type { NodeStatus } from 'node-red';
import type { Report } from '../../src/model/report';
import type { SensorProblem } from '../../src/station/problems';
import type { NodeParts } from '../shared/register';
import { type StatusWeather, statusWeatherOf, weatherText } from '../shared/status-text';
import type { StationConfig } from './config';

/** Shows the weather or what is amiss, and logs each problem once for as long as it lasts. */
export class StationStatus {
  private latest: StatusWeather & { count: number } = { text: null, temperature: null, count: 0 };
  private problems: readonly SensorProblem[] = [];
  private ignoredReason: string | null = null;

  constructor(private readonly parts: NodeParts<StationConfig>) {}

  reported(report: Report, problems: readonly SensorProblem[]): void {
    for (const { warning } of problems) {
      if (!this.problems.some((known) => known.warning === warning)) this.parts.node.warn(warning);
    }
    this.problems = problems;
    this.latest = { ...statusWeatherOf(report), count: Object.keys(report.fieldTimes ?? {}).length };
  }

  ignored(reason: string): void {
    this.ignoredReason = reason;
  }

  readonly current = (): NodeStatus => {
    const { count } = this.latest;
    const [problem, ...others] = this.problems;
    if (problem) {
      const more = others.length > 0 ? ` (+${others.length})` : '';
      return { fill: 'yellow', shape: count > 0 ? 'dot' : 'ring', text: problem.summary + more };
    }
    if (count === 0) {
      const waiting = this.ignoredReason ? `Ignored: ${this.ignoredReason}` : 'Waiting for sensors';
      return { fill: 'grey', shape: 'ring', text: waiting };
    }
    const text = weatherText(this.latest, this.parts.config.statusUnit);
    return { fill: 'green', shape: 'dot', text: text || 'Measuring' };
  };
}
