import { describe, expect, test } from 'vitest';
import { NOW, read, refusal } from './reading';

const iso = (hours) => new Date(Date.parse(NOW) + hours * 3_600_000).toISOString();
const unix = (hours) => Date.parse(iso(hours)) / 1000;
const events = ({ alerts }) => alerts.map(({ event }) => event);

const nwsAlert = (fields) => ({
  event: 'Ice Storm Warning',
  severity: 'Severe',
  status: 'Actual',
  messageType: 'Alert',
  effective: iso(-3),
  onset: iso(-1),
  expires: iso(1),
  ends: iso(2),
  ...fields,
});
const nws = (...rows) => ({
  title: 'Current watches, warnings, and advisories for 40 N, 90 W',
  features: rows.map((fields) => ({ properties: nwsAlert(fields) })),
});
const oneCall = (blocks) => ({
  lat: 40,
  lon: -90,
  timezone: 'America/Chicago',
  timezone_offset: -18_000,
  ...blocks,
});
const info = (fields, level = '3; orange; Severe') => ({
  event: 'Ice Storm Warning',
  severity: 'Severe',
  language: 'en-GB',
  onset: iso(-1),
  expires: iso(2),
  area: [{ areaDesc: 'Kreis Düren', geocode: [{ value: 'DE101' }] }],
  parameter: [{ valueName: 'awareness_level', value: level }],
  ...fields,
});
const meteoAlarm = (...alerts) => ({
  warnings: alerts.map((alert) => ({ alert: { status: 'Actual', ...alert } })),
});

const event = 'Ice Storm Warning';
const REPLIES = {
  NWS: (some) => (some ? nws({}) : nws()),
  'NWS as JSON-LD': (some) => ({ title: nws().title, '@graph': some ? [nwsAlert({})] : [] }),
  'Bright Sky': (some) => ({
    alerts: some
      ? [
          {
            status: 'actual',
            event_en: event,
            event_de: 'EIS',
            severity: 'severe',
            onset: iso(-1),
            expires: iso(2),
          },
        ]
      : [],
    location: { warn_cell_id: 1 },
  }),
  MetAlerts: (some) => ({
    lastChange: NOW,
    features: some
      ? [
          {
            properties: { eventAwarenessName: event, severity: 'Severe' },
            when: { interval: [iso(-1), iso(2)] },
          },
        ]
      : [],
  }),
  MeteoAlarm: (some) =>
    some ? meteoAlarm({ info: [info({ language: 'de-DE', event: 'EIS' }), info({})] }) : meteoAlarm(),
  OpenWeatherMap: (some) => oneCall(some && { alerts: [{ event, start: unix(-1), end: unix(2) }] }),
  WeatherAPI: (some) => ({
    location: { tz_id: 'UTC' },
    alerts: { alert: some ? [{ event, severity: 'Severe', effective: iso(-1), expires: iso(2) }] : [] },
  }),
  'Pirate Weather': (some) => ({
    latitude: 40,
    offset: -5,
    alerts: some ? [{ title: event, severity: 'Severe', time: unix(-1), expires: unix(2) }] : [],
  }),
  'Visual Crossing': (some) => ({
    queryCost: 1,
    alerts: some ? [{ event, onsetEpoch: unix(-1), endsEpoch: unix(2) }] : [],
  }),
  'a flat object': (some) => ({
    alerts: some ? [{ event, severity: 'severe', from: iso(-1), to: iso(2) }] : [],
  }),
};

describe.each(Object.entries(REPLIES))('%s', (name, reply) => {
  const options = name === 'MeteoAlarm' ? { area: 'duren' } : {};

  test('an alert in force sets only the severe flag', () => {
    const report = read(reply(true), options);
    expect(report).toMatchObject({
      code: 'unknown',
      alerts: [{ event, from: iso(-1), to: iso(2) }],
      warnings: [],
    });
    expect(Object.entries(report.flags).filter(([, value]) => value !== null)).toEqual([['severe', true]]);
    expect(read(JSON.stringify(report))).toEqual(report);
  });

  test('it is listed before it begins, and not once it is over', () => {
    expect(read(reply(true), { ...options, now: iso(-2) })).toMatchObject({
      alerts: [{ event }],
      flags: { severe: false },
    });
    expect(read(reply(true), { ...options, now: iso(2) })).toMatchObject({
      alerts: [],
      flags: { severe: false },
    });
  });

  test('an empty list is told from no list', () => {
    expect(read(reply(false), options)).toMatchObject({ alerts: [], alertsTime: NOW });
  });
});

test('a message without a list says nothing of alerts', () => {
  expect(read('rain').alertsTime).toBeNull();
  expect(read(oneCall({ minutely: [{ dt: unix(0), precipitation: 0 }] })).alertsTime).toBeNull();
});

test('tests, cancellations, repeats and replaced messages are not listed', () => {
  const reply = nws(
    { event: 'A', status: 'Test' },
    { event: 'B', messageType: 'Cancel' },
    { event: 'C', id: 'c' },
    { event: 'D', messageType: 'Update', references: [{ identifier: 'c' }] },
    { event: 'D' },
  );
  expect(events(read(reply))).toEqual(['D']);
});

test('a message that expires before its event begins gives no end', () => {
  expect(read(nws({ onset: iso(3), ends: null })).alerts).toMatchObject([{ from: iso(3), to: null }]);
});

test.each([
  ['Tornado Watch', 'extreme', false],
  ['Flood Warning', 'moderate', false],
  ['Flood Warning', 'SEVERE', true],
  ['Tornado Warning', 'Unknown', true],
  ['Severe Thunderstorm Warning', null, true],
  ['Orange Wind Warning', null, true],
  ['Severe Weather Statement', null, false],
  ['Yellow warning of extreme heat', null, false],
  ['wind gusts', null, false],
])('%s of severity %s is severe: %s', (name, severity, expected) => {
  expect(read({ condition: 'cloudy', alerts: [{ event: name, severity }] }).flags.severe).toBe(expected);
});

describe('a feed for a whole country', () => {
  const feed = meteoAlarm(
    { info: [info({ language: 'de-DE', event: 'EIS' }), info({})] },
    { info: [info({ event: 'Gale', severity: 'Moderate', area: [{ areaDesc: 'Stadt Bonn' }] })] },
    { info: [info({ event: 'Nothing', severity: 'Minor' }, '1; green; Minor')] },
    { identifier: 'old', info: [info({ event: 'Lifted' })] },
    { msgType: 'Cancel', references: `dwd,old,${NOW}`, info: [info({ event: 'Lifted' })] },
  );

  test('sets no flag without an area, and says so', () => {
    expect(read(feed)).toMatchObject({
      alerts: [
        { event, area: 'Kreis Düren' },
        { event: 'Gale', area: 'Stadt Bonn' },
      ],
      flags: { severe: null },
      warnings: [expect.stringContaining('Set area')],
    });
  });

  test('gives the alerts of the areas that are set, by name or code', () => {
    expect(read(feed, { area: 'Bonn' })).toMatchObject({
      alerts: [{ event: 'Gale' }],
      flags: { severe: false },
    });
    expect(events(read(feed, { area: 'de101, Bonn', language: 'de' }))).toEqual(['EIS', 'Gale']);
    expect(events(read(feed, { area: 'Bon' }))).toEqual([]);
  });

  test('is so too from Bright Sky without a position', () => {
    expect(read({ alerts: REPLIES['Bright Sky'](true).alerts }).flags.severe).toBeNull();
  });
});

test('text is one bounded line, and of too many alerts the gravest stay', () => {
  const [{ event: text }] = read({ alerts: [{ event: `<b>Gale</b>\n\0${'🌀'.repeat(200)}` }] }).alerts;
  expect(text).toBe(`<b>Gale</b> ${'🌀'.repeat(53)}…`);
  const many = Array.from({ length: 60 }, (_, index) => ({ event: `Fog ${index}`, severity: 'minor' }));
  const report = read({ alerts: [...many, { event, severity: 'extreme' }] });
  expect([report.alerts.length, events(report).at(-1), report.flags.severe]).toEqual([50, event, true]);
});

test('alerts in a form that is not known are not guessed at', () => {
  expect(refusal({ alerts: [{ event, start: unix(-3), end: unix(-2) }] })).toMatch(/not a known kind/);
  expect(read({ temperature: 3, alerts: [{ event, to: 'soon' }] })).toMatchObject({
    alertsTime: null,
    warnings: [expect.stringContaining('An alert was left out')],
  });
});
