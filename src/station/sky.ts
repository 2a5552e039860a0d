/** The sky by day, from a light sensor and the height of the sun. */
import { sunHeightAt } from '../model/daylight';
import type { Site } from '../model/report';
import { MINUTE } from '../model/time';
import { LUX_PER_WATT } from '../model/units';
import { LightGain } from './light-gain';
import type { Timed } from './plausibility';
import type { Readings } from './readings';

/** In degrees. Below the first, light says little of cloud. Below the second, no beam reaches 120 W/m². */
const WELL_UP = 10;
const BARELY_UP = 3;
/** Of the light of a clear sky. */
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
export function lightIn(readings: Readings): Timed | undefined {
  const [watts, lux] = [readings.get('solarRadiation'), readings.get('illuminance')];
  return lux && (!watts || (lux.isNamed && !watts.isNamed))
    ? { value: lux.value / LUX_PER_WATT, time: lux.time }
    : watts;
}

export class Sky {
  readonly gain = new LightGain();
  /** The ratios are of measured light to that of a clear sky. */
  private last: (Timed & { height: number; ratio: number; smoothed: number }) | null = null;

  constructor(private readonly position: Omit<Site, 'timeZone'>) {}

  /** `cover` is in per cent. `height` is the sun's now. */
  look(light: Timed | undefined, height: number | null): { cover: number | null; sunny: boolean | null } {
    if (light) this.note(light);
    const { last } = this;
    if (height !== null && height < BARELY_UP) return { cover: null, sunny: false };
    if (height === null || !light || !last) return { cover: null, sunny: null };
    const gain = this.gain.value;
    // Kasten and Czeplak (1980) found that cover dims the light by 0.75 times its 3.4th power.
    const dimming = Math.min(Math.max((1 - last.smoothed / gain / USUAL_CLEARNESS) / 0.75, 0), 1);
    return {
      cover: Math.min(height, last.height) >= WELL_UP ? 100 * dimming ** (1 / 3.4) : null,
      sunny: last.ratio / gain > SUNNY_FROM,
    };
  }

  private note({ value, time }: Timed): void {
    const { last } = this;
    if (last?.time === time && last.value === value) return;
    const height = sunHeightAt(time, this.position);
    this.last = null;
    if (height === null || height < BARELY_UP) return;
    const ratio = value / clearSkyLight(height);
    const kept = last && time > last.time ? Math.exp((last.time - time) / SMOOTHING) : 0;
    const smoothed = ratio + kept * ((last?.smoothed ?? ratio) - ratio);
    this.last = { value, time, height, ratio, smoothed };
    if (height >= WELL_UP) this.gain.note(smoothed, time);
  }
}
