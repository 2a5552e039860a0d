import { isMeasurementName, specOf } from '../model/measurements';
import { MINUTE } from '../model/time';
import { round } from '../model/units';
import { shownTopic } from './message';
import type { SensorRow } from './rows';
import type { Sensor } from './sensor';

/** A sensor that is of no use just now, or only of some. */
export interface Trouble {
  /** A few words for a status. */
  readonly summary: string;
  readonly warning: string;
}

export function troublesOf(sensor: Sensor, now: number): Trouble[] {
  const { name, maxAge } = sensor;
  const troubles: Trouble[] = [];
  const silent: string[] = [];
  for (const [field, held] of sensor.held) {
    const health = sensor.healthOf(field, held, now);
    if (health === 'silent') silent.push(field);
    if (health === 'unavailable')
      return [
        {
          summary: `${name} is unavailable`,
          warning: `${name} says that it has no value. Check the sensor.`,
        },
      ];
    if (health !== 'stuck') continue;
    troubles.push({
      summary: `${name} is stuck`,
      warning: `${name} seems stuck: its ${field} has not changed for far too long. Check the sensor.`,
    });
  }
  if (silent.length > 0) troubles.push(silence(name, silent.join(', '), maxAge));
  for (const warning of sensor.warnings)
    troubles.push({
      summary: `${name}: ${warning.split(/(?<=\.) /).at(-1)}`,
      warning: `${name}: ${warning}`,
    });
  return troubles;
}

function silence(name: string, what: string, maxAge: number): Trouble {
  return {
    summary: `${name} is silent`,
    warning: `${name} is silent. Check its battery and link. It has sent no ${what} for over ${round(maxAge / MINUTE, 1)} minutes.`,
  };
}

/** Of a row that nothing has matched yet. Rain sensors and lightning sensors may have had nothing to say. */
export function unheardTrouble({ topic, field }: SensorRow, maxAge: number): Trouble | null {
  const mayBeQuiet =
    field !== undefined && (!isMeasurementName(field) || specOf(field).maxAgeMinutes !== undefined);
  return mayBeQuiet || topic === '#' ? null : silence(shownTopic(topic), field ?? 'weather', maxAge);
}
