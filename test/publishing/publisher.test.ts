import { expect, test } from 'vitest';
import { observationOf } from '../../src/model/create-report';
import { weatherSubject } from '../../src/publishing/subject';
import { summaryOf } from '../support/published';
import { at, iso, NOON, observed, publisherOf } from './support';

const namesOf = (messages) => messages.map((message) => message.split('=')[0]);

test('only the code is urgent, and only what differs is sent', () => {
  const { publisher, deliver, take } = publisherOf();
  const urgent = publisher.takeWeather(
    weatherSubject('garden'),
    observed('fog', 0, { temperature: 4, humidity: 99 }),
    NOON,
  );
  expect(urgent).toEqual([{ topic: 'weather/garden/code', payload: 'fog' }]);
  expect(deliver(urgent).at(-1)).toBe('status=online');
  const next = observed('fog', 0, { temperature: 5 });
  expect(take(next)).toEqual(['humidity=', expect.stringMatching(/^state=/), 'temperature=5']);
  expect(take(next)).toEqual([]);
});

test('the next look is when the weather goes stale, and there is none after that', () => {
  const { groups, deliver, take, retained } = publisherOf({ maxAgeMinutes: 30 });
  take(observed('fog', -10, { temperature: 4 }));
  expect(groups.nextTickAt).toBe(at(20));
  expect(groups.tick(at(20) - 1)).toEqual([]);
  expect(deliver(groups.tick(at(20))).slice(0, 2)).toEqual(['code=unknown', 'status=offline']);
  expect(retained).not.toHaveProperty(['weather/garden/temperature']);
  expect(groups.nextTickAt).toBe(Infinity);
});

test('a Summary without an end keeps its code, and no more, while its sender says that it holds', () => {
  let isCurrent = true;
  const { groups, deliver, take } = publisherOf({}, { isCurrent: () => isCurrent });
  take(summaryOf('fog', { time: iso(0), temperature: 4 }));
  const renewed = deliver(groups.tick(at(500)));
  expect(renewed).toContain('temperature=');
  expect(namesOf(renewed)).not.toContain('code');
  isCurrent = false;
  expect(deliver(groups.tick(at(503)))[0]).toBe('code=unknown');
});

test('a heartbeat repeats all but discovery', () => {
  const { groups, deliver, take } = publisherOf({ homeAssistant: true });
  const all = take(observed('fog'));
  expect(deliver(groups.resend(NOON))).toEqual(all);
  const values = all.filter((message) => !message.startsWith('homeassistant/device/'));
  expect(values).toHaveLength(all.length - 1);
  expect(deliver(groups.resend(NOON, { isHeartbeat: true }))).toEqual(values);
});

test('nor does it repeat forecasts', () => {
  const { groups, deliver, take } = publisherOf({ homeAssistant: true });
  const report = observed('fog');
  report.forecast.hourly = [observationOf(report)];
  const forecastsIn = (messages) => namesOf(messages).filter((name) => name.includes('forecast'));
  expect(forecastsIn(take(report))).toEqual(
    expect.arrayContaining(['forecast/hourly', 'homeassistant/forecast_hourly']),
  );
  expect(forecastsIn(deliver(groups.resend(NOON, { isHeartbeat: true })))).toEqual([]);
});

test('what was saved under other settings is brought into line', () => {
  const before = publisherOf({ cqc: true });
  before.take(observed('fog'));
  const { retained } = publisherOf(
    { baseTopic: 'sky' },
    {},
    { retained: before.retained, saved: before.save() },
  );
  const fresh = publisherOf({ baseTopic: 'sky' });
  fresh.take(observed('fog'));
  expect(retained).toEqual(fresh.retained);
});

test('a removed place is forgotten once its topics are cleared, entities first and owner last', () => {
  const { publisher, deliver, take, retained, save } = publisherOf({ homeAssistant: true });
  take(observed('fog'));
  publisher.remove(weatherSubject('garden'));
  expect(save().groups).toHaveLength(1);
  const messages = deliver();
  expect([messages[0], messages.at(-1)]).toEqual(['homeassistant/device/weather_garden/config=', '_owner=']);
  expect([retained, save().groups]).toEqual([{}, []]);
});

test("a reply with only a forecast brings that, and leaves its source's observation while that is fresh", () => {
  const { take, retained } = publisherOf();
  const forecast = { minutely: [], daily: [], hourly: [observationOf(observed('snow', 60))] };
  take(observed('fog', 0, { temperature: 4 }));
  expect(namesOf(take(observed('snow', 5, { isForecast: true, forecast }), at(5)))).toEqual([
    'forecast/hourly',
  ]);
  take(observed('snow', 130, { isForecast: true, forecast }), at(130));
  expect(retained['weather/garden/code']).toMatch(/snow/);
});
