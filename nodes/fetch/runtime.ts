import type { NodeAPI } from 'node-red';
import { Client } from '../../src/fetch/client';
import { serviceWithId } from '../../src/fetch/services';
import { defaultSource } from '../../src/model/source-name';
import { MINUTE } from '../../src/model/time';
import { createParser } from '../../src/parse';
import { machineTimeZone } from '../shared/input';
import { onClose } from '../shared/lifecycle';
import { type InputHandler, type Message, type NodeParts, registerNode } from '../shared/register';
import { openStore } from '../shared/storage/store';
import { WarningLog } from '../shared/warning-log';
import { serveEditor } from './admin';
import {
  type FetchConfig,
  needsPlace,
  NO_PLACE,
  problemWithContact,
  problemWithStation,
  type ServiceChoice,
  SETTINGS,
} from './config';
import { USER_AGENT } from './http';
import { type Listener, Poller } from './poller';
import { proxyFinder } from './proxy';
import { statusOf } from './status';
import { keyOf, storageOf } from './storage';

export function registerFetch(RED: NodeAPI): void {
  serveEditor(RED);
  registerNode(RED, 'weather-fetch', SETTINGS, start);
}

function start(parts: NodeParts<FetchConfig>): InputHandler {
  const { RED, node, config, status } = parts;
  // A service that lacks a setting is left out, and the others go on.
  const problems = [
    ...new Set(config.services.flatMap((choice) => problemWithService(choice, config) ?? [])),
  ];
  const usable = config.services.filter((choice) => problemWithService(choice, config) === null);
  if (usable.length === 0) throw new Error(problems.join(' '));
  for (const problem of problems) node.error(problem, {});

  const listed = usable.map((choice) => clientOf(choice, config, node.id));
  const clients = [...new Map(listed.map((client) => [keyOf(client), client])).values()];
  const proxyFor = proxyFinder(RED, config.proxy);
  const store = openStore(parts, storageOf(clients, config.contact, proxyFor));
  const showStatus = (): void => status.show(() => statusOf(pollers, problems, config, Date.now()));
  const warnings = new WarningLog(node);
  const listener: Listener = {
    onReport: (weather, cause) =>
      node.send({ ...RED.util.cloneMessage(cause), payload: weather.code, weather } as Message),
    onError: (sentence, cause) => node.error(sentence, cause),
    onWarning: (sentence, service) => warnings.warn(sentence, service),
    // A crash that forgot a reply or a wait would have the service asked too soon.
    onChange: () => store.changed('urgent'),
    onRoundEnd: showStatus,
  };
  const pollers = clients.map((client) => new Poller(nameOf(client), client, proxyFor, listener));

  showStatus();
  void store.ready.then(() => pollers.forEach((poller) => poller.start()));
  onClose(RED, node, () => pollers.forEach((poller) => poller.stop()));
  return async (message) => {
    await store.ready;
    await Promise.all(pollers.map((poller) => poller.ask(message)));
  };
}

function problemWithService(
  choice: ServiceChoice,
  { latitude, longitude, contact }: FetchConfig,
): string | null {
  if (needsPlace(choice) && (latitude === null || longitude === null)) return NO_PLACE;
  return problemWithContact(choice, contact) ?? problemWithStation(choice);
}

function clientOf({ id, url, station = '' }: ServiceChoice, config: FetchConfig, nodeId: string): Client {
  const { latitude, longitude, timeZone, contact, intervalMinutes } = config;
  const service = serviceWithId(id)!;
  const position = latitude === null || longitude === null ? null : { latitude, longitude };
  return new Client({
    service,
    base: new URL(url ?? service.origin).href.replace(/\/+$/, ''),
    position: position ?? { latitude: NaN, longitude: NaN },
    station,
    userAgent: service.contact && contact ? `${USER_AGENT} ${contact}` : USER_AGENT,
    source: defaultSource(id, station, nodeId),
    interval: intervalMinutes * MINUTE,
    parse: createParser({ ...position, timeZone }, { timeZone: machineTimeZone() }),
  });
}

function nameOf({ settings: { service, station } }: Client): string {
  return station ? `METAR ${station}` : service.name;
}
