import type { NodeStatus } from 'node-red';
import type { Report } from '../../src/model/report';
import { footprintOf, wouldGrow } from '../../src/summary/ledger/footprint';
import type { Output, Places } from '../../src/summary/running/places';
import { ForecastThrottle, hoursIn } from './forecast-throttle';
import { reportReader, senderTopicOf } from './input';
import { guarded, onClose } from './lifecycle';
import { MemoryAccount } from './memory';
import type { InputHandler, Message, NodeParts, Send } from './register';
import type { PlacesStorage } from './storage/places';
import { openStore } from './storage/store';
import { startTicker } from './ticker';

/** Long windows go on filling once the memory is spent. This far beyond it, their samples are refused too. */
const SLACK_FOR_SAMPLES = 0.15;

export interface PlacesOptions<Result> {
  readonly places: Places<Result>;
  readonly storage: PlacesStorage;
  /** In milliseconds; null where time passes only with messages. */
  readonly tickLength: number | null;
  /** A node that sends seldom saves after each message, or it would repeat that message after a crash. */
  readonly sendsSeldom: boolean;
  /** Whether a sample with `msg.flush` sends its own results before the flushed one. If not, only that one is sent. */
  readonly sendsBeforeFlush?: boolean;
  /** Leaves out of a report what the places have no use for. */
  trim?(report: Report, now: number): Report;
  /** May write into `cause`, the message that led to the result. Null sends nothing. */
  messageOf(result: Result, cause: Message): Message | null;
  statusAt(now: number): NodeStatus;
}

export interface RunningPlaces {
  readonly handle: InputHandler;
  readonly started: Promise<void>;
  /** For a change that sends nothing, but that a crash must not lose. */
  readonly saveSoon: () => void;
}

/** Feeds a node's places with its input and with time, sends what they give, and keeps them between runs. */
export function runPlaces<Result>(
  parts: NodeParts<{ readonly property: string; readonly perTopic: boolean }>,
  options: PlacesOptions<Result>,
): RunningPlaces {
  const { RED, node, config, status } = parts;
  const { places, storage, tickLength } = options;
  const { journal } = storage;
  const store = openStore(parts, storage);
  const read = reportReader(parts);
  const memory = new MemoryAccount(node);
  const throttle = new ForecastThrottle();
  const currentStatus = (): NodeStatus => options.statusAt(Date.now());

  function emit(result: Result, cause: Message, send: Send): void {
    if (options.sendsSeldom) store.changed('urgent');
    const message = options.messageOf(result, cause);
    if (message === null) return;
    throttle.count(hoursIn(message));
    send(message);
  }

  function updateSize(name: string): void {
    const place = places.byName.get(name);
    memory.set(name, place ? footprintOf(place.ledgers) : 0);
  }

  /** Many places take several turns of the event loop. */
  function forEachPlace(work: (name: string) => void): void {
    for (const name of places.byName.keys()) void throttle.run(() => guarded(node, work)(name));
  }

  function emitAll(outputs: readonly Output<Result>[], cause: Message, send: Send): void {
    for (const { topic, result } of outputs)
      emit(result, topic === null ? { ...cause } : { ...cause, topic }, send);
  }

  function takeSample(place: string, message: Message, send: Send, now: number): void {
    const whole = read(message, now);
    const report = options.trim?.(whole, now) ?? whole;
    const topic = typeof message.topic === 'string' ? message.topic : null;
    const senderTopic = senderTopicOf(parts, message, report);
    const isGrowth = wouldGrow(places.byName.get(place)?.ledgers ?? [], report);
    memory.checkRoom(isGrowth ? 0 : SLACK_FOR_SAMPLES);
    let results = places.receive(place, report, now, topic, senderTopic);
    // Each tick weighs all places, which is often enough for samples.
    if (isGrowth || tickLength === null) updateSize(place);
    throttle.count(-hoursIn(message));
    journal.note(place, report, now, senderTopic);
    if (message.flush) {
      const flushed = places.flush(place, now).map(({ result }) => result);
      results = options.sendsBeforeFlush ? [...results, ...flushed] : flushed;
    }
    for (const result of results) emit(result, results.length === 1 ? message : { ...message }, send);
  }

  function take(message: Message, send: Send, now: number): void {
    const place = config.perTopic ? placeOf(message) : null;
    if (message.reset) {
      const names = [...places.byName.keys()];
      places.reset(place);
      names.forEach(updateSize);
      journal.requireSnapshot();
      store.changed('urgent');
    } else if (message.flush && !message.weather) {
      const flush = (name: string | null): void => emitAll(places.flush(name, now), message, send);
      if (place === null && places.byName.size > 1) forEachPlace(flush);
      else flush(place);
    } else {
      takeSample(place ?? '', message, send, now);
    }
    store.changed();
    status.show(currentStatus);
  }

  const tick = guarded(node, () => {
    if (throttle.hasBacklog) return;
    const now = Date.now();
    forEachPlace((name) => {
      emitAll(places.tick(now, [name]), {}, (message) => node.send(message));
      updateSize(name);
    });
    store.changed();
    status.refresh(currentStatus);
  });

  let stopTicker: (() => void) | undefined;
  const started = store.ready.then(() => {
    if (!config.perTopic) places.dropNamedPlaces();
    for (const name of places.byName.keys()) updateSize(name);
    status.show(currentStatus);
    if (tickLength !== null) stopTicker = startTicker(tickLength, tick);
  });

  onClose(RED, node, async () => {
    await started;
    stopTicker?.();
  });

  const handle: InputHandler = (message, send) => {
    const now = Date.now();
    return store.whenReady(() => throttle.run(() => take(message, send, now)));
  };
  return { handle, started, saveSoon: () => store.changed('urgent') };
}

function placeOf({ topic }: Record<string, unknown>): string | null {
  if (topic === undefined || topic === null || topic === '') return null;
  if (typeof topic === 'string' || typeof topic === 'number') return String(topic);
  throw new Error('msg.topic is not text. Set it to the name of the place.');
}
