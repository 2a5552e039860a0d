import { brightSky } from './bright-sky';
import { metNorway } from './met-norway';
import { metar } from './metar';
import { nws } from './nws';
import { openMeteo } from './open-meteo';
import type { Service } from './service';

/** The services that need no key, in the order of the form. */
export const SERVICES: readonly Service[] = [openMeteo, metNorway, brightSky, nws, metar];

export const serviceWithId = (wanted: unknown): Service | undefined =>
  SERVICES.find(({ id }) => id === wanted);
