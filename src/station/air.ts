/** What follows from a thermometer, a hygrometer, an anemometer and a barometer. In a Report's units. */

/** By Magnus's formula. */
export function dewPointOf(temperature: number, humidity: number): number {
  const gamma = Math.log(humidity / 100) + (17.62 * temperature) / (243.12 + temperature);
  return (243.12 * gamma) / (17.62 - gamma);
}

/** In °C. Wind chill is defined up to the first, and the heat index from the second. */
export const CHILL_UP_TO = 10;
export const HEAT_FROM = 26.7;
/** In km/h. */
const LEAST_CHILLING_WIND = 4.8;

/** The North American index of 2001. */
export function windChillOf(temperature: number, windSpeed: number): number {
  const speed = windSpeed * 3.6;
  if (speed < LEAST_CHILLING_WIND) return temperature;
  const chill = 13.12 + 0.6215 * temperature + (0.3965 * temperature - 11.37) * speed ** 0.16;
  return Math.min(chill, temperature);
}

/** Rothfusz's regression, as the US National Weather Service uses it. */
export function heatIndexOf(t: number, h: number): number {
  return (
    -8.784695 +
    1.611394 * t +
    2.338549 * h -
    0.146116 * t * h -
    0.012308094 * t * t -
    0.016424828 * h * h +
    0.002211732 * t * t * h +
    0.00072546 * t * h * h -
    0.000003582 * t * t * h * h
  );
}

/** In °C for each metre. */
const LAPSE_RATE = 0.0065;

/** With no thermometer, the air is taken to be that of the standard atmosphere. */
export function seaLevelPressureOf(pressure: number, elevation: number, temperature: number | null): number {
  const cooling = LAPSE_RATE * elevation;
  return pressure * (1 - cooling / ((temperature ?? 15 - cooling) + cooling + 273.15)) ** -5.257;
}
