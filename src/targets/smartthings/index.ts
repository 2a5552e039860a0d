import type { Report } from '../../model/report';
import type { UnitSystem } from '../../model/units';
import { attributesWith, type State } from './capabilities';

export interface SmartThingsOptions {
  units?: UnitSystem;
  /** Reports precipitation as `wet`. This is the capability of leak sensors, so it may set off their alerts. */
  waterSensor?: boolean;
}

export interface DeviceEvent extends State {
  component: 'main';
  capability: string;
  attribute: string;
}

/** The body of a request to a virtual device. No capability allows null, so what is not known is left out. */
export function toSmartThings(
  report: Report,
  { units = 'metric', waterSensor = false }: SmartThingsOptions = {},
): { deviceEvents: DeviceEvent[] } {
  const deviceEvents = attributesWith(waterSensor).flatMap(({ capability, attribute, read }) => {
    const state = read(report, units);
    return state ? { component: 'main' as const, capability, attribute, ...state } : [];
  });
  return { deviceEvents };
}

/**
 * Payloads for the Edge MQTT driver, by the last level of their topics.
 *
 * An attribute that is not known is absent, and its topic must then be left as it is, not cleared: the hub
 * cannot forget a value, and the driver fails on a temperature that is empty or not a number. What tells the
 * hub is `<attribute>Known`, which turns `false`, and `condition`, which turns `unknown`.
 */
export function smartThingsTexts(
  report: Report,
  { units = 'metric', waterSensor = false }: SmartThingsOptions = {},
): Record<string, string> {
  const texts: Record<string, string> = { condition: report.code };
  for (const { attribute, read } of attributesWith(waterSensor)) {
    const state = read(report, units);
    if (state) texts[attribute] = String(state.value);
    texts[`${attribute}Known`] = String(state !== null);
  }
  return texts;
}
