import type { NodeAPI } from 'node-red';
import { GEOCODING_ORIGIN, searchPath, townsIn } from '../../src/fetch/towns';
import { parseJson } from '../../src/model/result';
import { fieldsAt, textOf } from '../../src/providers/tools/values';
import { addAdminRoute } from '../shared/admin';
import { TOWNS_ROUTE, type TownsResult } from './config';
import { httpGet, USER_AGENT } from './http';
import { proxyFinder } from './proxy';

/** The form's town search. The editor gives only words: which server is asked is not up to it. */
export function serveEditor(RED: NodeAPI): void {
  addAdminRoute(RED, { method: 'get', path: TOWNS_ROUTE, permission: 'weather-fetch.write' }, ({ query }) =>
    search(RED, query),
  );
}

async function search(RED: NodeAPI, query: unknown): Promise<TownsResult> {
  const [typed = '', language = '', proxyId = ''] = ['name', 'language', 'proxy'].map(
    (key) => textOf(fieldsAt(query)[key]) ?? '',
  );
  // The service finds nothing by a single letter.
  if (typed.length < 2) return { towns: [] };
  const origin = process.env.OPEN_METEO_GEOCODING_URL?.replace(/\/+$/, '') || GEOCODING_ORIGIN;
  const request = { url: origin + searchPath(typed, language), headers: { 'User-Agent': USER_AGENT } };
  const { val: reply, err } = await httpGet(request, proxyFinder(RED, proxyId));
  const json = parseJson(reply?.body ?? '');
  if (reply?.status === 200 && json.ok) return { towns: townsIn(json.val, typed) };
  const cause = err?.message ?? (reply?.status === 200 ? 'its reply is not JSON' : `HTTP ${reply?.status}`);
  return {
    error: `Open-Meteo's town search failed. Try again, or enter the coordinates. The cause: ${cause}.`,
  };
}
