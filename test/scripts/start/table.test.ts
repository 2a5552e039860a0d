import { describe, expect, test } from 'vitest';
import { readTable } from '../../../scripts/start/table/table';

const read = (content, zone = 'UTC') =>
  readTable(Buffer.from(content), zone).map(({ time, condition }) => [
    new Date(time).toISOString(),
    condition,
  ]);

const PLAIN = 'time,condition\n2026-03-04T09:00:00Z,Bewölkt\n2026-03-14T15:30:00Z,"Rain,Fog"\n';
const ROWS = [
  ['2026-03-04T09:00:00.000Z', 'Bewölkt'],
  ['2026-03-14T15:30:00.000Z', 'Rain,Fog'],
];
const timed = (first, second) => `time;condition\n${first};Bewölkt\n${second};Rain,Fog`;

describe('a table reads the same', () => {
  test.each(
    Object.entries({
      'as it is': PLAIN,
      'with a byte-order mark and Windows line ends': `\uFEFF${PLAIN.replaceAll('\n', '\r\n')}`,
      'in UTF-16': Buffer.from(`\uFEFF${PLAIN}`, 'utf16le'),
      'in Windows-1252': Buffer.from(PLAIN, 'latin1'),
      'with tabs': PLAIN.replace(/(?<=time|Z),/g, '\t'),
      'with an unquoted comma': PLAIN.replaceAll('"', ''),
      'with spaces': PLAIN.replace(/(?<=time|Z),/g, ' , '),
      'with a title, comments, empty rows and a total': `Exported,2026-04-01\n\n# note\n${PLAIN},\nTotal,\n`,
      'with its headings repeated': `${PLAIN}time,condition\n`,
      'with no headings': PLAIN.replace(/.*\n/, ''),
      'with headings in another language': PLAIN.replace(/.*/, 'Zeit,Wetter'),
      'newest first': 'time,condition\n2026-03-14 15:30,"Rain,Fog"\n2026-03-04 09:00,Bewölkt',
      'with other columns, and date and time apart':
        'Weather;Temp (°C);Date;Time\nBewölkt;4,5;2026-03-04;9:00\nRain,Fog;6;2026-03-14;15:30',
      'with offsets': timed('2026-03-04T04:00-05:00', '2026-03-14T21:00+05:30'),
      'with seconds since 1970': timed(1772614800, 1773502200),
      'with the day first': timed('04/03/2026 09:00', '14/03/2026 15:30'),
      'with the month first': timed('3/4/2026 9:00 AM', '3/14/2026 3:30 PM'),
      'with dots': timed('4.3.2026 09:00', '14.3.2026 15:30'),
      'with the months in words': timed('4 Mar 2026 09:00', 'March 14, 2026 3:30 p.m.'),
    }),
  )('%s', (_, content) => {
    expect(read(content)).toEqual(ROWS);
  });
});

test('a time with no offset is local', () => {
  expect(read(timed('2026-03-04 12:00 AM', '2026-03-14 12:00 PM'), 'America/New_York')).toEqual([
    ['2026-03-04T05:00:00.000Z', 'Bewölkt'],
    ['2026-03-14T16:00:00.000Z', 'Rain,Fog'],
  ]);
});

test('a row knows its line in the file', () => {
  expect(readTable(Buffer.from(`Title\n\n${PLAIN}`), 'UTC').map(({ line }) => line)).toEqual([4, 5]);
});

test.each([
  [
    timed('03/03/2026 09:00', '03/04/2026 10:00'),
    /^Line 3: "03\/04\/2026 10:00" could have the day.*year first/,
  ],
  [timed('14/03/2026 09:00', '03/15/2026 10:00'), /^Line 2: "14\/03\/2026 09:00" could have the day/],
  [
    timed('14/03/26 09:00', '15/03/26 10:00'),
    /^Line 2: "14\/03\/26 09:00" does not show which part is the year/,
  ],
  [timed('2026-02-28 09:00', '2026-02-30 09:00'), /^Line 3: "2026-02-30 09:00" is not a date and time/],
  [timed('46085.375', '46095.6'), /^Line 2: "46085.375" is not a date and time/],
  [timed('2026-02-28 09:00', ''), /^Line 3: "" is not a date and time/],
  ['time,condition\n2026-03-04 09:00,"Rain\n', /Close the quote/],
  ['when,sky,wind\n2026-03-04 09:00,Rain,Calm', /Head two of its columns "time" and "condition"/],
  ['time,condition\n', /no rows/],
  ['', /No times and conditions/],
  ['PK\x03\x04', /Save it as CSV/],
])('refuses %j', (content, message) => {
  expect(() => read(content)).toThrow(message);
});
