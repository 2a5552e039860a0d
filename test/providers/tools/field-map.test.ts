import { expect, it, vi } from 'vitest';
import { fieldReader, greatestOf, inUnits, sumOf } from '../../../src/providers/tools/field-map';

it('takes the first path that holds a value, zero included', () => {
  const read = fieldReader({ temperature: ['missing', 'blank', 'air.now', 'other'] });
  expect(read({ blank: '', air: { now: 0 }, other: 5 })).toEqual({ temperature: 0 });
});

it('has no key for what is absent', () => {
  expect(fieldReader({ humidity: 'rh', high: 'a.b' })({ rh: -999, a: 1 })).toStrictEqual({});
});

it('lets the unit of a path win over that of the payload', () => {
  const read = fieldReader({ windSpeed: { kph: 'km/h' }, windGust: 'gust', windBearing: 'from' });
  const values = read({ kph: 36, gust: 100, from: 'E' }, inUnits({ speed: 'mph' }, {}));
  expect(values).toEqual({ windSpeed: 10, windGust: 44.704, windBearing: 90 });
});

it('warns of units only where a value was lost for want of them', () => {
  const context = { warnOfUnits: vi.fn() };
  const read = (row) => fieldReader({ temperature: 't' })(row, inUnits({ temperature: null }, context));
  expect([read({ t: '' }), read({ t: '7 °C' })]).toEqual([{}, { temperature: 7 }]);
  expect(context.warnOfUnits).not.toHaveBeenCalled();
  expect(read({ t: 7 })).toEqual({});
  expect(context.warnOfUnits).toHaveBeenCalledOnce();
});

it('adds and compares only what is known', () => {
  expect([sumOf([1, null, 2]), sumOf([undefined]), greatestOf([-2, null, -1]), greatestOf([])]).toEqual([
    3,
    null,
    -1,
    null,
  ]);
});
