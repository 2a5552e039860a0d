import { describe, expect, test } from 'vitest';
import { createParser } from '../../src/parse';
import { ecowitt, entity, STATION_KEY } from '../providers/fixtures';
import { NOW, read, refusal } from '../providers/reading';

describe('codes', () => {
  test.each([3, '3', '2.0', -1])('%j needs a provider', (code) => {
    expect(refusal(code)).toMatch(/Set provider/);
  });

  test("a code that is not the provider's names the provider", () => {
    expect(refusal(13, { provider: 'cqc' })).toMatch(/"13" is not a code of CQC/);
  });

  test('words and payloads are still read with a provider set', () => {
    expect(read('light rain', { provider: 'cqc' }).code).toBe('light_rain');
    expect(read(entity, { provider: 'cqc' }).temperature).toBe(10);
  });

  test('overrides go first, for bare text and inside a payload', () => {
    const overrides = { 'Liquid Sunshine': 'light_rain', 7: 'fog', rainy: 'unknown' };
    const codes = ['liquid_sunshine', '07', entity].map((input) => read(input, { overrides }).code);
    expect(codes).toEqual(['light_rain', 'fog', 'unknown']);
  });
});

test.each([null, '', ' ', 'null', 'N/A', 'unavailable', -999, Buffer.alloc(0)])(
  '%j is no data',
  (payload) => {
    expect(read({ payload })).toMatchObject({ code: 'unknown', condition: null, flags: { raining: null } });
  },
);

test.each([[undefined], [true], [{}], [[]], [{ door: 'open' }], [() => 1], [Symbol('rain')]])(
  'refuses what is no weather (%#)',
  (input) => {
    expect(refusal(input)).toMatch(/not a known kind/);
  },
);

test('msg.weather from an earlier node has no say', () => {
  const weather = read({ code: 'fog', temperature: 1, time: '2026-03-09T00:00:00Z' });
  expect(read({ payload: 'fog', weather })).toMatchObject({ time: NOW, temperature: null });
});

describe('a failed request', () => {
  test.each([
    [503, 'Service Unavailable', /HTTP 503: Service Unavailable/],
    [502, '<html>Cloud gateway</html>', /HTTP 502\)/],
    [500, 'clear', /HTTP 500/],
    [404, '', /HTTP 404/],
    [403, { title: 'No' }, /HTTP 403/],
    [429, '{"error": {"message": "Slow down"}}', /Slow down/],
    ['ETIMEDOUT', 'RequestError: Timeout : http://example.org/k3y/1,2', /\(ETIMEDOUT\)/],
  ])('%s is refused', (statusCode, payload, reason) => {
    expect(refusal({ statusCode, payload })).toMatch(reason);
  });

  test('does not spoil the data of a source that the flow fell back on', () => {
    expect(read({ statusCode: 500, payload: entity }).temperature).toBe(10);
    expect(read({ statusCode: 500, payload: 'rainy', data: entity }).temperature).toBe(10);
  });
});

test.each([
  `PASSKEY=${STATION_KEY}&battery=1`,
  JSON.stringify(ecowitt).slice(0, 70),
  JSON.stringify(ecowitt).slice(1, 50),
  STATION_KEY,
  'password hunter',
  'https://user:hunter@example.org/weather',
  { error: `Bad request to https://example.org/v1?appid=${STATION_KEY}` },
  { statusCode: 401, payload: `No account has the API key '${STATION_KEY}'` },
])('a refusal repeats no secret (%#)', (input) => {
  expect(refusal(input)).not.toMatch(new RegExp(`${STATION_KEY.slice(0, 6)}|hunter`, 'i'));
});

describe('the source', () => {
  const inNode = (input, options = {}) =>
    createParser(options, { nodeId: 'n1' })(input, Date.parse(NOW)).source;

  test('is the provider, the station and the node', () => {
    expect(read(entity).source).toBe('home-assistant/weather.garden');
    expect(inNode(entity)).toBe('home-assistant/weather.garden@n1');
    expect(inNode(12, { provider: 'cqc' })).toBe('cqc@n1');
  });

  test('is one for phrases and flat objects', () => {
    expect([inNode('fog'), inNode({ temperature: 1 })]).toEqual(['plain@n1', 'plain@n1']);
  });

  test("is the user's name, the setting before the field", () => {
    expect(inNode({ temperature: 1, source: 'roof' })).toBe('roof');
    expect(inNode({ temperature: 1, source: 'roof' }, { source: 'shed' })).toBe('shed');
  });
});

test.each([
  [{ provider: 'nobody' }, /provider setting.*cqc/],
  [{ units: 'si' }, /units setting/],
  [{ language: 'xx' }, /language setting/],
  [{ latitude: 91, longitude: 0 }, /latitude setting/],
  [{ latitude: 0 }, /both latitude and longitude/],
  [{ timeZone: 'Mars/Olympus' }, /timeZone setting/],
  [{ overrides: { wet: 'soggy' } }, /overrides setting/],
  [{ overrides: 'wet' }, /overrides setting/],
  [{ sensorId: {} }, /sensorId setting/],
  [{ now: 'soon' }, /now option/],
])('refuses the options %j', (options, reason) => {
  expect(refusal('fog', options)).toMatch(reason);
});

test("an Inject node's timestamp is named as one", () => {
  expect(refusal({ payload: 1_798_142_400_000, topic: '' })).toMatch(/^This is a timestamp/);
});
