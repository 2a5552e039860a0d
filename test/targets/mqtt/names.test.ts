import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isTopic, namesOf, placeName } from '../../../src/targets/mqtt/names';

test('names never change', () => {
  const places = [
    'garden',
    'Garden',
    'back_yard',
    'back-yard',
    'Back yard',
    'Tromsø',
    'Zürich/Süd',
    '#',
    '東京',
  ];
  const names = [...places.map((place) => namesOf('weather', place)), namesOf('site/sky', 'garden')];
  expect(names.map((each) => Object.values(each).join(' '))).toMatchInlineSnapshot(`
    [
      "weather/garden weather_garden garden_weather",
      "weather/Garden weather_garden_502ca74e71 garden_502ca74e71_weather",
      "weather/back_yard weather_back_yard back_yard_weather",
      "weather/back-yard weather_back_yard_c84ce24f47 back_yard_c84ce24f47_weather",
      "weather/back_yard_81b8e098be weather_back_yard_3367b43233 back_yard_3367b43233_weather",
      "weather/tromso_c7f0e998d4 weather_tromso_7d15be767a tromso_7d15be767a_weather",
      "weather/zurich_sud_8a4f6c4ce9 weather_zurich_sud_e94e7d87c2 zurich_sud_e94e7d87c2_weather",
      "weather/place_4c86aee0ac weather_place_cf50d86aa7 place_cf50d86aa7_weather",
      "weather/place_081565e6a6 weather_place_0fcf0d811d place_0fcf0d811d_weather",
      "site/sky/garden weather_garden_93c549f143 garden_93c549f143_weather",
    ]
  `);
});

test('any two names give safe and distinct topics and ids', () => {
  const near = fc.string({ unit: fc.constantFrom(...'aAä_- /+#'.split('')), minLength: 1, maxLength: 3 });
  const name = fc.oneof(near, fc.string({ unit: 'binary', minLength: 1, maxLength: 100 }));
  const property = fc.property(fc.uniqueArray(name, { minLength: 20 }), (places) => {
    const names = places.map((place) => namesOf('weather', place));
    for (const { root, deviceId, entityPrefix } of names) {
      expect(root).toMatch(/^weather\/[A-Za-z\d][\w-]*$/);
      expect(`${deviceId}_${entityPrefix}`).toMatch(/^[a-z\d]+(_[a-z\d]+)*$/);
    }
    for (const key of ['root', 'deviceId', 'entityPrefix'])
      expect(new Set(names.map((each) => each[key])).size).toBe(places.length);
  });
  fc.assert(property, { seed: 5 });
});

test("a name that looks like another's topic does not get that topic", () => {
  const { root } = namesOf('weather', 'Back yard');
  expect(namesOf('weather', root.split('/')[1]).root).not.toBe(root);
});

test('both ways of writing an accent name one place', () => {
  expect(placeName(' Zu\u0308rich')).toBe(placeName('Zürich'));
});

test.each(['', 'a/+', '#', '$SYS', '/a', 'a//b', 'a\0', 'a\uffff'])('%j is no base topic', (text) => {
  expect(isTopic(text)).toBe(false);
});
