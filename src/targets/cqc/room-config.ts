import { type CqcScale, isMoniker, isScale } from './options';

export interface RoomWeather {
  moniker: string;
  /** Null where the element gives none. */
  scale: CqcScale | null;
}

const COMMENT = /<!--.*?(?:-->|$)/gs;
const WEATHER_ELEMENT = /<(?:\w+:)?Weather\s[^<>]*/;

/**
 * Reads the `Weather` element of a room configuration. Null if there is none that names a driver. People
 * paste fragments, whose prefix is not declared, so an XML parser would refuse them.
 */
export function readRoomConfig(xml: string): RoomWeather | null {
  const element = WEATHER_ELEMENT.exec(xml.replace(COMMENT, ''))?.[0] ?? '';
  const moniker = attributeOf(element, 'Drv');
  const scale = attributeOf(element, 'Scale').toUpperCase();
  return isMoniker(moniker) ? { moniker, scale: isScale(scale) ? scale : null } : null;
}

function attributeOf(element: string, name: string): string {
  return new RegExp(`[\\s:]${name}\\s*=\\s*["']([^"']*)["']`).exec(element)?.[1]?.trim() ?? '';
}
