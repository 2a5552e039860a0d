/** The sky by day, from a light sensor and the height of the sun. */
import { sunHeightAt } from '../model/daylight';
import { clamp } from '../model/numbers';
import type { Site } from '../model/report';
import { MINUTE } from '../model/time';
import { LUX_PER_WATT } from '../model/units';
import { LightGain } from './light-gain';
import type { TimedValue } from './plausibility';
import type { Readings } from './readings';

/** In degrees. With the sun lower than this, the light says little about the clouds. */
const LEAST_HEIGHT_FOR_COVER = 10;
/** With the sun lower than this, its beam never reaches the 120 W/m² that count as sunshine. */
const LEAST_HEIGHT_FOR_SUNSHINE = 3;
/** The sun shines when the light is above this share of a clear sky's. */
const SUNNY_FROM = 0.7;
/** Most clear hours are duller than the brightest, from which the gain is learned. */
const USUAL_CLEARNESS = 0.93;
/** Cover is judged over about this long, so that one cloud before the sun is not an overcast sky. */
const SMOOTHING = 5 * MINUTE;

/** In W/m² on level ground (Haurwitz, 1945). */
function clearSkyLight(height: number): number {
  const sine = Math.sin((height * Math.PI) / 180);
  return 1098 * sine * Math.exp(-0.057 / sine);
}

/** In W/m². */
export function lightIn(readings: Readings): TimedValue | undefined {
  const [watts, lux] = [readings.get('solarRadiation'), readings.get('illuminance')];
  return lux && (!watts || (lux.isChosen && !watts.isChosen))
    ? { value: lux.value / LUX_PER_WATT, time: lux.time }
    : watts;
}

export class SkyEstimator {
  readonly gain = new LightGain();
  /** The ratios are of measured light to that of a clear sky. */
  private last: (TimedValue & { height: number; ratio: number; smoothed: number }) | null = null;

  constructor(private readonly position: Omit<Site, 'timeZone'>) {}

  /** `cover` is in per cent. `height` is the sun's now. */
  estimate(
    light: TimedValue | undefined,
    height: number | null,
  ): { cover: number | null; sunny: boolean | null } {
    if (light) this.note(light);
    const { last } = this;
    if (height !== null && height < LEAST_HEIGHT_FOR_SUNSHINE) return { cover: null, sunny: false };
    if (height === null || !light || !last) return { cover: null, sunny: null };
    const gain = this.gain.value;
    // Kasten and Czeplak (1980) found that cover dims the light by 0.75 times its 3.4th power.
    const dimming = clamp((1 - last.smoothed / gain / USUAL_CLEARNESS) / 0.75, 0, 1);
    return {
      cover: Math.min(height, last.height) >= LEAST_HEIGHT_FOR_COVER ? 100 * dimming ** (1 / 3.4) : null,
      sunny: last.ratio / gain > SUNNY_FROM,
    };
  }

  private note({ value, time }: TimedValue): void {
    const { last } = this;
    if (last?.time === time && last.value === value) return;
    const height = sunHeightAt(time, this.position);
    this.last = null;
    if (height === null || height < LEAST_HEIGHT_FOR_SUNSHINE) return;
    const ratio = value / clearSkyLight(height);
    const kept = last && time > last.time ? Math.exp((last.time - time) / SMOOTHING) : 0;
    const smoothed = ratio + kept * ((last?.smoothed ?? ratio) - ratio);
    this.last = { value, time, height, ratio, smoothed };
    if (height >= LEAST_HEIGHT_FOR_COVER) this.gain.note(smoothed, time);
  }
}
