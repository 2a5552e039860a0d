import { MINUTE } from '../../src/model/time';
import { Publisher } from '../../src/publishing/publisher';
import type { Publication } from '../../src/publishing/retained';
import { readConfig } from '../../nodes/shared/settings';
import { SETTINGS } from '../../nodes/publish/config';
import { reportOf } from '../support/published';

export const NOON = Date.UTC(2026, 2, 1, 12);
export const at = (minutes) => NOON + minutes * MINUTE;
export const iso = (minutes) => new Date(at(minutes)).toISOString();
export const observed = (condition, minutes = 0, fields = {}) =>
  reportOf(condition, { time: iso(minutes), ...fields });

/** A publisher, and a record of retained topics that stands in for its broker. */
export function publisherOf(settings = {}, host = {}, retained = {}) {
  const publisher = new Publisher(
    { ...readConfig(SETTINGS, settings), connectionTopic: 'weather/_connections/a', titleOf: (name) => name },
    { isCurrent: () => false, isTaken: () => false, onClash() {}, onChange() {}, ...host },
  );
  /** Delivers the urgent messages and then all others, and gives them as `topic=payload`. */
  function deliver(urgent: Publication[] = [], now = NOON) {
    const messages = [...urgent];
    publisher.release();
    for (let batch; (batch = publisher.next(now));) messages.push(...batch.values());
    for (const { topic, payload, onDelivered } of messages) {
      if (payload === '') delete retained[topic];
      else retained[topic] = payload;
      onDelivered?.();
    }
    return messages.map(({ topic, payload }) => `${topic.replace('weather/garden/', '')}=${payload}`);
  }
  const take = (report, now = NOON) => deliver(publisher.take('garden', report, now), now);
  return { publisher, retained, deliver, take };
}
