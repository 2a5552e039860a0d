import { HOUR, MINUTE } from '../../src/model/time';
import { checkSummaryOptions } from '../../src/summary/options';
import type { Plan } from '../../src/summary/running/plan';
import { machineTimeZone } from '../shared/input';
import { type AverageConfig, problemWithLength } from './config';

export function planOf(config: AverageConfig, nodeId: string): Plan {
  const { windowType, windowMinutes, aheadHours, clock, sendOn, intervalMinutes, holdMinutes } = config;
  const problem = problemWithLength(windowType, windowMinutes);
  if (problem) throw new Error(problem);
  return {
    source: `summary@${nodeId}`,
    settings: checkSummaryOptions({ ...config, keepSilentSources: windowType === 'fixed' }),
    windowType,
    length: Math.round(windowType === 'ahead' ? aheadHours * HOUR : windowMinutes * MINUTE),
    clock,
    // A fixed block is sent when it closes, so an interval does not apply.
    sendOn: windowType === 'fixed' && sendOn === 'interval' ? 'input' : sendOn,
    interval: Math.round(intervalMinutes * MINUTE),
    hold: Math.round(holdMinutes * MINUTE),
    machineZone: machineTimeZone(),
  };
}
