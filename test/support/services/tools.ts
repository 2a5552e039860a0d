import { HOUR } from '../../../src/model/time';

export const floor = (time, step) => Math.floor(time / step) * step;

/** So many times, a step apart, from the last whole step before `start`. */
export const timesFrom = (start, count, step = HOUR) =>
  Array.from({ length: count }, (_, index) => floor(start, step) + index * step);

export const isNear = (query, latitude, longitude, degrees) =>
  Math.abs(query.get('lat') - latitude) < degrees && Math.abs(query.get('lon') - longitude) < degrees;

export const hasFiveDecimals = (text) => /\.\d{5}/.test(text);
export const isAnonymous = (headers) => !/^node-red-contrib-weather-type\/\d/.test(headers['user-agent']);
export const unknownIn = (query, known) => [...query.keys()].find((name) => !known.includes(name));

/** The rate is in mm/h. */
export type Shower = Record<'from' | 'to' | 'rate', number>;

/** The millimetres that fell in the `length` before `end`. */
export const fallen = ({ from, to, rate }: Shower, end, length) =>
  (Math.max(Math.min(to, end) - Math.max(from, end - length), 0) / HOUR) * rate;
