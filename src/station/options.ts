import type { Site } from '../model/report';
import { defaultSource } from '../model/source-name';
import type { UnitSystem } from '../model/units';
import { likelyZone } from '../model/zone';
import { checkOptions, type Host, type ParseOptions } from '../parse/options';
import { checkSummaryOptions, type SummarySettings } from '../summary/options';
import { ELEVATIONS, readRow, type SensorRow } from './rows';

export interface StationOptions extends Pick<
  ParseOptions,
  'latitude' | 'longitude' | 'timeZone' | 'sensorId'
> {
  /** With none, everything that is recognised as outdoor weather is read. */
  sensors?: readonly SensorRow[];
  /** How long a measurement holds. A row's own goes first. */
  maxAgeMinutes?: number;
  /** In metres above the sea. */
  elevation?: number;
  /** For values that state no unit. */
  units?: UnitSystem;
  /** The name of the station's Reports. */
  source?: string;
}

export interface StationSettings {
  readonly rows: readonly SensorRow[];
  readonly position: Omit<Site, 'timeZone'>;
  readonly elevation: number | null;
  readonly source: string;
  readonly parse: Pick<ParseOptions, 'units' | 'sensorId' | 'timeZone'>;
  readonly sensorIds: readonly string[];
  readonly summary: SummarySettings;
  readonly host: Host;
}

const EVERYTHING: SensorRow = { topic: '#' };

/** Throws for an invalid option. */
export function checkStationOptions(options: StationOptions, host: Host): StationSettings {
  const { sensors = [], maxAgeMinutes, elevation = null, units, sensorId, timeZone } = options;
  const { latitude, longitude, source, sensorIds } = checkOptions(options, host);
  if (
    elevation !== null &&
    !(typeof elevation === 'number' && elevation >= ELEVATIONS.min && elevation <= ELEVATIONS.max)
  )
    throw new Error(`The elevation setting must be in metres, from ${ELEVATIONS.min} to ${ELEVATIONS.max}.`);
  if (!Array.isArray(sensors))
    throw new Error('The sensors setting must be a list of rows, each with a topic.');
  const rows = sensors.map((raw, index) => {
    const row = readRow(raw);
    if (typeof row === 'string') throw new Error(`Sensor row ${index + 1} ${row}.`);
    return row;
  });
  return {
    rows: rows.length > 0 ? rows : [EVERYTHING],
    position: { latitude, longitude },
    elevation,
    source: source ?? defaultSource('station', null, host.nodeId),
    parse: { units, sensorId, timeZone },
    sensorIds,
    summary: checkSummaryOptions({ maxAgeMinutes, timeZone }),
    host,
  };
}

export function zoneAt({ summary, position, host }: StationSettings, now: number): string | null {
  return summary.timeZone ?? likelyZone(position.longitude, host.timeZone ?? null, now);
}
