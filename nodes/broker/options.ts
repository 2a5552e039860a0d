import { createHash } from 'node:crypto';
import { hostname } from 'node:os';
import type { IClientOptions } from 'mqtt';
import type { NodeAPI } from 'node-red';
import { SECOND } from '../../src/model/time';
import { type Address, type Login, splitLogin } from './address';
import type { BrokerConfig } from './config';

/** Adds the members that Node-RED's type declarations leave out. */
type RuntimeSettings = NodeAPI['settings'] & { readOnly?: boolean; get(name: string): unknown };

interface TlsNode {
  readonly valid: boolean;
  addTLSOptions(options: IClientOptions): IClientOptions;
}

/**
 * Names one broker node in one Node-RED, in the 23 characters that every broker takes. A node's id will not do
 * alone, since it travels with an exported flow.
 */
export function identityOf(RED: NodeAPI, nodeId: string): string {
  const settings = RED.settings as RuntimeSettings;
  const { userDir, flowFile, readOnly, uiPort } = settings;
  // A Node-RED that cannot save makes a new instance id at each start.
  const instance = (userDir && !readOnly && savedInstanceId(settings)) || [hostname(), uiPort];
  const hash = createHash('sha256').update(JSON.stringify([instance, userDir, flowFile, nodeId]));
  return `weather${hash.digest('hex').slice(0, 16)}`;
}

function savedInstanceId(settings: RuntimeSettings): unknown {
  try {
    return settings.get('instanceId');
  } catch {
    // An embedded runtime may have no storage for settings.
    return null;
  }
}

/** Throws if the TLS settings cannot be used. */
export function clientOptions(
  RED: NodeAPI,
  config: BrokerConfig,
  address: Address,
  credentials: Partial<Login> = {},
): IClientOptions {
  const typed = splitLogin(config.url).login;
  const password = credentials.password || typed?.password || undefined;
  return {
    ...address,
    ...tlsOptions(RED, config.tls),
    // MQTT 3.1.1 allows no password without a user name.
    username: credentials.user || typed?.user || (password && ''),
    password,
    protocolVersion: config.protocolVersion === '5' ? 5 : 4,
    keepalive: Math.round(config.keepaliveSeconds),
    connectTimeout: 10 * SECOND,
    // The cache is 65,536 buffers, several megabytes.
    writeCache: false,
  };
}

function tlsOptions(RED: NodeAPI, id: string): IClientOptions {
  if (!id) return {};
  const tls = RED.nodes.getNode(id) as unknown as TlsNode | null;
  if (!tls?.valid)
    throw new Error("The broker's TLS settings cannot be used. Check their certificate and key files.");
  const options = tls.addTLSOptions({});
  return { ...options, rejectUnauthorized: options.rejectUnauthorized !== false };
}
