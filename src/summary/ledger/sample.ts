import { FLAG_NAMES } from '../../model/flags';
import { MEASUREMENT_NAMES } from '../../model/measurements';
import type { FieldName, Observation, Report } from '../../model/report';
import { toTime } from '../../model/time';

/** An Observation on its way into a source's logs. */
export interface Sample {
  readonly observation: Observation;
  readonly time: number;
  /** It holds all that its source knows, as a station's Report does, so a null in it ends that field. */
  readonly isComplete: boolean;
  timeOf(field: FieldName): number;
}

export function sampleOf(
  observation: Observation & Partial<Pick<Report, 'fieldTimes'>>,
  time: number,
): Sample {
  const { fieldTimes } = observation;
  const timeOf = (field: FieldName): number => {
    const own = fieldTimes?.[field];
    return own === undefined ? time : Math.min(toTime(own), time);
  };
  return { observation, time, isComplete: Boolean(fieldTimes), timeOf };
}

/** When the newest field was measured; null if it knows none. `severe` alone may come from an alert. */
export function observedAt(sample: Sample): number | null {
  const { observation } = sample;
  if (!sample.isComplete && observation.condition !== null) return sample.time;
  let newest = observation.condition === null ? -Infinity : sample.timeOf('condition');
  for (const name of MEASUREMENT_NAMES) {
    if (observation[name] !== null) newest = Math.max(newest, sample.timeOf(name));
  }
  for (const name of FLAG_NAMES) {
    if (observation.flags[name] !== null && name !== 'severe') newest = Math.max(newest, sample.timeOf(name));
  }
  return newest === -Infinity ? null : newest;
}
