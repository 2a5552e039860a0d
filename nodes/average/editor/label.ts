import { type AverageConfig, SETTINGS } from '../config';

function lengthText(minutes: number): string {
  if (minutes > 1440 && minutes % 1440 === 0) return `${minutes / 1440} days`;
  return minutes % 60 === 0 ? `${minutes / 60} h` : `${minutes} min`;
}

/** Says on the canvas which window the node has. */
export function labelOf({ windowType, windowMinutes, aheadHours }: Partial<AverageConfig>): string {
  const length = lengthText(SETTINGS.windowMinutes.read(windowMinutes) ?? SETTINGS.windowMinutes.default);
  if (windowType === 'fixed') return `weather, each ${length}`;
  if (windowType === 'today') return 'weather, rest of today';
  if (windowType === 'ahead')
    return `weather, next ${SETTINGS.aheadHours.read(aheadHours) ?? SETTINGS.aheadHours.default} h`;
  return `weather, last ${length}`;
}
