import { attempt, parseJson, type Result } from '../model/result';
import { providerIdIn } from '../model/source-name';
import type { ClientSettings, ServiceRequest } from './client';
import { type Failure, failureOf, shortReasonIn } from './failures';
import { BadReply, type HttpReply, urlWithin, validatorsOf } from './http';
import type { Reply } from './saved';

const NOT_MODIFIED = 304;
/** MET Norway sends this for a product that will soon be withdrawn. */
export const DEPRECATED = 203;

const faulty = (cause: string): Failure => ({ kind: 'faulty', cause });

/** What a request came to. Only a reply that can be read may take the place of the last good one. */
export function checkReply(
  { endpoint, entry }: ServiceRequest,
  outcome: Result<HttpReply>,
  settings: ClientSettings,
  now: number,
): Reply | Failure {
  if (!outcome.ok)
    return { kind: outcome.err instanceof BadReply ? 'faulty' : 'unreachable', cause: outcome.err.message };
  const { status, body } = outcome.val;
  if (status === NOT_MODIFIED && entry?.reply) return { ...entry.reply, at: now };
  if (status !== 200 && status !== DEPRECATED) return failureOf(outcome.val, endpoint.absentStatus);
  const json = parseJson(body);
  if (!json.ok)
    return faulty(body.trimStart().startsWith('<') ? 'it sent a web page' : 'its reply is not whole JSON');
  const data = endpoint.linksIn ? endpoint.linksIn(json.val) : json.val;
  const fault = endpoint.linksIn ? faultInLinks(data, settings) : faultInWeather(data, settings, now);
  return fault === null ? { data, at: now, validators: validatorsOf(outcome.val) } : faulty(fault);
}

function faultInLinks(links: unknown, { base, service }: ClientSettings): string | null {
  if (typeof links !== 'object' || links === null) return 'its reply has no links';
  const leadsOut = (link: unknown): boolean =>
    typeof link === 'string' && link.includes('/') && urlWithin(link, base, service.origin) === null;
  return Object.values(links).some(leadsOut) ? 'it links to another site' : null;
}

/** Parse reads much besides, such as a phrase or a flat object, so the reader must be this service's own. */
function faultInWeather(data: unknown, { parse, service }: ClientSettings, now: number): string | null {
  const report = attempt(() => parse(data, now)).val;
  return report && providerIdIn(report.source) === service.id
    ? null
    : (shortReasonIn(data) ?? 'its reply holds no weather');
}
