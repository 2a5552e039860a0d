/** The topics and keys that a station has seen, for its form. */
import { evictOldest } from '../model/bounded-maps';
import { attempt } from '../model/result';
import { decode } from '../parse/decode';
import { wetnessOf } from '../providers/sensors/values';
import { bearingOf } from '../providers/tools/numbers';
import type { Fields } from '../providers/tools/values';
import { fieldsIn, guessRow } from './guess-row';
import type { MessageReader } from './message-reader';
import { shownTopic, topicOf } from './message';
import type { SensorRow } from './rows';

export interface SeenValue {
  readonly value: string;
  /** The likeliest row for it. */
  readonly row: SensorRow;
}

export interface SeenTopic {
  readonly topic: string;
  readonly ageSeconds: number;
  /** The fields that it gives by its shape. */
  readonly fields: string[];
  /** Its topic names a room, so it is read only if a row chooses it. */
  readonly seemsIndoors: boolean;
  readonly values: SeenValue[];
}

const MOST_TOPICS = 300;
const MOST_VALUES = 100;
const MOST_DEPTH = 6;
/** In bytes or characters. A camera's picture is not kept. */
const LARGEST_PAYLOAD = 20_000;
const SECRET_KEY = /pass|key|token|secret|auth|pin$|^(?:id|mac|imei)$/i;
const LONG_NUMBER = /\d{12}(?<!\.\d+)/;

export class SeenTopics {
  private readonly byTopic = new Map<string, { message: Fields; time: number }>();

  /** Keeps each topic's last message. It is not parsed until the form asks, so that a reading stays cheap. */
  note(message: Fields, now: number): void {
    const topic = topicOf(message);
    const { payload, req: _request, res: _response, ...rest } = message;
    const isLarge =
      (typeof payload === 'string' || payload instanceof Uint8Array) && payload.length > LARGEST_PAYLOAD;
    this.byTopic.delete(topic);
    this.byTopic.set(topic, { message: { ...rest, payload: isLarge ? null : payload }, time: now });
    evictOldest(this.byTopic, MOST_TOPICS);
  }

  list(reader: MessageReader, now: number): SeenTopic[] {
    return [...this.byTopic].map(([whole, { message, time }]) => {
      const topic = shownTopic(whole) || '#';
      const asSent = attempt(() => reader.reportOf(message, time)).val;
      const report = asSent ?? attempt(() => reader.reportOf({ ...message, topic: undefined }, time)).val;
      const leaves = leavesOf(attempt(() => decode(message.payload)).val);
      return {
        topic,
        ageSeconds: Math.max(Math.round((now - time) / 1000), 0),
        fields: report ? fieldsIn(report) : [],
        seemsIndoors: report !== asSent,
        values: leaves.map(([key, raw]) => ({
          value: String(raw),
          row: { topic, ...(key && { key }), ...guessRow(key || topic, raw, report) },
        })),
      };
    });
  }
}

/** Only what a row could read is shown, which leaves out names, addresses and keys. */
function leavesOf(payload: unknown): [key: string, raw: unknown][] {
  const leaves: [string, unknown][] = [];
  function visit(value: unknown, path: readonly string[]): void {
    if (leaves.length >= MOST_VALUES || path.length > MOST_DEPTH || SECRET_KEY.test(path.at(-1) ?? ''))
      return;
    if (typeof value === 'object' && value !== null) {
      for (const key of Object.keys(value).slice(0, MOST_VALUES))
        visit((value as Fields)[key], [...path, key]);
    } else if ((bearingOf(value) !== null || wetnessOf(value) !== null) && !LONG_NUMBER.test(String(value))) {
      leaves.push([path.join('.'), value]);
    }
  }
  visit(payload, []);
  return leaves;
}
