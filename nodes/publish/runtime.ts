import type { NodeAPI } from 'node-red';
import { placeName } from '../../src/targets/mqtt/names';
import type { Connection } from '../broker/connection';
import type { BrokerNode } from '../broker/runtime';
import { reportReader } from '../shared/input';
import { onClose } from '../shared/lifecycle';
import { type Message, registerNode } from '../shared/register';
import { serveEditor } from './admin';
import { SETTINGS } from './config';
import { PublishController } from './controller';
import { groupSubjectOf, placeOf, ruleIn } from './input';

export function registerPublish(RED: NodeAPI): void {
  const running = serveEditor(RED);
  registerNode(RED, 'weather-publish', SETTINGS, (parts) => {
    const { node, config } = parts;
    const read = reportReader(parts);
    const controller = new PublishController(parts, connectionOf(RED, config.broker));
    onClose(RED, node, (isDeleted, isRemoved) => controller.stop(isDeleted, isRemoved));
    running.set(node, {
      removeUnused: (topic) => controller.removeUnusedEntities(placeOf(topic, config)),
      idOf: (topic) => (topic === placeName(config.location) ? controller.idOf(topic) : undefined),
    });
    const handle = (message: Message): void => {
      const { subject, senderId } = groupSubjectOf(message, config);
      if (message.remove === true) return controller.remove(subject);
      if (message.remove === 'unused') return void controller.removeUnusedEntities(subject.place);
      const rule = ruleIn(message);
      if (rule) return controller.takeRule(subject.place, rule);
      const now = Date.now();
      controller.takeWeather(subject, read(message, now), senderId, now);
    };
    return (message) => controller.store.whenReady(() => handle(message));
  });
}

function connectionOf(RED: NodeAPI, id: string): Connection {
  const connection = (RED.nodes.getNode(id) as BrokerNode | null)?.connection;
  if (!connection) throw new Error('There is no broker. Choose or add one in this node.');
  if (!connection.ok) throw new Error(`${connection.err.message} The broker node cannot start until then.`);
  return connection.val;
}
