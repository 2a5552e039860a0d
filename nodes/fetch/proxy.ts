import type { NodeAPI } from 'node-red';
import { proxyFor, type ProxyOptions } from '../../src/fetch/proxy';

/** Gives the proxy for an address, with its login, or null. Throws if the proxy's address is unusable. */
export type ProxyFinder = (url: URL) => URL | null;

/** Node-RED's own config node, `http proxy`. */
interface ProxyNode {
  readonly type: string;
  readonly url?: string;
  readonly noproxy?: string[];
  readonly credentials?: { readonly username?: string; readonly password?: string };
}

/** As in the HTTP request node, a proxy node goes before the `proxyOptions` setting, and that before the environment. */
export function proxyFinder(RED: NodeAPI, proxyId: string): ProxyFinder {
  const chosen = proxyId ? (RED.nodes.getNode(proxyId) as ProxyNode | null) : null;
  const { NR_PROXY_MODE: mode } = process.env;
  const options: ProxyOptions = {
    env: process.env,
    ...(Reflect.get(RED.settings, 'proxyOptions') as object | undefined),
    ...((mode === 'legacy' || mode === 'strict') && { mode }),
    ...(chosen && {
      env: { http_proxy: chosen.url, https_proxy: chosen.url, no_proxy: chosen.noproxy?.join() },
    }),
  };
  return (url) => {
    // To go on without it would show the service an address that the user may have meant to hide.
    if (proxyId && !(chosen?.type === 'http proxy' && chosen.url))
      throw new Error('the proxy node is not deployed, or has no address');
    const address = proxyFor(url, options);
    if (address === null) return null;
    if (!/^https?:/i.test(address) || !URL.canParse(address))
      throw new Error("the proxy's address is not HTTP");
    const proxy = new URL(address);
    const { username = '', password = '' } = chosen?.credentials ?? {};
    if (username || password)
      Object.assign(proxy, {
        username: encodeURIComponent(username),
        password: encodeURIComponent(password),
      });
    return proxy;
  };
}
