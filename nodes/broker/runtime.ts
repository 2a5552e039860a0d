import type { Node, NodeAPI, NodeDef } from 'node-red';
import { attempt, type Result } from '../../src/model/result';
import { removeLeftovers } from '../publish/leftovers';
import { onClose } from '../shared/lifecycle';
import { readConfig } from '../shared/settings';
import { addressText, type Login } from './address';
import { CREDENTIALS, SETTINGS, statusTopicOf } from './config';
import { Connection } from './connection';
import { identityOf } from './identity';
import { clientOptions } from './options';

export interface BrokerNode extends Node<Login> {
  /** An error if the settings are unusable. A config node has no status, so the publish nodes show it. */
  connection: Result<Connection>;
}

export function registerBroker(RED: NodeAPI): void {
  function construct(this: BrokerNode, saved: NodeDef): void {
    RED.nodes.createNode(this, saved);
    this.connection = attempt(() => createConnection(RED, this, saved));
    if (!this.connection.ok) return;
    const connection = this.connection.val;
    onClose(RED, this, (isDeleted) => connection.close(isDeleted));
    void removeLeftovers(RED, connection);
  }
  RED.nodes.registerType<BrokerNode, NodeDef, unknown, Login>('weather-broker', construct, {
    credentials: CREDENTIALS,
  });
}

function createConnection(RED: NodeAPI, node: BrokerNode, saved: NodeDef): Connection {
  const config = readConfig(SETTINGS, saved);
  const options = clientOptions(RED, config, node.credentials);
  const identity = identityOf(RED, node.id);
  const clientId = config.clientId || identity;
  return new Connection(node, {
    identity,
    options: { ...options, clientId },
    label: addressText(options),
    statusTopic: statusTopicOf(config, clientId),
  });
}
