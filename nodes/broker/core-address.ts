import { type Address, readAddress } from './address';

/** The settings of one of Node-RED's own `mqtt-broker` nodes that say where its broker is. */
export interface CoreSettings {
  readonly url?: unknown;
  readonly broker?: unknown;
  readonly port?: unknown;
  readonly usetls?: unknown;
}

/** The other names that Node-RED's MQTT client knows. */
const SCHEMES: Readonly<Record<string, string>> = { tcp: 'mqtt', ssl: 'mqtts', tls: 'mqtts' };

/** Its Server field is a host or a whole address. With an address, it ignores its port and its TLS tick. */
export function coreUrl({ url, broker, port, usetls }: CoreSettings): string {
  const server = [url, broker].find((text): text is string => typeof text === 'string' && text !== '');
  if (server?.includes('://')) return server.replace(/^\w+/, (scheme) => SCHEMES[scheme] ?? scheme);
  const host = server?.includes(':') && !server.startsWith('[') ? `[${server}]` : (server ?? 'localhost');
  return `${usetls ? 'mqtts' : 'mqtt'}://${host}:${Number(port || 1883)}`;
}

export const coreAddress = (settings: CoreSettings): Address | null => readAddress(coreUrl(settings));
