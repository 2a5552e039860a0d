import type { IClientOptions } from 'mqtt';
import type { NodeAPI } from 'node-red';
import { SECOND } from '../../src/model/time';
import { type Address, type Login, readAddress, splitLogin } from './address';
import type { BrokerConfig } from './config';
import { type CoreSettings, coreUrl } from './core-address';

/** Where a broker is, and how to get in. */
type Access = Address & Omit<IClientOptions, keyof Address>;

interface TlsNode {
  readonly valid: boolean;
  addTLSOptions(options: IClientOptions): IClientOptions;
}

/** Node-RED's own `mqtt-broker` node. It has worked out its client's options, whether or not it connects. */
interface CoreBrokerNode extends CoreSettings {
  readonly type: string;
  readonly options: IClientOptions;
}

/** Its client id, its session and its last will are not among these, since they belong to its own connection. */
const SHARED_OPTIONS = new Set([
  'username',
  'password',
  'protocolId',
  'protocolVersion',
  'wsOptions',
  'ca',
  'cert',
  'key',
  'pfx',
  'passphrase',
  'servername',
  'ALPNProtocols',
  'rejectUnauthorized',
]);

/** Throws if a node that the settings name cannot be used. */
export function clientOptions(RED: NodeAPI, config: BrokerConfig, credentials: Partial<Login> = {}): Access {
  const access = config.mqttBroker ? coreAccess(RED, config.mqttBroker) : ownAccess(RED, config, credentials);
  const password = access.password || undefined;
  return {
    ...access,
    // MQTT 3.1.1 allows no password without a user name.
    username: access.username || (password && ''),
    password,
    keepalive: Math.round(config.keepaliveSeconds),
    connectTimeout: 10 * SECOND,
    // The cache is 65,536 buffers, several megabytes.
    writeCache: false,
  };
}

function ownAccess(RED: NodeAPI, config: BrokerConfig, credentials: Partial<Login>): Access {
  const typed = splitLogin(config.url).login;
  return {
    ...tlsOptions(RED, config.tls),
    ...readAddress(config.url, config.tls !== '')!,
    username: credentials.user || typed?.user,
    password: credentials.password || typed?.password,
    protocolVersion: config.protocolVersion === '5' ? 5 : 4,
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

function coreAccess(RED: NodeAPI, id: string): Access {
  const core = RED.nodes.getNode(id) as unknown as CoreBrokerNode | null;
  if (core?.type !== 'mqtt-broker')
    throw new Error('Its "Same as" broker is missing or disabled. Enable it.');
  const shared = Object.fromEntries(
    Object.entries(core.options).filter(([name]) => SHARED_OPTIONS.has(name)),
  );
  const url = coreUrl(core);
  // As in that node, a client certificate turns TLS on, and a login in the address goes first.
  const address = readAddress(url, Boolean(core.options.cert && core.options.key));
  if (!address) throw new Error('Its "Same as" broker has no usable address. Check Server and Port there.');
  const { login } = splitLogin(url);
  return { ...shared, ...address, ...(login && { username: login.user, password: login.password }) };
}
