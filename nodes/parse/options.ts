import type { ParseOptions } from '../../src/parse/options';
import type { ParseConfig } from './config';

export function optionsOf(config: ParseConfig): ParseOptions {
  const { provider, source, sensorId, area, timeZone } = config;
  return {
    provider,
    source,
    sensorId,
    area,
    timeZone,
    units: config.units || undefined,
    language: config.language || undefined,
    latitude: config.latitude ?? undefined,
    longitude: config.longitude ?? undefined,
    overrides: Object.fromEntries(config.overrides.map(({ match, code }) => [match, code])),
  };
}
