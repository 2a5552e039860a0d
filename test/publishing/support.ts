import { MINUTE } from '../../src/model/time';
import { Publisher } from '../../src/publishing/publisher';
import type { Publication } from '../../src/publishing/retained';
import { readConfig } from '../../nodes/shared/settings';
import { SETTINGS } from '../../nodes/publish/config';
import { decodeSnapshot, encodeSnapshot } from '../../nodes/shared/storage/format';
import { FORMAT } from '../../src/publishing/saved';
import { weatherSubject } from '../../src/publishing/subject';
import { reportOf } from '../support/published';

export const NOON = Date.UTC(2026, 2, 1, 12);
export const at = (minutes) => NOON + minutes * MINUTE;
export const iso = (minutes) => new Date(at(minutes)).toISOString();
export const observed = (condition, minutes = 0, fields = {}) =>
  reportOf(condition, { time: iso(minutes), ...fields });

export const CONNECTION = 'weather/_connections/a';

function matches(filter, topic) {
  return new RegExp(`^${filter.replaceAll('+', '[^/]+').replace('/#', '(/.*)?')}$`).test(topic);
}

/**
 * A publisher for the garden that has connected, and a record of retained topics that stands in for its broker.
 * `saved` is what it starts from, and `canRead` is whether the broker lets it subscribe.
 */
export function publisherOf(
  settings = {},
  host = {},
  { retained = {}, saved = null, now = NOON, canRead = true } = {},
) {
  const own = { nodeId: 'o', onlyPlace: 'garden', connectionTopic: CONNECTION, titleOf: (name) => name };
  const publisher = new Publisher(
    { ...readConfig(SETTINGS, settings), ...own, ...settings },
    {
      isCurrent: () => false,
      isInFlows: () => true,
      neighbours: () => [],
      isTaken: () => false,
      onClash() {},
      onChange() {},
      ...host,
    },
  );
  const { groups } = publisher;
  const log: string[] = [];
  function send(messages: Iterable<Publication>) {
    for (const { topic, payload, onDelivered } of messages) {
      if (payload === '') delete retained[topic];
      else retained[topic] = payload;
      log.push(`${topic.replace('weather/garden/', '')}=${payload}`);
      onDelivered?.();
    }
  }
  /** Delivers the urgent messages, answers the reads and delivers all others. Gives them as `topic=payload`. */
  function deliver(urgent: Publication[] = [], time = NOON) {
    const start = log.length;
    send(urgent);
    for (let read; (read = groups.nextRead()); send(groups.afterRead())) {
      const found = Object.entries<string>(retained).filter(([topic]) =>
        read.filters.some((each) => matches(each, topic)),
      );
      read.onResult(canRead ? new Map(found) : null, time);
    }
    groups.release();
    for (let batch; (batch = groups.next(time));) send(batch.values());
    return log.slice(start);
  }
  const take = (report, time = NOON, subject = weatherSubject('garden')) =>
    deliver(publisher.takeWeather(subject, report, time), time);
  const connect = (time = NOON) => deliver(groups.connect(time), time);
  /** What a restart would find in the file. */
  const save = () =>
    decodeSnapshot(FORMAT, String(encodeSnapshot(FORMAT, { broker: '', ...publisher.save() }).bytes)).state;
  if (saved) publisher.restore(saved, now);
  connect(now);
  return { publisher, groups, retained, log, deliver, take, connect, save };
}
