import type { NodeAPI } from 'node-red';
import { placeName } from '../../src/targets/mqtt/names';
import type { Connection } from '../broker/connection';
import type { BrokerNode } from '../broker/runtime';
import { reportReader } from '../shared/input';
import { onClose } from '../shared/lifecycle';
import { type Message, registerNode } from '../shared/register';
import { LONGEST_NAME, SETTINGS } from './config';
import { PublishController } from './controller';

export function registerPublish(RED: NodeAPI): void {
  registerNode(RED, 'weather-publish', SETTINGS, (parts) => {
    const { node, config } = parts;
    const read = reportReader(parts);
    const location = placeName(config.location);
    const controller = new PublishController(parts, connectionOf(RED, config.broker));
    onClose(RED, node, (isDeleted, isRemoved) => controller.stop(isDeleted, isRemoved));
    const handle = (message: Message): void => {
      const name = (config.perTopic && placeOf(message.topic)) || location;
      if (message.remove === true) return controller.remove(name);
      const now = Date.now();
      controller.take(name, read(message, now), now);
    };
    return (message) => controller.store.whenReady(() => handle(message));
  });
}

function connectionOf(RED: NodeAPI, id: string): Connection {
  const connection = (RED.nodes.getNode(id) as BrokerNode | null)?.connection;
  if (!connection) throw new Error('There is no broker. Choose or add one in this node.');
  if (!connection.ok) throw new Error(`The broker node cannot start. ${connection.err.message}`);
  return connection.val;
}

function placeOf(topic: unknown): string {
  if (topic === undefined || topic === null) return '';
  if (typeof topic === 'number') return String(topic);
  if (typeof topic === 'string' && topic.length <= LONGEST_NAME) return placeName(topic);
  throw new Error(`msg.topic names the place, so it must be text of ${LONGEST_NAME} characters at most.`);
}
