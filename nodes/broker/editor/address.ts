import { type Address, readAddress } from '../address';
import { type BrokerConfig, SETTINGS } from '../config';
import { coreAddress, type CoreSettings } from '../core-address';

/** Where a broker node in the editor connects to. Null if its settings do not tell. */
export function addressOf({ mqttBroker, url, tls }: Partial<BrokerConfig>): Address | null {
  if (!mqttBroker) return readAddress(url || SETTINGS.url.default, Boolean(tls));
  const core = RED.nodes.node(mqttBroker) as CoreSettings | null;
  return core && coreAddress(core);
}
