import { expect, test } from 'vitest';
import { parse } from '../../src';
import * as fixtures from './fixtures';
import { expectToWithstand } from './mutations';
import { NOW, read } from './reading';

const { STATION_KEY: _key, ...payloads } = fixtures;

const SAMPLES = {
  ...payloads,
  message: { payload: 'rainy', data: fixtures.entity, statusCode: 200 },
  report: read(fixtures.flat),
  form: new URLSearchParams(fixtures.ecowitt).toString(),
  json: JSON.stringify(fixtures.flat),
};

test.each(Object.entries(SAMPLES))('withstands mutations of %s', (_name, sample) => {
  expect(parse(sample, { now: NOW }).ok).toBe(true);
  expectToWithstand(sample, { now: NOW }, 300);
});
