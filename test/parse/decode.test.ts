import { describe, expect, test } from 'vitest';
import { entity, flat } from '../providers/fixtures';
import { read, refusal } from '../providers/reading';

const utf16 = (text) => Buffer.from(text, 'utf16le');

const WRAPPINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16LE with no mark': utf16,
  'UTF-16BE with no mark': (text) => utf16(text).swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  'an ArrayBuffer': (text) => new TextEncoder().encode(text).buffer,
  'a Buffer that went through JSON': (text) => JSON.stringify(Buffer.from(text)),
  'text with a mark': (text) => `\uFEFF${text}`,
  'space and line ends': (text) => `\r\n\u00A0 ${text}\t\r\n`,
  'a closing zero': (text) => `${text}\0`,
  'JSON quotes': (text) => JSON.stringify(text),
  'single quotes': (text) => `' ${text}'`,
  'curly quotes': (text) => `“${text}”`,
  'a message': (text) => ({ payload: Buffer.from(text), topic: 'x' }),
  'a message as JSON': (text) => JSON.stringify({ payload: text }),
  'a message within a message': (text) => ({ payload: { payload: text } }),
};

describe.each(Object.entries(WRAPPINGS))('%s', (_name, wrap) => {
  test.each(['Überwiegend bewölkt', JSON.stringify(flat), JSON.stringify(entity)])(
    'reads as clean text does (%#)',
    (text) => {
      expect(read(wrap(text))).toEqual(read(text));
    },
  );
});

test('Windows-1252 is not Latin-1', () => {
  expect(read(Buffer.from([0x93, ...Buffer.from('fog'), 0x94])).code).toBe('fog');
});

test('UTF-16 that an earlier node took for UTF-8 keeps its units', () => {
  expect(read(utf16(`\uFEFF${JSON.stringify(entity)}`).toString()).temperature).toBe(10);
});

test.each(['condition=light+rain&temperature=7%2C5', '/in?condition=light%20rain&temperature=7.5'])(
  'reads the form %s',
  (text) => {
    expect(read(text)).toMatchObject({ code: 'light_rain', temperature: 7.5 });
  },
);

test('a damaged byte does not turn UTF-8 into Windows-1252', () => {
  const bytes = Buffer.from('{"note": "?", "temperature": "50 °F"}');
  bytes[bytes.indexOf('?')] = 0xff;
  expect(read(bytes).temperature).toBe(10);
});

test('a bare NaN in JSON is a missing value', () => {
  expect(read('{"temperature": NaN, "windSpeed":-inf, "humidity": 50}')).toMatchObject({
    temperature: null,
    windSpeed: null,
    humidity: 50,
  });
});

test('square brackets alone do not make JSON', () => {
  expect(read('[Fog]').code).toBe('fog');
});

test.each([
  ['<!DOCTYPE html><title>Rain</title>', /HTML/],
  ['{"condition": "rain", "temper', /cut off/],
  ['[{"condition": "rain"}', /cut off/],
  [Buffer.from([0x1f, 0x8b, 8, 0]), /compressed/],
])('refuses %s', (input, reason) => {
  expect(refusal(input)).toMatch(reason);
});
