import type { Report } from '../../model/report';
import { type HomeAssistantCondition, homeAssistantCondition } from './condition';

export function toHomeAssistant(report: Report): { condition: HomeAssistantCondition | null } {
  return { condition: homeAssistantCondition(report) };
}
