import { capitalize } from '../../model/text';
import type { PlaceNames } from '../mqtt/names';
import type { MqttSettings, TitledPlace } from '../target';

const PACKAGE = 'node-red-contrib-weather-type';

export function deviceName(title: string): string {
  return `${capitalize(title)} weather`;
}

/** The part of a discovery payload that says which device its entities belong to. */
export function deviceOf({ deviceId, title }: TitledPlace): object {
  return {
    device: { identifiers: [deviceId], name: deviceName(title), model: PACKAGE },
    origin: { name: PACKAGE },
  };
}

export function discoveryTopic({ deviceId }: PlaceNames, { discoveryPrefix }: MqttSettings): string {
  return `${discoveryPrefix}/device/${deviceId}/config`;
}
