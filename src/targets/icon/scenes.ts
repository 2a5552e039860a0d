import type { Subject } from '../../model/subject';
import * as part from './parts';
import { AIR_COLOURS, at, cloud, line, type Shade } from './parts';

export interface Look {
  readonly isDay: boolean;
  readonly strength: 'light' | 'heavy' | null;
}

type Scene = (look: Look) => string;

function sunOrMoon({ isDay }: Look, x: number, y: number, scale: number): string {
  return at(x, y, isDay ? part.SUN : part.MOON, scale);
}

/** Two marks under a cloud when light, three as a rule, and four when heavy. Several kinds take turns. */
function marks({ strength }: Look, kinds: readonly string[], y: number, stagger: number): string {
  const count = strength === null ? 3 : { light: 2, heavy: 4 }[strength];
  const gap = strength === 'light' ? 14 : 11;
  return Array.from({ length: count }, (_, index) =>
    at(31 + gap * (index - (count - 1) / 2), y + (index % 2) * stagger, kinds[index % kinds.length]!),
  ).join('');
}

function steady(...kinds: string[]): Scene {
  return (look) =>
    at(32, 25, cloud(look.strength === 'heavy' ? 'dark' : 'grey', look.isDay)) + marks(look, kinds, 49.5, 4);
}

function showers(...kinds: string[]): Scene {
  return (look) =>
    sunOrMoon(look, 44, 17, 0.62) +
    at(30, 28, cloud(look.strength === 'heavy' ? 'grey' : 'pale', look.isDay), 0.9) +
    marks(look, kinds, 50.5, 4);
}

function freezing(kind: string): Scene {
  return (look) =>
    at(32, 22, cloud('grey', look.isDay), 0.92) + marks(look, [kind], 44.5, 0) + at(31, 54, part.GLAZE);
}

function twoClouds(back: Shade, front: Shade): Scene {
  return ({ isDay }) => at(41, 24, cloud(back, isDay), 0.72) + at(29, 36, cloud(front, isDay), 0.98);
}

function fog(colour: string, bars: string): Scene {
  return ({ isDay }) => at(32, 23, cloud('grey', isDay), 0.92) + line(bars, colour, 3.2);
}

function veiled(colour: string): Scene {
  return (look) => sunOrMoon(look, 32, 22, 0.75) + line('M10 46h28M45 46h9M14 54h7M28 54h22', colour, 3.2);
}

const thunder: Scene = ({ isDay }) => at(32, 23, cloud('dark', isDay)) + at(31, 46, part.BOLT);

const FOG_BARS = 'M10 44h44M14 51h36M20 58h24';

export const SCENES: Readonly<Record<Subject, Scene>> = {
  clear: ({ isDay }) =>
    isDay
      ? at(32, 32, part.SUN, 1.1)
      : at(30, 34, part.MOON, 1.1) + at(44, 19, part.STAR) + at(54, 11, part.STAR, 0.6),
  mostlyClear: (look) => sunOrMoon(look, 31, 29, 1) + at(42, 48, cloud('pale', look.isDay), 0.54),
  partlySunny: (look) => sunOrMoon(look, 28, 27, 0.92) + at(41, 43, cloud('pale', look.isDay), 0.7),
  partlyCloudy: (look) => sunOrMoon(look, 24, 25, 0.8) + at(36, 39, cloud('pale', look.isDay), 0.9),
  mostlyCloudy: (look) => sunOrMoon(look, 45, 22, 0.62) + at(30, 36, cloud('pale', look.isDay)),
  cloudy: twoClouds('grey', 'pale'),
  overcast: twoClouds('dark', 'grey'),
  drizzle: steady(at(1, -2, part.DROPLET) + at(-1.5, 5, part.DROPLET)),
  freezingDrizzle: freezing(part.DROPLET),
  rain: (look) => steady(look.strength === 'heavy' ? part.STREAK : part.DROP)(look),
  rainShowers: showers(part.DROP),
  freezingRain: freezing(part.DROP),
  sleet: steady(part.DROP, part.FLAKE),
  sleetShowers: showers(part.DROP, part.FLAKE),
  flurries: showers(at(0, 0, part.FLAKE, 0.7)),
  snow: steady(part.FLAKE),
  snowShowers: showers(part.FLAKE),
  hail: steady(part.HAILSTONE),
  hailShowers: showers(part.HAILSTONE),
  thunderstorm: (look) => thunder(look) + at(16, 49, part.DROP) + at(47, 49, part.DROP),
  thunder,
  fog: fog(AIR_COLOURS.water, FOG_BARS),
  freezingFog: (look) => fog(AIR_COLOURS.ice, 'M10 44h44M12 51h26M18 58h20')(look) + at(48, 55, part.FLAKE),
  mist: veiled(AIR_COLOURS.water),
  haze: veiled(AIR_COLOURS.haze),
  smoke: () => at(32, 32, part.PLUMES),
  dust: () =>
    at(33, 32, part.gusts(AIR_COLOURS.dust)) +
    line('M12 16v.1M19 11v.1M54 42v.1M49 52v.1M22 50v.1M12 49v.1', AIR_COLOURS.dust, 3.4),
  severe: () => at(32, 32, part.ALARM),
  unusual: () => at(32, 32, part.CAUTION),
  windy: () => at(33, 32, part.gusts()),
  unknown: () => at(32, 32, part.QUESTION),
};
