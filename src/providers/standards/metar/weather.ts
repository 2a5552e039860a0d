import type { IMetar, IWeatherCondition } from 'metar-taf-parser';
import type { Weather } from '../../../model/condition';
import { LIKELIHOOD, type PrecipitationKind, type Sky, type Traits } from '../../../model/traits';
import { weatherOf } from '../../tools/code-table';

/** The most covered first. VV is a sky that cannot be seen; CAVOK and NSC allow high cloud. */
const SKIES: readonly (readonly [RegExp, Sky])[] = [
  [/\b(?:OVC|VV)[\d/]/, 'overcast'],
  [/\bBKN/, 'mostly-cloudy'],
  [/\bSCT/, 'partly-cloudy'],
  [/\bFEW/, 'few-clouds'],
  [/\b(?:CAVOK|NSC)\b/, 'mostly-clear'],
  [/\b(?:SKC|CLR|NCD)\b/, 'clear'],
];

/** Of two that fall together the first is named, but for rain with snow. */
const FALLING: readonly (readonly [string, PrecipitationKind])[] = [
  ['GR', 'hail'],
  ['GS', 'hail'],
  ['PL', 'sleet'],
  ['SN', 'snow'],
  ['RA', 'rain'],
  ['SG', 'flurries'],
  ['DZ', 'drizzle'],
  ['IC', 'flurries'],
];

const DUST: Traits = { aerosol: 'dust' };
/** Where two disagree, the later wins. */
const OTHERS: Readonly<Record<string, Traits>> = {
  HZ: { aerosol: 'haze' },
  DU: DUST,
  SA: DUST,
  PO: DUST,
  FU: { aerosol: 'smoke' },
  VA: { aerosol: 'dust', severe: true },
  DS: { ...DUST, windy: true },
  SS: { ...DUST, windy: true },
  BR: { fog: 'mist' },
  FG: { fog: 'fog' },
  SQ: { windy: true },
  FC: { severe: true },
};

/** In °C. Below it, precipitation of unknown kind is not taken for rain. */
const THAW = 2;

const isAny = (value: string | undefined, ...choices: string[]): boolean => choices.includes(value ?? '');
const has = ({ phenomenons }: IWeatherCondition, ...wanted: string[]): boolean =>
  phenomenons.some((each) => isAny(each, ...wanted));

/** `body` is the report without its trends and remarks. Null if it says nothing of weather or sky. */
export function weatherIn(metar: IMetar, body: string): Weather | null {
  const here = metar.weatherConditions.filter(({ intensity }) => !isAny(intensity, 'VC'));
  const nearby = metar.weatherConditions.filter(({ intensity }) => isAny(intensity, 'VC'));
  const sky = SKIES.find(([pattern]) => pattern.test(body))?.[1];
  const falling = fallingTraits(here, metar) ?? nearbyTraits(nearby, metar);
  const traits: Traits = { ...(sky && { sky }), ...otherTraits(here), ...falling };
  if (here.some(({ descriptive }) => isAny(descriptive, 'FZ'))) traits.freezing = true;
  return Object.keys(traits).length > 0 ? weatherOf(traits) : null;
}

function fallingTraits(groups: readonly IWeatherCondition[], { temperature = THAW }: IMetar): Traits | null {
  // Snow that blows or drifts is not falling.
  const falls = groups.filter(
    (group) => !isAny(group.descriptive, 'BL', 'DR') && has(group, 'UP', ...FALLING.map(([code]) => code)),
  );
  const thunder = groups.some(({ descriptive }) => isAny(descriptive, 'TS'));
  const [main] = falls;
  if (!main) return thunder ? { thunder } : null;
  const isFalling = (...codes: string[]): boolean => falls.some((group) => has(group, ...codes));
  const unknown = temperature >= THAW || isAny(main.descriptive, 'FZ') ? 'rain' : 'sleet';
  const named = FALLING.find(([code]) => isFalling(code))?.[1] ?? unknown;
  return {
    thunder,
    precipitation: named === 'snow' && isFalling('RA', 'DZ') ? 'sleet' : named,
    intensity: isAny(main.intensity, '-') ? 'light' : isAny(main.intensity, '+') ? 'heavy' : undefined,
    showers: isAny(main.descriptive, 'SH'),
  };
}

/** Only where nothing falls at the airport itself. */
function nearbyTraits(groups: readonly IWeatherCondition[], metar: IMetar): Traits | null {
  const hasShowers = groups.some(({ descriptive }) => isAny(descriptive, 'SH'));
  const precipitation = (metar.temperature ?? THAW) >= THAW ? 'rain' : 'snow';
  const traits =
    fallingTraits(groups, metar) ?? (hasShowers ? ({ precipitation, showers: true } as const) : null);
  return traits && { ...traits, likelihood: LIKELIHOOD.chance };
}

function otherTraits(groups: readonly IWeatherCondition[]): Traits {
  const traits: Traits = {};
  for (const [code, meaning] of Object.entries(OTHERS)) {
    const found = groups.filter((group) => has(group, code));
    if (found.length === 0) continue;
    // Fog that is shallow or in patches leaves the view open.
    const isThin = code === 'FG' && found.every(({ descriptive }) => isAny(descriptive, 'MI', 'BC', 'PR'));
    Object.assign(traits, isThin ? OTHERS.BR : meaning);
  }
  if (groups.some(({ descriptive }) => isAny(descriptive, 'BL'))) traits.windy = true;
  if (groups.some((group) => isAny(group.intensity, '+') && has(group, 'DS', 'SS'))) traits.severe = true;
  return traits;
}
