import { expect, test } from 'vitest';
import { metar } from '../fixtures';
import { read, refusal } from '../reading';

const observed = (groups) => read(`XAAA 101150Z ${groups}`);

test.each(
  [metar, metar.toLowerCase(), `2026/03/10 11:50\n${metar}=\n`, [{ rawOb: metar }]].map((each) => [each]),
)('reads a report (%#)', (input) => {
  expect(read(input)).toMatchObject({
    code: 'light_rain_showers',
    flags: { raining: true, fog: true, thunder: false },
    source: 'metar/XAAA',
    time: '2026-03-10T11:50:00.000Z',
    temperature: 8,
    dewPoint: 6,
    humidity: 87,
    pressure: 1003,
    windSpeed: 5.14,
    windGust: 10.29,
    windBearing: 240,
    visibility: 4000,
    warnings: [],
  });
});

test.each([
  ['CAVOK 10/05 Q1020 BECMG -RA', 'Mostly clear'],
  ['9999 FEW020 OVC080 10/05 RERA', 'Overcast'],
  ['10SM CLR 10/05 A3000 RMK TS DSNT', 'Clear'],
  ['+RASN OVC005 01/00', 'Heavy sleet'],
  ['-FZDZ OVC005', 'Freezing drizzle'],
  ['0100 FZFG VV///', 'Freezing fog'],
  ['BCFG NSC', 'Mist'],
  ['TS SCT030CB', 'Thunder'],
  ['+TSRAGR BKN030CB', 'Heavy thunderstorm'],
  ['VCSH SCT030 10/05', 'Chance of rain showers'],
  ['VCTS -RA BKN030', 'Light rain'],
  ['VCFG SCT030', 'Partly cloudy'],
  ['BLSN BKN030', 'Mostly cloudy, windy'],
  ['UP OVC010 M03/M04', 'Sleet'],
  ['+FC BKN010', 'Severe weather'],
  ['AUTO 01005KT //// // ////// 10/05', 'Unknown'],
  ['NIL', 'Unknown'],
])('%s is %s', (groups, text) => {
  expect(observed(groups)).toMatchObject({ text, warnings: [] });
});

test.each([
  ['00000KT', { windSpeed: 0, windBearing: null }],
  ['VRB03MPS', { windSpeed: 3, windBearing: null }],
  ['09036KMH', { windSpeed: 10 }],
  ['090105G130KT', { windSpeed: 54.02, windGust: 66.88 }],
  [
    '/////KT 100V200 1500SE M05/ Q1000 A2950',
    { windSpeed: null, temperature: -5, dewPoint: null, pressure: 1000 },
  ],
  [
    '1 1/2SM M02/M03 A3000 RMK AO2 T10171028',
    { visibility: 2414, temperature: -1.7, dewPoint: -2.8, pressure: 1015.92 },
  ],
  ['9999 R09/0400 12/10', { visibility: 10_000, temperature: 12 }],
])('measures %s', (groups, values) => {
  expect(observed(groups)).toMatchObject(values);
});

test.each([
  ['312350Z', '2026-01-01T00:10:00Z', '2025-12-31T23:50:00.000Z'],
  ['301200Z', '2026-03-01T00:00:00Z', '2026-01-30T12:00:00.000Z'],
  ['010000Z', '2026-03-31T23:58:00Z', '2026-04-01T00:00:00.000Z'],
])('%s at %s is %s', (stamp, now, time) => {
  expect(read(`XAAA ${stamp} CAVOK`, { now }).time).toBe(time);
});

test("takes one airport's newest report from a bulletin", () => {
  const bulletin =
    'SAXX99 XAAA 101200\nMETAR\nXAAA 101120Z FG=\nXBBB 101150Z 01005KT\r\n  -SN OVC010=\nXAAA 101150Z SKC=\nTAF XAAA 101200Z 1012/1112 +RA=';
  expect(read(bulletin)).toMatchObject({ code: 'clear', warnings: [expect.stringContaining('sensorId')] });
  expect(read(bulletin, { sensorId: 'xbbb' })).toMatchObject({ code: 'light_snow', warnings: [] });
});

test('refuses a TAF, and a time that does not exist', () => {
  expect(refusal('XAAA 101100Z 1012/1112 24010KT RA')).toMatch(/TAF/);
  expect(refusal('XAAA 102560Z RA')).toMatch(/does not exist/);
});

test('what follows a colour state is a trend', () => {
  expect(observed('9999 FEW020 10/05 Q1003 WHT 4000 RA BKN008').text).toBe('A few clouds');
});

test.each([
  ['1/16SM', 101],
  ['20KM', 20_000],
])('reads the visibility %s', (group, metres) => {
  expect(observed(`24010KT ${group} OVC010`).visibility).toBe(metres);
});

test.each([
  ['-VCTSRA', 'Light rain'],
  ['+VCTSSN', 'Heavy snow'],
  ['VCTSRA BR', 'Rain'],
])('what is joined to thunder in the vicinity falls at the airport: %s', (group, text) => {
  expect(read(`XAAA 101150Z AUTO 20005KT 4SM ${group} OVC020 01/01 A2990`)).toMatchObject({
    text,
    flags: { precipitating: true, thunder: false },
  });
});
