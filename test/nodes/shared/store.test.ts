import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Store } from '../../../nodes/shared/storage/store';
import { DAY, MINUTE, SECOND } from '../../../src/model/time';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers());

/** Version 1 called the value `old`. */
const format = {
  extension: 'test.json',
  version: 2,
  read: (fields, version) => ({ value: version === 1 ? fields.old : fields.value }),
};

/** A runtime with a context store that answers later, and fails while `isDown`. */
function runtimeWith(held = {}) {
  const runtime = { held, isDown: false, warnings: [], writes: [], open };
  const later = (done, work) =>
    queueMicrotask(() => (runtime.isDown ? done(new Error('no connection')) : done(null, work())));
  const context = {
    get: (key, _store, done) => later(done, () => held[key]),
    set: (key, value, _store, done) => later(done, () => runtime.writes.push((held[key] = value)?.length)),
  };
  const node = { id: 'n', context: () => context, warn: (sentence) => runtime.warnings.push(sentence) };
  const RED = { settings: {} };
  function open(options = {}) {
    const state = { value: null };
    const save = () => (state.value === null ? null : state);
    const restore = (saved) => void Object.assign(state, saved);
    const store = new Store(
      { RED, node },
      { format, save, restore, keepIn: { contextKey: 'key' }, ...options },
    );
    const set = (value, urgency?) => store.whenReady(() => ((state.value = value), store.changed(urgency)));
    return { store, state, set };
  }
  return runtime;
}

test('work waits until an older version has been migrated and restored', async () => {
  const { store, state } = runtimeWith({ key: '{"version":1,"old":7}' }).open();
  expect(await store.whenReady(() => state.value)).toBe(7);
  expect(store.whenReady(() => state.value)).toBe(7);
});

test('what it cannot use is set aside', async () => {
  const runtime = runtimeWith({ key: '{"version":9}' });
  const { store, set } = runtime.open();
  await set(1);
  await store.close(false);
  expect(Object.values(runtime.held)).toEqual(['{"version":2,"value":1}', '{"version":9}']);
  expect(runtime.warnings).toEqual([expect.stringContaining('newer release')]);
});

test('what it could not read is not written over, and a failed save is tried again', async () => {
  const runtime = runtimeWith({ key: 'precious' });
  runtime.isDown = true;
  await runtime.open().set(1);
  await vi.advanceTimersByTimeAsync(MINUTE);
  runtime.isDown = false;
  await vi.advanceTimersByTimeAsync(MINUTE);
  expect(Object.values(runtime.held)).toEqual(['{"version":2,"value":1}', 'precious']);
  expect(runtime.warnings.filter((warning) => warning.startsWith('Cannot save'))).toHaveLength(1);
});

test('a deploy that changes where the state is kept takes it along', async () => {
  const runtime = runtimeWith();
  const first = runtime.open({ keepIn: 'none' });
  await first.set(1);
  await first.store.close(false);
  runtime.open();
  await vi.advanceTimersByTimeAsync(SECOND);
  expect(runtime.held.key).toBe('{"version":2,"value":1}');
});

test('a state that outlives its node stays until it is removed', async () => {
  const runtime = runtimeWith();
  const { store, set } = runtime.open({ outlivesNode: true });
  await set(1);
  await store.close(true);
  expect(runtime.held.key).toBe('{"version":2,"value":1}');
  await store.remove();
  expect(runtime.held.key).toBeUndefined();
});

describe('the write budget', () => {
  test.each([2000, 50_000])('%i bytes that change each minute cost little', async (size) => {
    const { open, writes } = runtimeWith();
    const { set } = open();
    for (let time = 0; time < DAY; time += MINUTE) {
      await set(String(time).padEnd(size), 'urgent');
      await vi.advanceTimersByTimeAsync(MINUTE);
    }
    expect(writes.length).toBeGreaterThan(200);
    expect(writes.reduce((sum, each) => sum + each)).toBeLessThan(12_100_000 + size);
  });

  test('an urgent change is written at once when others must wait, and closing writes the rest', async () => {
    const { open, writes } = runtimeWith();
    const { store, set } = open();
    const counts = [];
    for (const urgency of ['ordinary', 'ordinary', 'urgent', 'ordinary']) {
      await set(String(counts.length).padEnd(100_000), urgency);
      await vi.advanceTimersByTimeAsync(SECOND);
      counts.push(writes.length);
    }
    await store.close(false);
    expect([...counts, writes.length]).toEqual([1, 1, 2, 2, 3]);
    expect(vi.getTimerCount()).toBe(0);
  });
});
