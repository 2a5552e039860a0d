import { DEPRECATED } from '../../src/fetch/check-reply';
import type { Client } from '../../src/fetch/client';
import { type Failure, remedyOf } from '../../src/fetch/failures';
import { explain } from '../../src/model/explain';
import type { Report } from '../../src/model/report';
import { toError } from '../../src/model/result';
import { MINUTE, SECOND } from '../../src/model/time';
import type { Message } from '../shared/register';
import { type StatusWeather, statusWeatherOf } from '../shared/status-text';
import { httpGet } from './http';
import type { ProxyFinder } from './proxy';

/** What a poller tells its node. `cause` is the message that asked for weather, or an empty one if a timer did. */
export interface Listener {
  onReport(report: Report, cause: Message): void;
  onError(sentence: string, cause: Message): void;
  /** It is logged once for each service. */
  onWarning(sentence: string, service: string): void;
  /** The client has something new to save. */
  onChange(): void;
  onRoundEnd(): void;
}

/** Installations that start together, as after a power cut, spread their first requests over this time. */
const START_JITTER = 2 * SECOND;
/** A wait is lengthened by up to this share of the interval, so that requests never settle on the full hour. */
const JITTER = 0.1;
const LEAST_WAIT = SECOND / 2;

/** Asks one service, one request at a time, on a timer and on demand. */
export class Poller {
  /** What the status shows of the last Report. */
  latest: StatusWeather | null = null;
  private queue = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private readonly stopping = new AbortController();

  constructor(
    readonly name: string,
    readonly client: Client,
    private readonly proxyFor: ProxyFinder,
    private readonly listener: Listener,
  ) {}

  start(): void {
    this.wake(Math.random() * START_JITTER);
  }

  /** Asks for what the service's rules allow now, and sends a Report if there is one. Never rejects. */
  ask(cause: Message): Promise<void> {
    return this.enqueue(cause, true);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.stopping.abort();
  }

  private wake(wait: number): void {
    clearTimeout(this.timer);
    if (!this.stopping.signal.aborted) this.timer = setTimeout(() => void this.enqueue({}, false), wait);
  }

  private enqueue(cause: Message, isEager: boolean): Promise<void> {
    return (this.queue = this.queue
      .then(() => this.round(cause, isEager))
      .catch((thrown: unknown) => this.listener.onError(`${this.name}: ${toError(thrown).message}`, cause)));
  }

  private async round(cause: Message, isEager: boolean): Promise<void> {
    const {
      client,
      listener,
      stopping: { signal },
    } = this;
    const { interval } = client.settings;
    if (signal.aborted) return;
    // Should this round throw, another follows all the same.
    this.wake(interval + 5 * MINUTE);
    const askedAt = Date.now();
    const wasAbsent = client.failure(askedAt)?.kind === 'absent';
    let hasFailed = false;
    for (const request of client.requests(askedAt, isEager)) {
      const outcome = await httpGet(request, this.proxyFor, signal);
      if (signal.aborted) return;
      const failure = client.take(request, outcome, Date.now(), Math.random());
      listener.onChange();
      if (outcome.val?.status === DEPRECATED) this.warnOfDeprecation(request.endpoint.name);
      if (!failure || failure.kind === 'absent' || hasFailed) continue;
      hasFailed = true;
      listener.onError(this.sentenceOf(failure, request.endpoint.name), cause);
    }
    const now = Date.now();
    const failure = client.failure(now);
    if (failure?.kind === 'absent' && !wasAbsent)
      listener.onError(explain(`${this.name} has no weather for this place.`, remedyOf(failure)), cause);
    this.wake(
      Math.max(client.wakeAt(now) - now, LEAST_WAIT) +
        Math.random() * JITTER * Math.min(interval, 10 * MINUTE),
    );
    const report = client.report(askedAt, now);
    this.latest = report && statusWeatherOf(report);
    listener.onRoundEnd();
    if (report) listener.onReport(report, cause);
  }

  private sentenceOf(failure: Failure, endpoint: string): string {
    return explain(
      `${this.name}: ${failure.cause}.`,
      remedyOf(failure),
      `It gave no ${endpoint}, and will be asked again.`,
    );
  }

  private warnOfDeprecation(endpoint: string): void {
    this.listener.onWarning(
      `${this.name} is changing its service. Update this package. It may soon stop giving its ${endpoint} this way (HTTP 203).`,
      this.name,
    );
  }
}
