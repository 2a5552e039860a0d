import { clamp } from '../model/numbers';
import type { Report } from '../model/report';
import { attempt, type Result } from '../model/result';
import { MINUTE } from '../model/time';
import type { Parser } from '../parse';
import { Cache } from './cache';
import { checkReply } from './check-reply';
import type { Failure } from './failures';
import { type HttpReply, type HttpRequest, lifetimeOf, retryAfterOf, urlWithin } from './http';
import { merge, type Part } from './merge';
import type { CacheEntry } from './saved';
import { type Endpoint, type Position, roundedPosition, type Service } from './services/service';

export interface ClientSettings {
  readonly service: Service;
  /** The service's origin, or the address of the user's copy, with no slash at the end. */
  readonly base: string;
  readonly position: Position;
  readonly station: string;
  readonly userAgent: string;
  /** The `source` of its Reports. */
  readonly source: string;
  readonly interval: number;
  readonly parse: Parser;
}

/** An endpoint, with the address that it has now and what is known of that. */
interface EndpointState {
  readonly endpoint: Endpoint;
  readonly url: string;
  readonly entry: CacheEntry | undefined;
}

export type ServiceRequest = EndpointState & HttpRequest;

/** Decides what to ask one service and when, and makes a Report of its replies. The caller does the asking. */
export class Client {
  cache = new Cache();

  constructor(readonly settings: ClientSettings) {}

  /**
   * The requests that are due. Hand each outcome to `take` before drawing the next, which may follow its links.
   * `isEager` asks without waiting for the interval, as far as the service's rules allow.
   */
  *requests(now: number, isEager: boolean): Generator<ServiceRequest> {
    const { userAgent, interval } = this.settings;
    for (const target of this.targets(now)) {
      if (this.cache.pauseAt(now)) return;
      if (this.cache.dueAt(target.entry, isEager ? 0 : interval, now) > now) continue;
      yield { ...target, headers: { ...target.entry?.reply?.validators, 'User-Agent': userAgent } };
    }
  }

  /** Gives the failure, if it is one. `chance` is a random number from 0 to 1. */
  take(request: ServiceRequest, outcome: Result<HttpReply>, now: number, chance: number): Failure | null {
    const { endpoint, url } = request;
    const { leastMinutes } = endpoint;
    const least =
      MINUTE * (typeof leastMinutes === 'number' ? leastMinutes : leastMinutes(this.settings.position));
    const checked = checkReply(request, outcome, this.settings, now);
    const lifetime = outcome.ok ? lifetimeOf(outcome.val, now) : 0;
    if ('data' in checked) {
      this.cache.succeed(endpoint.name, url, checked, Math.max(least, lifetime));
      return null;
    }
    const retryAfter = outcome.ok ? retryAfterOf(outcome.val, now) : 0;
    this.cache.fail(endpoint.name, url, checked, { now, retryAfter, lifetime, chance });
    return checked;
  }

  /** Null if no reply is current. `askedAt` is when the last requests were drawn. */
  report(askedAt: number, now: number): Report | null {
    const { parse, source, interval } = this.settings;
    const parts = [...this.targets(askedAt)].flatMap(({ endpoint: { content }, entry }): Part[] => {
      if (!entry?.reply || content === 'links') return [];
      const { data, at } = entry.reply;
      const isCurrent = !entry.failure && this.cache.dueAt(entry, interval, askedAt) > askedAt;
      const report = attempt(() => parse(data, now));
      return report.ok ? [{ content, report: report.val, at, isCurrent }] : [];
    });
    return merge(parts, source, now);
  }

  /** When to draw requests again. It is within the interval, as a forecast's present step moves on with no request. */
  wakeAt(now: number): number {
    const { interval } = this.settings;
    const due = [...this.targets(now)].map(({ entry }) => this.cache.dueAt(entry, interval, now));
    return clamp(Math.min(...due), this.cache.pauseAt(now)?.until ?? now, now + interval);
  }

  /** What is wrong with the service. A missing nowcast or the like is not, while it has other weather for the place. */
  failure(now: number): Failure | null {
    const entries = [...this.targets(now)].map(({ endpoint, entry }) => ({
      ...entry,
      content: endpoint.content,
    }));
    const failures = entries.flatMap(({ failure }) => failure ?? []);
    const isCovered = entries.some(
      ({ content, reply }) => reply && content !== 'links' && content !== 'alerts',
    );
    const fault = failures.find(({ kind }) => kind !== 'absent') ?? this.cache.pauseAt(now)?.failure;
    return fault ?? (isCovered ? null : (failures[0] ?? null));
  }

  private *targets(now: number): Generator<EndpointState> {
    const { service, base, position, station } = this.settings;
    const urls = new Map<string, string>();
    const replyOf = (name: string): unknown => this.cache.entryOf(name, urls.get(name) ?? '')?.reply?.data;
    for (const endpoint of service.endpoints) {
      const address = endpoint.address({ position: roundedPosition(position), station, now, replyOf });
      const url = address && urlWithin(address, base, service.origin);
      if (!url) continue;
      urls.set(endpoint.name, url);
      yield { endpoint, url, entry: this.cache.entryOf(endpoint.name, url) };
    }
  }
}
