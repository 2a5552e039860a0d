import { expect, it } from 'vitest';
import * as replies from './replies/met-norway';
import { column, read } from './support';

it('takes the present from the step that holds now', () => {
  expect(read(replies.metNorway)).toMatchObject({
    code: 'clear',
    isDay: false,
    temperature: -2,
    latitude: 78.2,
    longitude: 15.6,
  });
});

it('reads the period that reaches to the next step, and only that far', () => {
  const { hourly } = read(replies.metNorway).forecast;
  expect(column(hourly, 'code')).toEqual(['clear', 'heavy_snow', 'heavy_sleet', 'unknown']);
  expect(column(hourly, 'precipitation')).toEqual([0, 5, 3, null]);
});
