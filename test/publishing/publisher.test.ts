import { expect, test } from 'vitest';
import { summaryOf } from '../support/published';
import { at, iso, NOON, observed, publisherOf } from './support';

const namesOf = (messages) => messages.map((message) => message.split('=')[0]);

test('only the code is urgent, and only what differs is sent', () => {
  const { publisher, deliver, take } = publisherOf();
  const urgent = publisher.take('garden', observed('fog', 0, { temperature: 4, humidity: 99 }), NOON);
  expect(urgent).toEqual([{ topic: 'weather/garden/code', payload: 'fog' }]);
  expect(deliver(urgent).at(-1)).toBe('status=online');
  const next = observed('fog', 0, { temperature: 5 });
  expect(take(next)).toEqual(['humidity=', 'temperature=5', expect.stringMatching(/^state=/)]);
  expect(take(next)).toEqual([]);
});

test('the next look is when the weather goes stale, and there is none after that', () => {
  const { publisher, deliver, take, retained } = publisherOf({ maxAgeMinutes: 30 });
  take(observed('fog', -10, { temperature: 4 }));
  expect(publisher.nextLook).toBe(at(20));
  expect(publisher.look(at(20) - 1)).toEqual([]);
  expect(deliver(publisher.look(at(20))).slice(0, 2)).toEqual(['code=unknown', 'status=offline']);
  expect(retained).not.toHaveProperty(['weather/garden/temperature']);
  expect(publisher.nextLook).toBe(Infinity);
});

test('a Summary without an end keeps its code, and no more, while its sender says that it holds', () => {
  let isCurrent = true;
  const { publisher, deliver, take } = publisherOf({}, { isCurrent: () => isCurrent });
  take(summaryOf('fog', { time: iso(0), temperature: 4 }));
  const renewed = deliver(publisher.look(at(500)));
  expect(renewed).toContain('temperature=');
  expect(namesOf(renewed)).not.toContain('code');
  isCurrent = false;
  expect(deliver(publisher.look(at(503)))[0]).toBe('code=unknown');
});

test('a heartbeat repeats all but discovery', () => {
  const { publisher, deliver, take } = publisherOf({ homeAssistant: true });
  const all = take(observed('fog'));
  expect(deliver(publisher.resend(NOON))).toEqual(all);
  const values = all.filter((message) => !message.startsWith('homeassistant/device/'));
  expect(values).toHaveLength(all.length - 1);
  expect(deliver(publisher.resend(NOON, { isHeartbeat: true }))).toEqual(values);
});

test('what was saved under other settings is brought into line', () => {
  const before = publisherOf({ cqc: true });
  before.take(observed('fog'));
  const { publisher, deliver, retained } = publisherOf({ baseTopic: 'sky' }, {}, before.retained);
  publisher.restore(before.publisher.save(), NOON);
  deliver(publisher.resend(NOON));
  const fresh = publisherOf({ baseTopic: 'sky' });
  fresh.take(observed('fog'));
  expect(retained).toEqual(fresh.retained);
});

test('a removed place is forgotten once its topics are cleared, and not before', () => {
  const { publisher, deliver, take, retained } = publisherOf({ homeAssistant: true });
  take(observed('fog'));
  publisher.remove('garden');
  expect(publisher.save()).toMatchObject([{ name: 'garden', report: null }]);
  expect(deliver()[0]).toBe('homeassistant/device/weather_garden/config=');
  expect([retained, publisher.save()]).toEqual([{}, []]);
});
