import fc from 'fast-check';
import { expect, test } from 'vitest';
import { weatherSubject } from '../../src/publishing/subject';
import { at, NOON, observed, publisherOf } from './support';

const MANY = { plainIds: true, onlyPlace: null, homeAssistant: true };
const codesIn = (retained) =>
  Object.fromEntries(Object.entries(retained).filter(([topic]) => topic.endsWith('/code')));
const devicesIn = (retained) =>
  Object.keys(retained).flatMap((topic) => /device\/(.*)\/config/.exec(topic)?.[1] ?? []);
const say = (node, place, code = 'fog') => node.take(observed(code), NOON, weatherSubject(place));

/** Nodes that share a broker and know of each other. */
function neighbourhood(...settings) {
  const retained = {};
  const nodes = [];
  for (const [index, each] of settings.entries()) {
    const neighbours = () =>
      nodes.filter((_, other) => other !== index).map(({ groups }) => groups.naming.holder);
    nodes.push(publisherOf({ ...MANY, nodeId: `o${index}`, ...each }, { neighbours }, { retained }));
  }
  return { nodes, retained };
}

test.each([
  ['weather', 'Leeds', 'weather/leeds', 'leeds'],
  ['weather', 'Back yard', 'weather/back_yard', 'back_yard'],
  ['weather', "St. John's", 'weather/st_john_s', 'st_john_s'],
  ['weather', 'Tromsø/Süd', 'weather/tromso_sud', 'tromso_sud'],
  ['weather', '東京', 'weather/place_081565e6a6', 'place_081565e6a6'],
  ['site/sky', 'Leeds', 'site/sky/leeds', 'site_sky_leeds'],
])('under %s, %s is at %s', (baseTopic, place, root, id) => {
  const node = publisherOf({ ...MANY, baseTopic });
  say(node, place);
  expect(codesIn(node.retained)).toEqual({ [`${root}/code`]: 'fog' });
  const { components } = JSON.parse(node.retained[`homeassistant/device/weather_${id}/config`]);
  expect(components.code.default_entity_id).toBe(`sensor.${id}_weather_code`);
});

test.each([
  ['Awning', 'awning'],
  ['Last 24 h', 'last_24_h'],
  ['Frost -2', expect.stringMatching(/^frost_2_\w{10}$/)],
  ['Окно 1', expect.stringMatching(/^1_\w{10}$/)],
])('the window %s is at %s', (name, level) => {
  const { take, retained } = publisherOf(MANY);
  take(observed('fog'), NOON, { kind: 'window', place: 'Leeds', name });
  expect(Object.keys(codesIn(retained))[0].split('/')).toEqual([
    'weather',
    'leeds',
    'windows',
    level,
    'code',
  ]);
});

test('places never share topics or a device, and keep them in any order after a restart or a lost file', () => {
  const name = fc.string({ unit: fc.constantFrom(...'aAä_ /+東'.split('')), minLength: 1, maxLength: 2 });
  const property = fc.property(fc.uniqueArray(name, { minLength: 6 }), fc.boolean(), (places, hasFile) => {
    const first = publisherOf(MANY);
    for (const [index, place] of places.entries()) say(first, place, index % 2 ? 'fog' : 'mist');
    const [codes, devices] = [codesIn(first.retained), devicesIn(first.retained)];
    expect([Object.keys(codes).length, devices.length]).toEqual([places.length, places.length]);
    const second = publisherOf(MANY, {}, hasFile ? { saved: first.save() } : { retained: first.retained });
    for (const [index, place] of [...places.entries()].reverse())
      say(second, place, index % 2 ? 'fog' : 'mist');
    expect(codesIn(second.retained)).toEqual(codes);
  });
  fc.assert(property, { seed: 15, numRuns: 20 });
});

test.each([
  ['a new node', { onlyPlace: 'leeds' }],
  ['a saved node', { onlyPlace: 'leeds', plainIds: false }],
])('beside %s for leeds, Leeds gets the suffix, whichever speaks first', (_kind, settings) => {
  for (const order of [
    [0, 1],
    [1, 0],
  ]) {
    const { nodes, retained } = neighbourhood({ onlyPlace: 'Leeds' }, settings);
    for (const index of order) say(nodes[index], ['Leeds', 'leeds'][index], ['fog', 'mist'][index]);
    expect(codesIn(retained)).toEqual({
      'weather/leeds/code': 'mist',
      'weather/leeds_1a97e443dc/code': 'fog',
    });
  }
});

test("a place's window has the place's id, also from another node and after the rival has gone", () => {
  const { nodes, retained } = neighbourhood({}, {});
  say(nodes[0], 'leeds');
  say(nodes[0], 'Leeds');
  nodes[0].publisher.remove(weatherSubject('leeds'));
  nodes[0].deliver();
  nodes[1].take(observed('mist'), NOON, { kind: 'window', place: 'Leeds', name: 'day' });
  expect(Object.keys(codesIn(retained))).toEqual([
    'weather/leeds_1a97e443dc/code',
    'weather/leeds_1a97e443dc/windows/day/code',
  ]);
});

test.each([true, false])(
  'turning plain ids on and off moves the places and leaves nothing (file: %s)',
  (hasFile) => {
    const retained = {};
    let saved = null;
    const rootsWith = (plainIds) => {
      const node = publisherOf({ ...MANY, plainIds }, {}, { retained, saved });
      if (!saved)
        for (const place of ['Leeds', 'leeds']) say(node, place, place === 'Leeds' ? 'fog' : 'mist');
      saved = hasFile ? node.save() : null;
      expect(devicesIn(retained)).toHaveLength(2);
      return codesIn(retained);
    };
    const [Leeds, leeds] = ['weather/leeds_1a97e443dc/code', 'weather/leeds_0a5bf074dd/code'];
    const first = { 'weather/leeds/code': 'fog', [leeds]: 'mist' };
    expect(rootsWith(true)).toEqual(first);
    expect(rootsWith(false)).toEqual({ 'weather/Leeds/code': 'fog', 'weather/leeds/code': 'mist' });
    expect(rootsWith(true)).toEqual(hasFile ? { [Leeds]: 'fog', 'weather/leeds/code': 'mist' } : first);
  },
);

test.each([true, false])(
  'a flow that is built anew marks the old topics of its place as stale (owner: %s)',
  (hasOwner) => {
    const old = publisherOf({
      onlyPlace: 'Leeds',
      nodeId: 'old',
      connectionTopic: 'weather/_connections/old',
    });
    say(old, 'Leeds', 'light rain');
    const { retained } = old;
    if (!hasOwner) delete retained['weather/Leeds/_owner'];
    publisherOf({ onlyPlace: 'Leeds', plainIds: true }, {}, { retained, now: at(180) });
    expect(retained).toMatchObject({ 'weather/Leeds/code': 'unknown', 'weather/Leeds/status': 'offline' });
  },
);
