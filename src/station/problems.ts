import { explain, remedyIn } from '../model/explain';
import { isMeasurementName, specOf } from '../model/measurements';
import { MINUTE } from '../model/time';
import { round } from '../model/units';
import { shownTopic } from './message';
import type { SensorRow } from './rows';
import type { Sensor } from './sensor';

/** Something that is wrong with a sensor: it is silent, stuck or unavailable, or a value of it was left out. */
export interface SensorProblem {
  /** A few words for a status. */
  readonly summary: string;
  readonly warning: string;
}

export function problemsOf(sensor: Sensor, now: number): SensorProblem[] {
  const { name, maxAge } = sensor;
  const problems: SensorProblem[] = [];
  const silent: string[] = [];
  for (const [field, held] of sensor.held) {
    const health = sensor.healthOf(field, held, now);
    if (health === 'silent') silent.push(field);
    if (health === 'unavailable')
      return [
        {
          summary: `${name} is unavailable`,
          warning: explain(`A sensor is unavailable: ${name}.`, 'Check the device.'),
        },
      ];
    if (health !== 'stuck') continue;
    problems.push({
      summary: `${name} is stuck`,
      warning: explain(
        `A sensor is stuck: ${name}.`,
        'Check the device.',
        `Its ${field} has not changed for far too long.`,
      ),
    });
  }
  if (silent.length > 0) problems.push(silentProblem(name, silent.join(', '), maxAge));
  for (const warning of sensor.warnings)
    problems.push({
      summary: `${name}: ${remedyIn(warning)}`,
      warning: `${warning} The sensor is ${name}.`,
    });
  return problems;
}

function silentProblem(name: string, what: string, maxAge: number): SensorProblem {
  return {
    summary: `${name} is silent`,
    warning: explain(
      `A sensor is silent: ${name}.`,
      'Check its battery and link.',
      `It has sent no ${what} for over ${round(maxAge / MINUTE, 1)} minutes, or its clock is behind.`,
    ),
  };
}

/** For a row that no message has matched yet. Rain and lightning sensors are exempt, as they may have had nothing to say. */
export function neverHeardProblem({ topic, field }: SensorRow, maxAge: number): SensorProblem | null {
  const mayBeQuiet =
    field !== undefined && (!isMeasurementName(field) || specOf(field).maxAgeMinutes !== undefined);
  return mayBeQuiet || topic === '#' ? null : silentProblem(shownTopic(topic), field ?? 'weather', maxAge);
}
