import type { NodeAPI, NodeStatus } from 'node-red';
import type { Summary } from '../../src/model/report';
import { Averager, type Output } from '../../src/summary/running/averager';
import { reportReader, senderTopicOf } from '../shared/input';
import { guarded, onClose } from '../shared/lifecycle';
import { type InputHandler, type Message, type NodeParts, registerNode } from '../shared/register';
import { openStore } from '../shared/storage/store';
import { startTicker } from '../shared/ticker';
import { addSummarySender } from '../shared/summary-senders';
import { type AverageConfig, SETTINGS } from './config';
import { planOf } from './plan';
import { statusOf } from './status';
import { storageOf } from './storage';

type Send = (message: Message) => void;

export function registerAverage(RED: NodeAPI): void {
  registerNode(RED, 'weather-average', SETTINGS, start);
}

function start(parts: NodeParts<AverageConfig>): InputHandler {
  const { RED, node, config, status } = parts;
  const averager = new Averager(planOf(config, node.id));
  const storage = storageOf(averager, config);
  const store = openStore(parts, storage);
  const read = reportReader(parts);
  const currentStatus = (): NodeStatus => statusOf(averager, Date.now());
  // A node that sends seldom saves after each message, or it would repeat that message after a crash.
  const sendsSeldom = config.sendOn !== 'input' || config.windowType === 'fixed';

  function emit(summary: Summary, message: Message, send: Send): void {
    message.payload = summary.code;
    message.weather = summary;
    if (sendsSeldom) store.changed('urgent');
    send(message);
  }

  function emitAll(outputs: readonly Output[], cause: Message, send: Send): void {
    for (const { topic, summary } of outputs)
      emit(summary, topic === null ? { ...cause } : { ...cause, topic }, send);
  }

  function take(message: Message, send: Send, now: number): void {
    const place = config.perTopic ? placeOf(message) : null;
    if (message.reset) {
      averager.reset(place);
      storage.journal.requireSnapshot();
      store.changed('urgent');
    } else if (message.flush && !message.weather) {
      emitAll(averager.flush(place, now), message, send);
    } else {
      const report = read(message, now);
      const topic = typeof message.topic === 'string' ? message.topic : null;
      const senderTopic = senderTopicOf(parts, message, report);
      let summaries = averager.receive(place ?? '', report, now, topic, senderTopic);
      storage.journal.note(place ?? '', report, now, senderTopic);
      if (message.flush) summaries = withFlushed(summaries, place ?? '', now);
      for (const summary of summaries) emit(summary, summaries.length === 1 ? message : { ...message }, send);
    }
    store.changed();
    status.show(currentStatus);
  }

  /** A sample that comes with `msg.flush` counts first, and is answered once. */
  function withFlushed(summaries: Summary[], place: string, now: number): Summary[] {
    const flushed = averager.flush(place, now).map(({ summary }) => summary);
    return config.windowType === 'fixed' ? [...summaries, ...flushed] : flushed;
  }

  const tick = guarded(node, () => {
    emitAll(averager.tick(Date.now()), {}, (message) => node.send(message));
    store.changed();
    status.refresh(currentStatus);
  });

  let stopTicker: (() => void) | undefined;
  const started = store.ready.then(() => {
    if (!config.perTopic) averager.dropNamedPlaces();
    status.show(currentStatus);
    if (averager.tickLength !== null) stopTicker = startTicker(averager.tickLength, tick);
  });

  const removeSender = addSummarySender({
    ready: started,
    isCurrent: (summary, now) => averager.standsBy(summary, now),
  });

  onClose(RED, node, async () => {
    removeSender();
    await started;
    stopTicker?.();
  });

  return (message, send) => {
    const now = Date.now();
    return store.whenReady(() => take(message, send, now));
  };
}

function placeOf({ topic }: Record<string, unknown>): string | null {
  if (topic === undefined || topic === null || topic === '') return null;
  if (typeof topic === 'string' || typeof topic === 'number') return String(topic);
  throw new Error('msg.topic is not text. Set it to the name of the place.');
}
