import type { Condition } from '../../src/model/condition';
import { CODE_CONDITIONS, createCondition, type Traits } from '../../src/model/traits';
import { toSvg } from '../../src/targets/icon';

/** Weather that has a picture of its own, but shares its code. */
const FINER: Readonly<Record<string, Traits>> = {
  mostly_clear: { sky: 'mostly-clear' },
  few_clouds: { sky: 'few-clouds' },
  mostly_cloudy: { sky: 'mostly-cloudy' },
  drizzle: { precipitation: 'drizzle' },
  freezing_drizzle: { precipitation: 'drizzle', freezing: true },
  freezing_rain: { precipitation: 'rain', freezing: true },
  flurries: { precipitation: 'flurries' },
  dry_thunder: { thunder: true },
  freezing_fog: { fog: 'fog', freezing: true },
  haze: { aerosol: 'haze' },
  smoke: { aerosol: 'smoke' },
  dust: { aerosol: 'dust' },
  windy: { windy: true },
  severe: { severe: true },
  exceptional: { unusual: true },
};

const CONDITIONS: [name: string, condition: Condition | null][] = [
  ...Object.entries(CODE_CONDITIONS),
  ['unknown', null],
  ...Object.entries(FINER).map(([name, traits]): [string, Condition] => [name, createCondition(traits)]),
];

/** The content of icons/conditions/, by file name. */
export const ICON_FILES: Readonly<Record<string, string>> = Object.fromEntries(
  CONDITIONS.flatMap(([name, condition]) => [
    [`${name}-day.svg`, `${toSvg({ condition, isDay: true })}\n`],
    [`${name}-night.svg`, `${toSvg({ condition, isDay: false })}\n`],
  ]),
);
