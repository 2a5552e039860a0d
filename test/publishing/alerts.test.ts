import { expect, test } from 'vitest';
import { parse, summarize } from '../../src';
import { at, iso, publisherOf } from './support';

const read = (minute, fields, source = 'service') => parse({ source, ...fields }, { now: iso(minute) }).val;
const GALE = { event: 'Gale "Ada" <b>', severity: 'severe', from: iso(10), to: iso(30) };

function place(settings = {}, host = {}) {
  const { groups, retained, deliver, take } = publisherOf({ location: 'garden', ...settings }, host);
  return {
    send: (minute, fields, source) => take(read(minute, fields, source), at(minute)),
    take,
    /** The topics by their ends, once time has passed as the node would let it. */
    topicsAt: (minute) => {
      while (groups.nextTickAt <= at(minute)) {
        const now = groups.nextTickAt;
        deliver(groups.tick(now), now);
      }
      return Object.fromEntries(
        Object.entries(retained).map(([topic, text]) => [topic.replace('weather/garden/', ''), text]),
      );
    },
  };
}

test('an alert begins and leaves the broker by its own times, with no further message', () => {
  const { send, topicsAt } = place({ smartThings: true, alarm: true });
  send(0, { condition: 'cloudy', alerts: [GALE] });
  const alerts = JSON.stringify([GALE]);
  expect(topicsAt(9)).toMatchObject({ alerts, alert: 'none', severe: 'false', 'smartthings/alarm': 'off' });
  expect(topicsAt(10)).toMatchObject({
    alerts,
    alert: GALE.event,
    severe: 'true',
    'smartthings/alarm': 'siren',
  });
  expect(topicsAt(30)).toMatchObject({ alerts: '[]', alert: 'none', severe: 'false', code: 'light_clouds' });
  expect(topicsAt(30).state).not.toContain('Gale');
  expect(topicsAt(120)).not.toHaveProperty('alerts');
});

test('replies with only weather, and with only alerts, do not undo each other', () => {
  const { send, topicsAt } = place();
  send(10, { condition: 'cloudy' });
  expect(topicsAt(10)).not.toHaveProperty('alert');
  send(11, { alerts: [GALE] }, 'office');
  expect(topicsAt(11)).toMatchObject({ code: 'light_clouds', severe: 'true' });
  send(12, { condition: 'fog' });
  expect(topicsAt(12)).toMatchObject({ code: 'fog', severe: 'true', alert: GALE.event });
  send(13, { alerts: [] }, 'office');
  expect(topicsAt(13)).toMatchObject({ code: 'fog', severe: 'false', alert: 'none' });
});

test('fresh weather does not keep the alerts of a dead source', () => {
  const { send, topicsAt } = place();
  send(10, { alerts: [{ ...GALE, to: null }] }, 'office');
  for (const minute of [70, 130]) send(minute, { condition: 'fog' });
  expect(topicsAt(130)).toMatchObject({ severe: 'false' });
  expect(topicsAt(130)).not.toHaveProperty('alerts');
});

test('the nowcast has a topic', () => {
  const { send, topicsAt } = place();
  const minutely = [{ time: iso(0), precipitationRate: 2 }];
  send(0, { forecast: { minutely } });
  expect(topicsAt(0)['forecast/minutely']).toBe(JSON.stringify(minutely));
});

test("a Summary's low and high are in the user's units, and go with its other measurements", () => {
  const { take, topicsAt } = place({ units: 'imperial' }, { isCurrent: () => true });
  const reports = [
    read(-20, { temperature: 0 }),
    read(-10, { temperature: 10, alerts: [{ ...GALE, to: iso(900) }] }),
  ];
  take({ ...summarize(reports, { to: iso(0) }).val, expires: null });
  expect(topicsAt(0)).toMatchObject({ low: '32', high: '50' });
  expect(topicsAt(130)).toMatchObject({ alert: GALE.event });
  expect(topicsAt(130)).not.toHaveProperty('low');
});

test("Home Assistant gets them as sensors, in the user's units", () => {
  const { send, topicsAt } = place({ homeAssistant: true, units: 'imperial' });
  send(0, { alerts: [GALE], forecast: { minutely: [{ time: iso(0), precipitationRate: 25.4 }] } });
  const jsonAt = (minute, name) => JSON.parse(topicsAt(minute)[`homeassistant/${name}`]);
  expect(jsonAt(0, 'forecast_minutely')).toEqual({ forecast: [{ datetime: iso(0), precipitation_rate: 1 }] });
  expect(jsonAt(0, 'state')).toMatchObject({ alert: 'none', alert_count: 1 });
  expect([jsonAt(10, 'state').alert, jsonAt(10, 'alerts')]).toEqual([GALE.event, { alerts: [GALE] }]);
  expect([jsonAt(30, 'state').alert_count, jsonAt(30, 'alerts')]).toEqual([0, { alerts: [] }]);
});
