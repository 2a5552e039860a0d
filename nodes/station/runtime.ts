import type { NodeAPI } from 'node-red';
import type { Report } from '../../src/model/report';
import { MINUTE, SECOND } from '../../src/model/time';
import { Ignored } from '../../src/providers/tools/senders';
import { Pacer } from '../../src/station/pacer';
import { Seen, type SeenTopic } from '../../src/station/seen';
import { Station, type StoredStation } from '../../src/station/station';
import { machineTimeZone } from '../shared/input';
import { guarded, onClose } from '../shared/lifecycle';
import { type InputHandler, type Message, type NodeParts, registerNode } from '../shared/register';
import type { Format } from '../shared/storage/format';
import { openStore } from '../shared/storage/store';
import { startTicker } from '../shared/ticker';
import { serveEditor } from './admin';
import { SETTINGS, type StationConfig } from './config';
import { Progress } from './progress';

type Send = (message: Message) => void;
/** By node id. What a node has seen outlasts a deploy, so that its form is not empty after each change. */
type Watches = Map<string, { seen: Seen; list(): SeenTopic[] }>;

const TICK = 15 * SECOND;

const FORMAT: Format<StoredStation> = {
  extension: 'station.json',
  version: 1,
  hasChecksum: true,
  read: (fields) => fields as unknown as StoredStation,
};

export function registerStation(RED: NodeAPI): void {
  const watches: Watches = new Map();
  serveEditor(RED, (id) =>
    // In a subflow, the running node's id ends in the one that the editor knows.
    [...watches].flatMap(([own, watch]) => (own === id || own.endsWith(`-${id}`) ? watch.list() : [])),
  );
  registerNode(RED, 'weather-station', SETTINGS, (parts) => start(parts, watches));
}

function stationOf({ node, config }: NodeParts<StationConfig>): Station {
  const options = {
    ...config,
    units: config.units || undefined,
    latitude: config.latitude ?? undefined,
    longitude: config.longitude ?? undefined,
    elevation: config.elevation ?? undefined,
  };
  return new Station(options, { nodeId: node.id, timeZone: machineTimeZone() });
}

function start(parts: NodeParts<StationConfig>, watches: Watches): InputHandler {
  const { RED, node, status } = parts;
  const station = stationOf(parts);
  const pacer = new Pacer();
  const progress = new Progress(parts);
  const seen = watches.get(node.id)?.seen ?? new Seen();
  watches.set(node.id, { seen, list: () => seen.list(station.intake, Date.now()) });
  const store = openStore(parts, {
    format: FORMAT,
    pace: { ordinary: MINUTE },
    save: () => station.save(),
    restore: (state) => station.restore(state),
  });

  function reportAt(now: number): Report {
    const report = station.reportAt(now);
    progress.reported(report, station.troubles);
    return report;
  }

  function emit(report: Report, now: number, message: Message, send: Send): void {
    pacer.noteSent(report, now);
    // The Report is of all the sensors, so it does not go on under the topic of one.
    delete message.topic;
    delete message.retain;
    message.payload = report.code;
    message.weather = report;
    send(message);
  }

  function take(message: Message, send: Send, now: number): void {
    const input = { payload: null, ...message };
    seen.note(input, now);
    try {
      store.changed(station.take(input, now) ? 'urgent' : 'ordinary');
    } catch (thrown) {
      if (!(thrown instanceof Ignored)) throw thrown;
      progress.ignored(thrown.message);
      return status.refresh(progress.status);
    }
    emit(reportAt(now), now, message, send);
    status.show(progress.status);
  }

  const tick = guarded(node, () => {
    const now = Date.now();
    const report = reportAt(now);
    if (pacer.isDue(report, now)) emit(report, now, {}, (message) => node.send(message));
    status.refresh(progress.status);
  });

  status.show(progress.status);
  const stopTicker = startTicker(TICK, () => void store.whenReady(tick));
  onClose(RED, node, (isDeleted) => {
    stopTicker();
    if (isDeleted) watches.delete(node.id);
  });

  return (message, send) => {
    const now = Date.now();
    return store.whenReady(() => take(message, send, now));
  };
}
