import { greatestOf } from '../tools/field-map';
import type { Entry } from '../tools/provider';
import { switchOf } from '../tools/values';

/** A gauge's values. Its `precipitation` is the month's, and only shows whether the gauge is in use. */
export type Gauge = Pick<
  Entry,
  'precipitation' | 'precipitationRate' | 'precipitationToday' | 'precipitationTotal'
>;

const hasCaughtRain = ({ precipitation, precipitationRate, precipitationToday }: Gauge): boolean =>
  Boolean(precipitation || precipitationRate || precipitationToday);

/**
 * A station may have a bucket and a piezo gauge, and goes on sending the values of one that is out of use. Of two
 * in use the higher counter is taken, so that the choice does not change with each shower. That may be
 * the half-blocked one, so today's rain is the higher of the two, and the average goes by whichever gains more.
 */
export function rainOf(gauges: readonly Gauge[], wetBit?: unknown): Entry {
  const inUse = gauges.some(hasCaughtRain) ? gauges.filter(hasCaughtRain) : gauges;
  return {
    precipitationRate: greatestOf(gauges.map((gauge) => gauge.precipitationRate)),
    precipitationToday: greatestOf(gauges.map((gauge) => gauge.precipitationToday)),
    precipitationTotal: greatestOf(inUse.map((gauge) => gauge.precipitationTotal)),
    flags: { precipitating: switchOf(wetBit) },
  };
}
