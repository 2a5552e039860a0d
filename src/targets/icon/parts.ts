/**
 * The parts that pictures are put together from, on a 64 by 64 grid. Every colour is a middle tone or has
 * an outline, so that it shows on light and on dark. Nothing has an id, so any number can share a page.
 */

const COLOURS = {
  sun: '#ffc531',
  sunEdge: '#f29d12',
  moon: '#f7e7a9',
  moonEdge: '#c9a645',
  water: '#3d9bf0',
  ice: '#3db9dc',
  iceFill: '#e9f8fd',
  air: '#8b9db3',
  alarm: '#ee5a47',
} as const;

export const AIR_COLOURS = {
  water: COLOURS.air,
  ice: COLOURS.ice,
  haze: '#c2a36b',
  dust: '#c98d4b',
} as const;

const CLOUD_FILLS = {
  day: { pale: '#f6f9fd', grey: '#ccd6e3', dark: '#8f9db2' },
  night: { pale: '#dde4f6', grey: '#b0bbd9', dark: '#7b87ae' },
} as const;

export type Shade = keyof typeof CLOUD_FILLS.day;

export function line(path: string, colour: string, width: number): string {
  return `<path d="${path}" stroke="${colour}" stroke-width="${width}"/>`;
}

function shape(path: string, fill: string, edge: string): string {
  return `<path d="${path}" fill="${fill}" stroke="${edge}"/>`;
}

function disc(radius: number, fill: string, edge: string): string {
  return `<circle r="${radius}" fill="${fill}" stroke="${edge}"/>`;
}

/** Each part is drawn around the origin, and moved to its place by this. */
export function at(x: number, y: number, part: string, scale = 1): string {
  return `<g transform="translate(${x} ${y})${scale === 1 ? '' : ` scale(${scale})`}">${part}</g>`;
}

export const SUN =
  line(
    'M0-18.5v-6M0 18.5v6M-18.5 0h-6M18.5 0h6M13-13l4.3-4.3M13 13l4.3 4.3M-13 13l-4.3 4.3M-13-13l-4.3-4.3',
    COLOURS.sunEdge,
    3.4,
  ) + disc(12.5, COLOURS.sun, COLOURS.sunEdge);

export const MOON = shape(
  'M-3-19A19.2 19.2 0 1 0 19 3 15.8 15.8 0 0 1-3-19z',
  COLOURS.moon,
  COLOURS.moonEdge,
);

export const STAR = shape('M0-4Q.6-.6 4 0 .6.6 0 4-.6.6-4 0-.6-.6 0-4z', COLOURS.moon, COLOURS.moonEdge);

export function cloud(shade: Shade, isDay: boolean): string {
  return shape(
    'M-14 15a10.5 10.5 0 0 1-1.6-20.9 14.5 14.5 0 0 1 28.2-2.6A11.8 11.8 0 1 1 13 15z',
    CLOUD_FILLS[isDay ? 'day' : 'night'][shade],
    shade === 'dark' ? '#64728c' : '#8496b0',
  );
}

export const DROP = line('M1.4-4l-2.8 8', COLOURS.water, 3.2);
export const STREAK = line('M2.3-5l-4.6 13', COLOURS.water, 3.2);
export const DROPLET = line('M.4-1l-.8 2', COLOURS.water, 2.8);
export const FLAKE = line('M0-4.4v8.8M-3.8-2.2l7.6 4.4M-3.8 2.2l7.6-4.4', COLOURS.ice, 1.9);
export const HAILSTONE = disc(2.8, COLOURS.iceFill, COLOURS.ice);
export const GLAZE = shape('M-17 0h34l-4 2-2 4-3-4h-5L0 7l-3-5h-5l-3 4-2-4z', COLOURS.iceFill, COLOURS.ice);
export const BOLT = shape('M0-13h8L3-3h7L-5 14l3-12h-6z', COLOURS.sun, COLOURS.sunEdge);

export function gusts(colour: string = COLOURS.air): string {
  return line('M-23-7H1a6.5 6.5 0 1 0-6-9M-26 1h44a7 7 0 1 0-6.5-9.6M-19 9H6a6 6 0 1 1-5.5 8.4', colour, 3.4);
}

export const PLUMES = line(
  'M-14 20c-9-13 9-19 0-32M0 22c-11-17 11-27 0-44M14 20c-9-13 9-19 0-32',
  '#948d8a',
  4.4,
);

function warning(colour: string): string {
  return shape('M0-21 23 19h-46z', colour, colour) + line('M0-7V5M0 12.5v.1', '#fff', 4.4);
}

export const ALARM = warning(COLOURS.alarm);
export const CAUTION = warning(COLOURS.sunEdge);

export const QUESTION =
  `<circle r="22" stroke="${COLOURS.air}" stroke-width="2.6" stroke-dasharray="4 5.874"/>` +
  line('M-6.5-5.5A6.5 6.5 0 1 1 3 .3Q0 2 0 5M0 12v.1', COLOURS.air, 3.8);
