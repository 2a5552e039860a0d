import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { promisify } from 'node:util';
import { unzip } from 'node:zlib';
import { createErr, createOk } from 'option-t/plain_result/result';
import { name, version } from '../../package.json';
import { BadReply, type HttpReply, type HttpRequest } from '../../src/fetch/http';
import { type Result, toError } from '../../src/model/result';
import { SECOND } from '../../src/model/time';
import type { ProxyFinder } from './proxy';

export const USER_AGENT = `${name}/${version}`;

/** For the whole request, with its redirects and its body. */
const TIME_LIMIT = 25 * SECOND;
const MOST_BYTES = 5_000_000;
const MOST_REDIRECTS = 3;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
/** Node gives each address but the last 250 ms. On a slow line with no IPv6, that fails the one that would work. */
const CONNECTING = { autoSelectFamily: true, autoSelectFamilyAttemptTimeout: 3 * SECOND };

/** Never rejects. An error's message is a few words that hold no address, since a proxy's may have a password. */
export async function httpGet(
  request: HttpRequest,
  proxyFor: ProxyFinder,
  stop?: AbortSignal,
): Promise<Result<HttpReply>> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, TIME_LIMIT);
  stop?.addEventListener('abort', abort);
  try {
    return createOk(await follow(request, proxyFor, controller.signal));
  } catch (thrown) {
    if (thrown instanceof BadReply) return createErr(thrown);
    const { code, message } = toError(thrown) as NodeJS.ErrnoException;
    const cause = code ?? message.replace(/^Bad response:/, 'the proxy answered');
    return createErr(new Error(controller.signal.aborted ? `no answer in ${TIME_LIMIT / SECOND} s` : cause));
  } finally {
    clearTimeout(timer);
    stop?.removeEventListener('abort', abort);
    // This closes whatever connection is still open.
    abort();
  }
}

async function follow(
  { url, headers }: HttpRequest,
  proxyFor: ProxyFinder,
  signal: AbortSignal,
): Promise<HttpReply> {
  let target = new URL(url);
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await open(target, headers, proxyFor(target), signal);
    const {
      statusCode: status = 0,
      headers: { location },
    } = response;
    if (!REDIRECTS.has(status) || !location)
      return { status, headers: response.headers, body: await bodyOf(response) };
    response.destroy();
    const next = new URL(location, target);
    if (next.origin !== target.origin) throw new BadReply('it redirects to another site');
    target = next;
  }
  throw new BadReply('it redirects without end');
}

async function open(
  url: URL,
  headers: HttpRequest['headers'],
  proxy: URL | null,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const isSecure = url.protocol === 'https:';
  let agent: http.Agent | false = false;
  if (proxy) {
    const { HttpProxyAgent, HttpsProxyAgent } = await import('hpagent');
    const options = { proxy, proxyRequestOptions: { ...CONNECTING, signal } as object };
    agent = isSecure ? new HttpsProxyAgent(options) : new HttpProxyAgent(options);
  }
  const options = {
    ...CONNECTING,
    agent,
    signal,
    headers: { ...headers, 'Accept-Encoding': 'gzip, deflate' },
  };
  // An error after the response has begun reaches the reader of the body, but would be thrown with no listener here.
  const request = (isSecure ? https : http).get(url, options).on('error', () => {});
  const [response] = await once(request, 'response', { signal });
  return response as IncomingMessage;
}

async function bodyOf(response: IncomingMessage): Promise<string> {
  const tooLarge = `it sent over ${MOST_BYTES / 1_000_000} MB`;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MOST_BYTES) throw new BadReply(tooLarge);
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  if (size === 0 || !/gzip|deflate/i.test(response.headers['content-encoding'] ?? ''))
    return bytes.toString();
  return promisify(unzip)(bytes, { maxOutputLength: MOST_BYTES }).then(
    String,
    ({ code }: NodeJS.ErrnoException) => {
      throw new BadReply(code === 'ERR_BUFFER_TOO_LARGE' ? tooLarge : 'its reply cannot be unpacked');
    },
  );
}
