import { ELEVATIONS, readRow, type SensorRow } from '../../src/station/rows';
import {
  choice,
  commonSettings,
  type ConfigOf,
  number,
  POSITION,
  rows,
  text,
  timeZone,
} from '../shared/settings';
import { STATUS_UNIT } from '../shared/units';

/** Followed by the node's id, this is where the form asks what the node has seen. */
export const SEEN_ROUTE = 'weather-type/station/seen';

function validRow(raw: unknown): SensorRow | undefined {
  const row = readRow(raw);
  return typeof row === 'string' ? undefined : row;
}

export const SETTINGS = {
  ...commonSettings(1),
  sensors: rows('Sensors', 'rows with a topic, a fitting unit, and an age above 0 or none', validRow),
  maxAgeMinutes: number('Maximum age', 120, { min: 0.01, max: 525_600 }),
  ...POSITION,
  elevation: number('Elevation', null, ELEVATIONS),
  timeZone: timeZone('Time zone'),
  units: choice('Units', ['', 'metric', 'imperial']),
  sensorId: text('Sensor id'),
  source: text('Source name'),
  ...STATUS_UNIT,
};

export type StationConfig = ConfigOf<typeof SETTINGS>;
