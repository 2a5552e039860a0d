import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Outbox } from '../../../nodes/broker/outbox';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** An outbox with a window of 4, before a broker that answers when told to. */
function outboxWith(batches = []) {
  const [sent, unanswered] = [[], []];
  const outbox = new Outbox({
    window: 4,
    publish({ topic, payload }, onAnswer) {
      sent.push(`${topic}=${payload}`);
      unanswered.push(onAnswer);
    },
    pull: () => batches.shift() ?? null,
    onSlowChange() {},
  });
  function answerAll(isRefused = false) {
    while (unanswered.length > 0) unanswered.shift()(isRefused);
  }
  return { outbox, sent, answerAll, answerWindow: () => unanswered.splice(0).forEach((answer) => answer()) };
}

function sendCodes(outbox, count) {
  for (let index = 0; index < count; index++) outbox.sendUrgent({ topic: 'code', payload: String(index) });
}

test('keeps every urgent value, in order, for a broker that keeps up', () => {
  const { outbox, sent, answerAll } = outboxWith();
  sendCodes(outbox, 1000);
  expect(sent).toHaveLength(4);
  vi.advanceTimersByTime(500);
  answerAll();
  expect(sent).toEqual(Array.from({ length: 1000 }, (_, index) => `code=${index}`));
  vi.advanceTimersByTime(500);
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['does not answer', 1000, 1500],
  ['is too far behind', 30_000, 0],
])('keeps only the newest for a broker that %s', (_why, count, wait) => {
  const { outbox, sent, answerAll } = outboxWith();
  sendCodes(outbox, count);
  vi.advanceTimersByTime(wait);
  expect(outbox.isSlow).toBe(true);
  answerAll();
  expect(sent.slice(4)).toEqual([`code=${count - 1}`]);
  expect(outbox.isSlow).toBe(false);
});

test('keeps room for urgent values, and lets no older value follow one', () => {
  const onDelivered = vi.fn();
  const batch = new Map(['a', 'b', 'c'].map((topic) => [topic, { topic, payload: 'old' }]));
  const { outbox, sent, answerAll } = outboxWith([
    batch.set('code', { topic: 'code', payload: '', onDelivered }),
  ]);
  outbox.fill();
  sendCodes(outbox, 1);
  answerAll();
  expect(sent).toEqual(['a=old', 'b=old', 'code=0', 'c=old']);
  expect(onDelivered).toHaveBeenCalledOnce();
});

test('bears with a broker that answers steadily, but not with a backlog of five seconds', () => {
  const { outbox, answerWindow } = outboxWith();
  sendCodes(outbox, 1000);
  const slowness = Array.from({ length: 10 }, () => {
    answerWindow();
    vi.advanceTimersByTime(500);
    return outbox.isSlow;
  });
  expect(slowness.indexOf(true)).toBe(9);
});

test('tries again only the newest of what was refused, and counts it as delivered only then', () => {
  const onDelivered = vi.fn();
  const { outbox, sent, answerAll } = outboxWith();
  outbox.sendUrgent({ topic: 'code', payload: '', onDelivered });
  answerAll(true);
  outbox.sendUrgent({ topic: 'code', payload: 'fog' });
  outbox.retry();
  answerAll(true);
  expect(onDelivered).not.toHaveBeenCalled();
  outbox.retry();
  answerAll();
  expect([sent, outbox.refused.size]).toEqual([['code=', 'code=fog', 'code=fog'], 0]);
  expect(onDelivered).toHaveBeenCalledOnce();
});
