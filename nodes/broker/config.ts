import { attempt } from '../../src/model/result';
import { connectionTopic, DEFAULT_BASE, isTopic, TOPIC_RULE } from '../../src/targets/mqtt/names';
import {
  choice,
  commonSettings,
  type ConfigOf,
  number,
  readConfig,
  restricted,
  type Setting,
  text,
} from '../shared/settings';
import { readAddress } from './address';

/** People often end a prefix with a slash. */
export function topicPrefix(label: string, initial: string): Setting<string> {
  const plain = text(label, initial);
  return restricted({ ...plain, read: (raw) => plain.read(raw)?.replace(/\/$/, '') }, TOPIC_RULE, isTopic);
}

export const SETTINGS = {
  ...commonSettings(1),
  mqttBroker: text('Same as'),
  url: restricted(
    text('Address', 'mqtt://localhost:1883'),
    'like mqtt://host:1883, with mqtt, mqtts, ws or wss',
    (url) => readAddress(url) !== null,
  ),
  tls: text('TLS'),
  protocolVersion: choice('MQTT version', ['3.1.1', '5']),
  keepaliveSeconds: number('Keep alive', 30, { min: 5, max: 3600 }),
  clientId: restricted(text('Client id'), 'up to 100 letters, digits, - and _', (id) =>
    /^[\w-]{1,100}$/.test(id),
  ),
  baseTopic: topicPrefix('Base topic', DEFAULT_BASE),
  statusTopic: restricted(text('Status topic'), TOPIC_RULE, isTopic),
};

export const CREDENTIALS = { user: { type: 'text' }, password: { type: 'password' } } as const;

export type BrokerConfig = ConfigOf<typeof SETTINGS>;

export function statusTopicOf({ statusTopic, baseTopic }: BrokerConfig, clientId: string): string {
  return statusTopic || connectionTopic(baseTopic, clientId);
}

/** For the forms, which do not know the client id that the runtime makes. Null for settings that will not do. */
export function shownStatusTopic({
  baseTopic,
  clientId,
  statusTopic,
}: Partial<Record<keyof BrokerConfig, unknown>>): string | null {
  const config = attempt(() => readConfig(SETTINGS, { baseTopic, clientId, statusTopic })).val;
  return config && statusTopicOf(config, config.clientId || '<client id>');
}
