import type { Unit, UnitSystem } from '../model/units';
import type { Match } from './finding';
import type { RulePlan } from './plan';
import type { Row } from './row';

/** Settings to start from. */
export interface Preset {
  /** Says what yes means. */
  readonly name: string;
  readonly hint: string;
  readonly rules: readonly Row[];
  readonly match: Match;
  readonly onAfterMinutes: number;
  readonly offAfterMinutes: number;
  readonly ifUnknown: RulePlan['ifUnknown'];
}

export const PRESET_IDS = ['awning', 'blinds', 'frost', 'sprinkler', 'washing', 'windows'] as const;
export type PresetId = (typeof PRESET_IDS)[number];

type Limit = readonly [value: number, unit: Unit];

const NOW = { when: 'now', minutes: 0 } as const;
export const WET_NOW: Row = { field: 'precipitating', is: 'on', ...NOW };

/** With round limits in either system of units. */
export function presetsIn(units: UnitSystem): Readonly<Record<PresetId, Preset>> {
  const limit = (metric: Limit, imperial: Limit): { value: number; unit: Unit } => {
    const [value, unit] = units === 'imperial' ? imperial : metric;
    return { value, unit };
  };
  const gusts = { field: 'windGust', is: 'above', when: 'last', minutes: 15 } as const;
  const cold = { field: 'temperature', is: 'below', ...limit([3, '°C'], [37, '°F']) } as const;
  const rain = { field: 'precipitation', is: 'above', ...limit([5, 'mm'], [0.2, 'in']) } as const;
  const protective = { match: 'any', onAfterMinutes: 0, offAfterMinutes: 10, ifUnknown: 'on' } as const;
  return {
    awning: {
      ...protective,
      name: 'Awning in',
      hint: 'Yes means: bring the awning in. It also comes in when the wind or the rain is not known.',
      rules: [{ ...gusts, ...limit([40, 'km/h'], [25, 'mph']) }, WET_NOW],
    },
    blinds: {
      name: 'Blinds down',
      hint: 'Yes means: lower the blinds. It works with a station, a light sensor or a weather service.',
      rules: [{ field: 'sunny', is: 'on', ...NOW }],
      match: 'all',
      onAfterMinutes: 5,
      offAfterMinutes: 20,
      ifUnknown: 'off',
    },
    frost: {
      ...protective,
      name: 'Frost',
      hint: 'Yes means: cover the plants. The ground can freeze while the air is a little warmer. It needs a forecast.',
      rules: [
        { ...cold, ...NOW },
        { ...cold, when: 'next', minutes: 12 * 60 },
      ],
      offAfterMinutes: 60,
    },
    sprinkler: {
      name: 'Skip watering',
      hint: 'Yes means: skip the watering. When the rain is not known, the garden is watered. It needs a forecast.',
      rules: [
        { ...rain, when: 'last', minutes: 24 * 60 },
        { ...rain, when: 'next', minutes: 12 * 60 },
        WET_NOW,
      ],
      match: 'any',
      onAfterMinutes: 0,
      offAfterMinutes: 0,
      ifUnknown: 'off',
    },
    washing: {
      ...protective,
      name: 'Washing in',
      hint: 'Yes means: bring the washing in. It needs a forecast, and is best with one by the minute.',
      rules: [WET_NOW, { ...WET_NOW, when: 'next', minutes: 30 }],
    },
    windows: {
      ...protective,
      name: 'Close the windows',
      hint: 'Yes means: close the windows. They also close when the wind or the rain is not known.',
      rules: [WET_NOW, { ...gusts, ...limit([50, 'km/h'], [30, 'mph']) }],
    },
  };
}
