const DEFAULT_PORTS = { mqtt: 1883, mqtts: 8883, ws: 80, wss: 443 } as const;

type Protocol = keyof typeof DEFAULT_PORTS;

export interface Address {
  readonly protocol: Protocol;
  readonly host: string;
  readonly port: number;
  /** A WebSocket's path and query. It may hold a token, so it is never shown. */
  readonly path: string;
}

export interface Login {
  readonly user: string;
  readonly password: string;
}

/** Splits at the last @: people type passwords with /, # or @ unescaped, which URL would take for the host. */
export function splitLogin(url: string): { url: string; login: Login | null } {
  const [, scheme = '', login, rest] = /^([a-z]+:\/\/)?(?:(.*)@)?(.*)$/is.exec(url.trim())!;
  if (login === undefined) return { url: scheme + rest, login: null };
  const [user = '', ...password] = login.split(':');
  return { url: scheme + rest, login: { user: decoded(user), password: decoded(password.join(':')) } };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Null for what is not a broker's address. With TLS settings chosen, nothing travels in the clear. */
export function readAddress(text: string, hasTls = false): Address | null {
  const [, scheme = 'mqtt', rest] = /^(?:([a-z]+):\/\/)?(.*)$/is.exec(splitLogin(text).url)!;
  const written = scheme.toLowerCase();
  if (!Object.hasOwn(DEFAULT_PORTS, written) || !URL.canParse(`http://${rest}`)) return null;
  const protocol = (hasTls && (written === 'mqtt' || written === 'ws') ? `${written}s` : written) as Protocol;
  // Browsers differ on schemes that they do not know, and all drop the port 80 of one that they do.
  const { hostname, pathname, search } = new URL(`http://${rest}`);
  const port = Number(/^[^/?#]*:(\d+)(?:[/?#]|$)/.exec(rest!)?.[1] ?? DEFAULT_PORTS[protocol]);
  return port > 0
    ? { protocol, host: hostname.replace(/^\[|\]$/g, ''), port, path: pathname + search }
    : null;
}

/** Safe to log and to show. */
export function addressText({ protocol, host, port }: Address): string {
  return `${protocol}://${host.includes(':') ? `[${host}]` : host}:${port}`;
}
