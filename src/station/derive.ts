/** Adds the measurements that follow from others. Each is as old as the oldest that it follows from. */
import { CHILL_UP_TO, dewPointOf, HEAT_FROM, heatIndexOf, seaLevelPressureOf, windChillOf } from './air';
import type { FieldReading, Readings } from './readings';
import type { SensorField } from './rows';

/** In hPa. Higher pressure at sea level is known only from the Siberian winter. */
const HIGHEST_PRESSURE = 1070;

/** Gives a warning where the elevation is at odds with the barometer. */
export function derive(readings: Readings, elevation: number | null): string | null {
  const temperature = readings.get('temperature');
  const humidity = readings.get('humidity');
  const wind = readings.get('windSpeed');

  function fill(field: SensorField, value: number, ...from: FieldReading[]): void {
    const own = readings.get(field);
    // A station's own dew point is that of its own thermometer, not of one that a row chose in its place.
    if (own && (own.isChosen || !from.some(({ isChosen }) => isChosen))) return;
    const time = from.reduce((oldest, reading) => Math.min(oldest, reading.time), Infinity);
    readings.set(field, { value, time, isChosen: false });
  }

  if (temperature) {
    const air = temperature.value;
    if (humidity?.value) fill('dewPoint', dewPointOf(air, humidity.value), temperature, humidity);
    if (air <= CHILL_UP_TO) {
      if (wind) fill('apparentTemperature', windChillOf(air, wind.value), temperature, wind);
    } else if (air >= HEAT_FROM) {
      if (humidity) fill('apparentTemperature', heatIndexOf(air, humidity.value), temperature, humidity);
    } else if (wind ?? humidity) fill('apparentTemperature', air, temperature);
  }

  const local = readings.get('stationPressure');
  if (!local) return null;
  if (elevation === null) {
    if (!readings.has('pressure')) readings.set('pressure', local);
    return null;
  }
  const reduced = seaLevelPressureOf(local.value, elevation, temperature?.value ?? null);
  if (reduced > HIGHEST_PRESSURE)
    return 'The pressure is too high for the elevation. Check the elevation. If the sensor gives the pressure at sea level, say so in a row.';
  fill('pressure', reduced, local);
  return null;
}
