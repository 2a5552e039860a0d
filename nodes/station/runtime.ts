import type { NodeAPI } from 'node-red';
import type { Report } from '../../src/model/report';
import { MINUTE, SECOND } from '../../src/model/time';
import { Ignored } from '../../src/providers/tools/senders';
import { ReportSchedule } from '../../src/station/schedule';
import { SeenTopics, type SeenTopic } from '../../src/station/seen-topics';
import { Station, type StoredStation } from '../../src/station/station';
import { machineTimeZone } from '../shared/input';
import { guarded, onClose } from '../shared/lifecycle';
import { type InputHandler, type Message, type NodeParts, registerNode, type Send } from '../shared/register';
import type { Format } from '../shared/storage/format';
import { openStore } from '../shared/storage/store';
import { startTicker } from '../shared/ticker';
import { serveEditor } from './admin';
import { SETTINGS, type StationConfig } from './config';
import { StationStatus } from './status';

/** By node id. What a node has seen outlasts a deploy, so that its form is not empty after each change. */
type SeenByNode = Map<string, { seen: SeenTopics; list(): SeenTopic[] }>;

const TICK = 15 * SECOND;

const FORMAT: Format<StoredStation> = {
  extension: 'station.json',
  version: 1,
  hasChecksum: true,
  read: (fields) => fields as unknown as StoredStation,
};

export function registerStation(RED: NodeAPI): void {
  const seenByNode: SeenByNode = new Map();
  serveEditor(RED, (id) =>
    // In a subflow, the running node's id ends in the one that the editor knows.
    [...seenByNode].flatMap(([own, topics]) => (own === id || own.endsWith(`-${id}`) ? topics.list() : [])),
  );
  registerNode(RED, 'weather-station', SETTINGS, (parts) => start(parts, seenByNode));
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

function start(parts: NodeParts<StationConfig>, seenByNode: SeenByNode): InputHandler {
  const { RED, node, status } = parts;
  const station = stationOf(parts);
  const schedule = new ReportSchedule();
  const stationStatus = new StationStatus(parts);
  const seen = seenByNode.get(node.id)?.seen ?? new SeenTopics();
  seenByNode.set(node.id, { seen, list: () => seen.list(station.reader, Date.now()) });
  const store = openStore(parts, {
    format: FORMAT,
    pace: { ordinary: MINUTE, bytesPerDay: 4_000_000 },
    save: () => station.save(),
    restore: (state) => station.restore(state),
  });

  function reportAt(now: number): Report {
    const report = station.reportAt(now);
    stationStatus.reported(report, station.problems);
    return report;
  }

  function emit(report: Report, now: number, message: Message, send: Send): void {
    schedule.noteSent(report, now);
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
      stationStatus.ignored(thrown.message);
      return status.refresh(stationStatus.current);
    }
    emit(reportAt(now), now, message, send);
    status.show(stationStatus.current);
  }

  const tick = guarded(node, () => {
    const now = Date.now();
    const report = reportAt(now);
    if (schedule.isDue(report, now)) emit(report, now, {}, (message) => node.send(message));
    status.refresh(stationStatus.current);
  });

  status.show(stationStatus.current);
  const stopTicker = startTicker(TICK, () => void store.whenReady(tick));
  onClose(RED, node, (isDeleted) => {
    stopTicker();
    if (isDeleted) seenByNode.delete(node.id);
  });

  return (message, send) => {
    const now = Date.now();
    return store.whenReady(() => take(message, send, now));
  };
}
