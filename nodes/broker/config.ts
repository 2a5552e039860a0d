import { isTopic, TOPIC_RULE } from '../../src/targets/mqtt/names';
import { choice, commonSettings, type ConfigOf, number, only, text } from '../shared/settings';
import { readAddress } from './address';

export const SETTINGS = {
  ...commonSettings(1),
  url: only(
    text('Address', 'mqtt://localhost:1883'),
    'like mqtt://host:1883, with mqtt, mqtts, ws or wss',
    (url) => readAddress(url) !== null,
  ),
  tls: text('TLS'),
  protocolVersion: choice('MQTT version', ['3.1.1', '5']),
  keepaliveSeconds: number('Keep alive', 30, { min: 5, max: 3600 }),
  clientId: only(text('Client id'), 'up to 100 letters, digits, - and _', (id) => /^[\w-]{1,100}$/.test(id)),
  statusTopic: only(text('Status topic'), TOPIC_RULE, isTopic),
};

export const CREDENTIALS = { user: { type: 'text' }, password: { type: 'password' } } as const;

export type BrokerConfig = ConfigOf<typeof SETTINGS>;
