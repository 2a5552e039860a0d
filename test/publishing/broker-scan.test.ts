import { expect, test, vi } from 'vitest';
import { checkedReport } from '../../src/providers/own/report';
import { weatherSubject } from '../../src/publishing/subject';
import { fullSummary } from '../support/published';
import { at, CONNECTION, iso, NOON, observed, publisherOf } from './support';

const EVERY_TARGET = { homeAssistant: true, cqc: true, smartThings: true };
const PER_TOPIC = { onlyPlace: null };
const NEW_CARD = { connectionTopic: 'weather/_connections/new' };
const [CODE, STATUS] = ['weather/garden/code', 'weather/garden/status'];
const RAIN = observed('light rain', 0, { temperature: 9, windGust: 12 });

const codesIn = (log) => log.filter((message) => message.startsWith('code='));
const without = (retained, pattern) =>
  Object.fromEntries(Object.entries(retained).filter(([topic]) => !pattern.test(topic)));

/** What a broker holds after a node has published that report. */
function brokerWith(report, settings = {}) {
  const { take, retained } = publisherOf(settings);
  take(report);
  return retained;
}

test.each([
  ['its own place', {}],
  ['a place from msg.topic', PER_TOPIC],
])('with no file, %s comes back whole, and goes stale in time', (_kind, settings) => {
  const before = brokerWith(checkedReport(fullSummary(iso(0)), null), { ...EVERY_TARGET, ...settings });
  const { retained, groups, deliver } = publisherOf(
    { ...EVERY_TARGET, ...settings },
    {},
    { retained: { ...before } },
  );
  expect(retained).toEqual(before);
  deliver(groups.tick(at(121)), at(121));
  expect(retained).toMatchObject({ [CODE]: 'unknown', [STATUS]: 'offline' });
  expect(retained).not.toHaveProperty(['weather/garden/raining']);
});

test.each([
  ['a new card', NEW_CARD, /^$/],
  ['a new card with places from msg.topic', { ...NEW_CARD, ...PER_TOPIC }, /^$/],
  ['a new card with new node ids', { ...NEW_CARD, nodeId: 'new' }, /^$/],
  ['a card whose earlier release left no owner', NEW_CARD, /_owner/],
])('on %s, old rain is left while it is fresh and then goes stale', (_kind, settings, missing) => {
  const retained = without(brokerWith(RAIN), missing);
  const owner = retained['weather/garden/_owner'];
  const { log, groups, deliver, save } = publisherOf(settings, {}, { retained });
  expect([log, groups.nextTickAt]).toEqual([[], at(120)]);
  deliver(groups.tick(at(120)), at(120));
  expect(retained).toMatchObject({ [CODE]: 'unknown', [STATUS]: 'offline' });
  expect(retained).not.toHaveProperty(['weather/garden/temperature']);
  expect([retained['weather/garden/_owner'], save().groups, groups.nextTickAt]).toEqual([
    owner,
    [],
    Infinity,
  ]);
});

test('with no file, the topic of other units is cleared', () => {
  const retained = brokerWith(RAIN, { homeAssistant: true, windUnit: 'kn' });
  const sensorTopics = () => Object.keys(retained).filter((topic) => topic.includes('/homeassistant/c-'));
  expect(sensorTopics()).toEqual(['weather/garden/homeassistant/c-hpa-kn-km-mm']);
  publisherOf({ homeAssistant: true, windUnit: 'mph' }, {}, { retained }).take(RAIN);
  expect(sensorTopics()).toEqual(['weather/garden/homeassistant/c-hpa-mph-km-mm']);
});

test('a code whose state is missing has no age, and so is stale', () => {
  const retained = { [CODE]: 'light_rain', [STATUS]: 'online', 'weather/garden/raining': 'true' };
  publisherOf({}, {}, { retained });
  expect(retained).toEqual({ [CODE]: 'unknown', [STATUS]: 'offline' });
});

test('new weather with no file clears the old values, keeps the entities, and leaves the topics of others', () => {
  const others = {
    'weather/garden/soil': '31',
    'weather/garden/humidity': '55',
    'weather/garden/config': '{}',
    'weather/shed/code': 'fog',
    'weather/shed/status': 'online',
  };
  const retained = { ...without(brokerWith(RAIN, EVERY_TARGET), /_owner/), ...others };
  publisherOf({ ...NEW_CARD, homeAssistant: true }, {}, { retained }).take(observed('clear', 1), at(1));
  expect(Object.keys(retained).filter((topic) => /windGust|cqc|smartthings/.test(topic))).toEqual([]);
  expect(retained).toMatchObject({ ...others, [CODE]: 'clear' });
  expect(JSON.parse(retained['homeassistant/device/weather_garden/config']).components).toHaveProperty(
    'temperature',
  );
});

test('what a crashed broker brings back is cleared again, after any change and a restart', () => {
  const old = brokerWith(RAIN, EVERY_TARGET);
  for (const settings of [{}, { onlyPlace: 'roof' }, { baseTopic: 'sky' }]) {
    const first = publisherOf(EVERY_TARGET);
    first.take(RAIN);
    const second = publisherOf(settings, {}, { retained: first.retained, saved: first.save() });
    second.take(observed('clear', 1), at(1), weatherSubject(settings.onlyPlace ?? 'garden'));
    const third = publisherOf(settings, {}, { retained: { ...old }, saved: second.save(), now: at(2) });
    expect(third.retained).toEqual(second.retained);
    expect(codesIn(third.log)).not.toContain('code=light_rain');
  }
});

test('so are a place that a message removed, and the place of a deleted node', () => {
  const { publisher, take, deliver, retained, connect } = publisherOf(PER_TOPIC, { isInFlows: () => false });
  take(RAIN);
  const old = { ...retained };
  publisher.remove(weatherSubject('garden'));
  deliver();
  for (const state of [old, brokerWith(RAIN, { ...EVERY_TARGET, nodeId: 'gone' })]) {
    Object.assign(retained, state);
    connect();
    expect(retained).toEqual({});
  }
});

test.each([
  ['another node on the connection', { nodeId: 'other' }],
  ['a copy of the flow that is online', { connectionTopic: 'weather/_connections/b' }],
])('a place of %s is neither adopted, made stale nor cleared', (_kind, theirs) => {
  const mine = publisherOf();
  mine.take(observed('fog'));
  const before = { ...brokerWith(RAIN, theirs), 'weather/_connections/b': 'online' };
  for (const [settings, saved] of [[{}], [PER_TOPIC], [{ onlyPlace: 'roof' }, mine.save()]]) {
    expect(publisherOf(settings, {}, { retained: { ...before }, saved, now: at(500) }).log).toEqual([]);
  }
});

test('a place that another Node-RED publishes too is warned of', () => {
  const onClash = vi.fn();
  const retained = { ...brokerWith(RAIN), [CONNECTION]: 'online' };
  publisherOf(NEW_CARD, { onClash }, { retained }).take(observed('fog', 1), at(1));
  expect(onClash.mock.calls).toEqual([['weather/garden']]);
});

test.each([
  ['everything', RAIN, (retained) => retained],
  ['later weather', { ...RAIN, time: iso(5) }, (retained) => retained],
  ['only the code', { ...RAIN, time: iso(5) }, (retained, before) => ({ ...before, [CODE]: retained[CODE] })],
])('a file that is behind a broker that got %s is not published over it', (_kind, rain, delivered) => {
  const first = publisherOf();
  first.take(observed('clear'));
  const [saved, before] = [first.save(), { ...first.retained }];
  first.take(rain, at(5));
  const { log, retained } = publisherOf(
    {},
    {},
    { saved, retained: delivered(first.retained, before), now: at(6) },
  );
  expect(codesIn(log)).toEqual(['code=light_rain']);
  expect(log).not.toContain('raining=false');
  expect(retained['weather/garden/raining']).toBe('true');
});

test('a file that is so far behind that it is stale does not blank fresh weather', () => {
  const first = publisherOf();
  first.take(observed('clear'));
  const retained = brokerWith({ ...RAIN, time: iso(0) });
  publisherOf({}, {}, { retained, saved: first.save() }).take({ ...RAIN, time: iso(300) }, at(300));
  const { log } = publisherOf({}, {}, { retained, saved: first.save(), now: at(301) });
  expect(log.filter((message) => /^(code|status)=/.test(message))).toEqual([
    'code=light_rain',
    'status=online',
  ]);
});

test('weather dated in the future on the broker does not displace the file', () => {
  const first = publisherOf();
  first.take(observed('clear'));
  const retained = brokerWith({ ...RAIN, time: '2062-03-01T12:00:00.000Z' });
  expect(codesIn(publisherOf({}, {}, { retained, saved: first.save() }).log)).toEqual(['code=clear']);
});

test('an account that may not subscribe goes on from its file', () => {
  const first = publisherOf({ cqc: true });
  first.take(RAIN);
  const { retained } = publisherOf(
    {},
    {},
    { retained: first.retained, saved: first.save(), canRead: false, now: NOON },
  );
  expect(retained).toEqual(brokerWith(RAIN));
});

test.each(['', '{', '[]', '{"version":1}', '{"code":"fog","flags":7}'])(
  'passes over %j as an owner or a state',
  (text) => {
    const retained = {
      'weather/garden/_owner': text,
      'weather/garden/state': text,
      'weather/shed/_owner': text,
    };
    publisherOf({}, {}, { retained }).take(RAIN);
    expect(retained).toEqual({ ...brokerWith(RAIN), 'weather/shed/_owner': text });
  },
);
