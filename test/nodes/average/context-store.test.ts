import { expect, test } from 'vitest';
import { ContextStore } from '../../../nodes/average/storage/context-store';
import { writeSnapshot } from '../../../nodes/average/storage/snapshot';
import { Trouble } from '../../../nodes/shared/state-file';

/** A store that answers later, and fails while `isDown`. */
function slowStore(held = {}) {
  const state = { held, isDown: false, warnings: [] };
  const later = (done, work) =>
    setImmediate(() => (state.isDown ? done(new Error('no connection')) : done(null, work())));
  const context = {
    get: (key, _name, done) => later(done, () => held[key]),
    set: (key, value, _name, done) => later(done, () => void (held[key] = value)),
  };
  const trouble = new Trouble((sentence) => state.warnings.push(sentence));
  return { state, store: new ContextStore({ context: () => context }, 'slow', trouble) };
}

const SNAPSHOT = writeSnapshot([]);

test('gives back what was saved', async () => {
  const { store } = slowStore();
  expect(await store.load()).toBeNull();
  expect(await store.save(SNAPSHOT)).toBe(true);
  expect((await store.load()).snapshot).toEqual(SNAPSHOT);
});

test('what it cannot use is set aside', async () => {
  const { state, store } = slowStore({ windows: '{"version":9}' });
  expect(await store.load()).toBeNull();
  await store.save(SNAPSHOT);
  expect(Object.values(state.held)).toEqual([SNAPSHOT.text, '{"version":9}']);
  expect(state.warnings).toEqual([expect.stringContaining('newer release')]);
});

test('what it could not read is not written over, and the failure is told once', async () => {
  const { state, store } = slowStore({ windows: 'precious' });
  state.isDown = true;
  await store.load();
  expect(await store.save(SNAPSHOT)).toBe(false);
  state.isDown = false;
  await store.save(SNAPSHOT);
  expect(Object.values(state.held)).toEqual([SNAPSHOT.text, 'precious']);
  expect(state.warnings).toEqual([expect.stringContaining('no connection')]);
});
