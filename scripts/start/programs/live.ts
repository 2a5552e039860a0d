import { at } from '../flow';
import type { Position } from '../options';
import type { Program } from './program';

const POLL_MINUTES = 10;

/** OPEN_METEO_URL names another server, such as a self-hosted one. */
export function live(position: Position): Program {
  const place = `${position.latitude}, ${position.longitude}`;
  const services = [{ id: 'open-meteo', url: process.env.OPEN_METEO_URL }];
  const settings = { ...position, services, intervalMinutes: POLL_MINUTES };
  return {
    title: `Open-Meteo at ${place}`,
    introduction: `Asking Open-Meteo.com (data: CC BY 4.0) about ${place} every ${POLL_MINUTES} minutes.`,
    inputs: [{ id: 'fetch', type: 'weather-fetch', ...settings, ...at(0, 0, 'average') }],
    clock: 'wall',
    windowMinutes: 30,
    hasForecast: true,
    // The node asks by itself.
    play: () => Promise.resolve(),
  };
}
