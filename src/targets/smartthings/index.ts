import type { UnitOptions } from '../../model/chosen-units';
import type { Report } from '../../model/report';
import { type MqttTarget, topicsUnder } from '../target';
import { attributesWith, type State } from './capabilities';

export interface SmartThingsOptions extends UnitOptions {
  /** Reports precipitation as `wet`. This is the capability of leak sensors, so it may set off their alerts. */
  waterSensor?: boolean;
  /** Reports a severe official alert as the alarm's `siren`. */
  alarm?: boolean;
}

export interface DeviceEvent extends State {
  component: 'main';
  capability: string;
  attribute: string;
}

/** The body of a request to a virtual device. No capability allows null, so what is not known is left out. */
export function toSmartThings(
  report: Report,
  options: SmartThingsOptions = {},
): { deviceEvents: DeviceEvent[] } {
  const deviceEvents = attributesWith(options).flatMap(({ capability, attribute, read }) => {
    const state = read(report, options);
    return state ? { component: 'main' as const, capability, attribute, ...state } : [];
  });
  return { deviceEvents };
}

/**
 * Topics for the Edge MQTT driver. It fails on an empty payload and the hub cannot forget a value, so the topic
 * of an unknown attribute is left as it is, and `<attribute>Known` turns `false`.
 */
export const smartThingsMqtt: MqttTarget = {
  label: 'SmartThings',
  topics(report, { root }, settings) {
    const texts: Record<string, string | null> = { condition: report.code };
    for (const { attribute, read } of attributesWith(settings)) {
      const state = read(report, settings);
      texts[attribute] = state && String(state.value);
      texts[`${attribute}Known`] = String(state !== null);
    }
    return topicsUnder(`${root}/smartthings`, texts);
  },
};
