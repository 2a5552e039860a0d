/** Node-RED's `proxyOptions` setting, with the variables to look in. */
export interface ProxyOptions {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly mode?: 'strict' | 'legacy';
  readonly favourUpperCase?: boolean;
  readonly lowerCaseOnly?: boolean;
  readonly excludeNpm?: boolean;
}

/** The proxy that Node-RED's HTTP request node would use for the address, or null. */
export function proxyFor(url: URL, options: ProxyOptions): string | null {
  const { env, mode, favourUpperCase, lowerCaseOnly, excludeNpm } = options;
  if (mode === 'legacy') {
    const exceptions = (env.NO_PROXY || env.no_proxy)?.split(',') ?? [];
    return exceptions.some((text) => url.href.includes(text.trim()))
      ? null
      : env.HTTP_PROXY || env.http_proxy || null;
  }
  const firstOf = (...names: string[]): string | undefined =>
    names
      .filter((name) => !(excludeNpm && name.startsWith('npm_')))
      .flatMap((name) =>
        lowerCaseOnly ? [name] : favourUpperCase ? [name.toUpperCase(), name] : [name, name.toUpperCase()],
      )
      .map((name) => env[name])
      .find(Boolean);
  const scheme = url.protocol.slice(0, -1);
  const exceptions =
    firstOf('npm_config_no_proxy', 'no_proxy')
      ?.toLowerCase()
      .split(/[,\s]+/) ?? [];
  const proxy = firstOf(`npm_config_${scheme}_proxy`, `${scheme}_proxy`, 'npm_config_proxy', 'all_proxy');
  if (!proxy || exceptions.some((exception) => exempts(exception, url))) return null;
  return proxy.includes('://') ? proxy : `${scheme}://${proxy}`;
}

/** An exception is a host or an ending such as `.example.org` or `*`, with or without a port. */
function exempts(exception: string, { hostname, port, protocol }: URL): boolean {
  const [, host = '', onlyPort] = /^(.*?)(?::(\d+))?$/.exec(exception) ?? [];
  if (onlyPort && onlyPort !== (port || (protocol === 'https:' ? '443' : '80'))) return false;
  return /^[.*]/.test(host) ? hostname.endsWith(host.replace('*', '')) : hostname === host;
}
