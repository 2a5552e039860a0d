import type { Observation } from '../../model/report';
import { strengthOf, subjectOf } from '../../model/subject';
import { type TextOptions, toText } from '../text';
import { escapeXml } from '../xml';
import { HEAVY_MDI, SYMBOLS } from './names';
import { SCENES } from './scenes';

/** A Report, or an hour or a day of its forecast. It gets the day's picture unless it is known to be night. */
export type Pictured = Pick<Observation, 'condition' | 'isDay'>;

const FRAME =
  'xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64" role="img" fill="none" stroke-width="1.5" ' +
  'stroke-linecap="round" stroke-linejoin="round"';

/** A picture that fills the box it is put in. Its title is the description. */
export function toSvg(weather: Pictured, options: TextOptions = {}): string {
  const { condition, isDay } = weather;
  const look = { isDay: isDay !== false, strength: condition && strengthOf(condition) };
  const title = escapeXml(toText(weather, options));
  return `<svg ${FRAME}><title>${title}</title>${SCENES[subjectOf(condition)](look)}</svg>`;
}

/** A name in Material Design Icons, such as `mdi:weather-rainy`. */
export function toMdi(weather: Pictured): string {
  const { condition } = weather;
  const isHeavy = condition !== null && strengthOf(condition) === 'heavy';
  return `mdi:${(isHeavy && HEAVY_MDI[subjectOf(condition)]) || symbolOf(weather, 'mdi')}`;
}

export function toEmoji(weather: Pictured): string {
  return symbolOf(weather, 'emoji');
}

function symbolOf({ condition, isDay }: Pictured, set: 'mdi' | 'emoji'): string {
  const [day, night = day] = SYMBOLS[subjectOf(condition)][set];
  return isDay === false ? night : day;
}
