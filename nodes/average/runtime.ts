import type { NodeAPI, NodeStatus } from 'node-red';
import type { Summary } from '../../src/model/report';
import { Averager, type Output } from '../../src/summary/running/averager';
import { reportReader } from '../shared/input';
import { guarded, onClose } from '../shared/lifecycle';
import { type InputHandler, type Message, type NodeParts, registerNode } from '../shared/register';
import { addSummarySender } from '../shared/summary-senders';
import { type AverageConfig, SETTINGS } from './config';
import { planOf } from './plan';
import { statusOf } from './status';
import { type Handover, storageOf } from './storage';
import { startTicker } from './ticker';

type Send = (message: Message) => void;

export function registerAverage(RED: NodeAPI): void {
  const handover: Handover = new Map();
  registerNode(RED, 'weather-average', SETTINGS, (parts) => start(parts, handover));
}

function start(parts: NodeParts<AverageConfig>, handover: Handover): InputHandler {
  const { RED, node, config, status } = parts;
  const averager = new Averager(planOf(config, node.id));
  const storage = storageOf(parts, averager, handover);
  const { keeper } = storage;
  const read = reportReader(parts);
  const currentStatus = (): NodeStatus => statusOf(averager, Date.now());
  // Where messages are few, one that a crash made the node forget would be sent twice.
  const sendsSeldom = config.sendOn !== 'input' || config.windowType === 'fixed';

  function emit(summary: Summary, message: Message, send: Send): void {
    message.payload = summary.code;
    message.weather = summary;
    if (sendsSeldom) keeper.saveSoon();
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
      keeper.noteReset();
    } else if (message.flush && !message.weather) {
      emitAll(averager.flush(place, now), message, send);
    } else {
      const report = read(message, now);
      let summaries = averager.receive(
        place ?? '',
        report,
        now,
        typeof message.topic === 'string' ? message.topic : null,
      );
      keeper.noteSample(place ?? '', report, now);
      if (message.flush) summaries = withFlushed(summaries, place ?? '', now);
      for (const summary of summaries) emit(summary, summaries.length === 1 ? message : { ...message }, send);
    }
    status.show(currentStatus);
  }

  /** A sample that comes with `msg.flush` counts first, and is answered once. */
  function withFlushed(summaries: Summary[], place: string, now: number): Summary[] {
    const flushed = averager.flush(place, now).map(({ summary }) => summary);
    return config.windowType === 'fixed' ? [...summaries, ...flushed] : flushed;
  }

  const tick = guarded(node, () => {
    emitAll(averager.tick(Date.now()), {}, (message) => node.send(message));
    status.refresh(currentStatus);
  });

  let stopTicker: (() => void) | undefined;
  let restoring: Promise<void> | null = storage.open().then(() => {
    restoring = null;
    if (!config.perTopic) averager.dropNamedPlaces();
    status.show(currentStatus);
    if (averager.tickLength !== null) stopTicker = startTicker(averager.tickLength, tick);
  });

  const removeSender = addSummarySender({
    ready: restoring,
    isCurrent: (summary, now) => averager.standsBy(summary, now),
  });

  onClose(RED, node, async (isDeleted) => {
    removeSender();
    await restoring;
    stopTicker?.();
    await storage.close(isDeleted);
  });

  return (message, send) => {
    const now = Date.now();
    return restoring ? restoring.then(() => take(message, send, now)) : take(message, send, now);
  };
}

function placeOf({ topic }: Record<string, unknown>): string | null {
  if (topic === undefined || topic === null || topic === '') return null;
  if (typeof topic === 'string' || typeof topic === 'number') return String(topic);
  throw new Error('msg.topic is not text. Set it to the name of the place.');
}
