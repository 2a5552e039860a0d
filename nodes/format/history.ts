import { HOUR, toTime } from '../../src/model/time';
import { isRuleAnswer, type RuleAnswer } from '../../src/rules/answer';
import { type PastHour, STRIP_HOURS } from '../../src/targets/card';
import type { NodeParts } from '../shared/register';
import type { Format } from '../shared/storage/format';
import { openStore, type Store } from '../shared/storage/store';

type SavedHour = PastHour & { readonly isOwn?: boolean };
type SavedAnswer = RuleAnswer & { readonly topic: string };

interface Saved {
  readonly hours: readonly SavedHour[];
  readonly answers: readonly SavedAnswer[];
}

const FORMAT: Format<Saved> = {
  extension: 'hours.json',
  version: 1,
  read: ({ hours, answers = [] }) => {
    const hasHours = Array.isArray(hours) && hours.every(isPastHour);
    return hasHours && Array.isArray(answers) && answers.every(isSavedAnswer) ? { hours, answers } : null;
  },
};

/** There is room for the current hour too, which a flush sends early. */
const MOST_HOURS = STRIP_HOURS + 1;
const MOST_RULES = 24;

const hourOf = ({ time }: PastHour): number => Math.ceil(toTime(time) / HOUR);

/** What a card shows that is not sent again after a restart: the hours of its strip, and the rules' answers. */
export class History {
  hours: readonly SavedHour[] = [];
  /** Settles once the saved hours are back. */
  readonly ready: Promise<void>;
  private answers: readonly SavedAnswer[] = [];
  private readonly store: Store<Saved>;

  constructor(private readonly parts: NodeParts<unknown>) {
    this.store = openStore(parts, {
      format: FORMAT,
      save: () =>
        this.hours.length + this.answers.length > 0 ? { hours: this.hours, answers: this.answers } : null,
      restore: ({ hours, answers }) => void ([this.hours, this.answers] = [hours, answers]),
    });
    this.ready = this.store.ready;
  }

  /** Of the rule nodes that are running. One that answers for several topics is named with each. */
  get rules(): RuleAnswer[] {
    const running = this.answers.filter(({ id }) => this.parts.RED.nodes.getNode(id));
    return running.map(({ topic, ...rule }) => {
      const isShared = topic !== '' && running.filter(({ id }) => id === rule.id).length > 1;
      return isShared ? { ...rule, name: `${rule.name} (${topic})` } : rule;
    });
  }

  /** An hour that the card summed up by itself never replaces one that it was given. */
  add({ time, condition, isDay, temperature, precipitation }: PastHour, { isOwn = false } = {}): void {
    const hour = { time, condition: condition && { ...condition }, isDay, temperature, precipitation, isOwn };
    const earlier = this.hours.find((other) => hourOf(other) === hourOf(hour));
    if (isOwn && earlier && !earlier.isOwn) return;
    this.hours = [...this.hours.filter((other) => other !== earlier), hour].slice(-MOST_HOURS);
    // The present hour changes with each message. One write an hour is enough for an SD card.
    if (!earlier || (earlier.isOwn && !isOwn)) this.store.changed('urgent');
  }

  addRule({ id, name, state, reason, since }: RuleAnswer, topic: unknown): void {
    const answer = { id, name, state, reason, since, topic: typeof topic === 'string' ? topic : '' };
    const index = this.answers.findIndex((other) => other.id === id && other.topic === answer.topic);
    this.answers =
      index < 0 ? [...this.answers, answer].slice(-MOST_RULES) : this.answers.with(index, answer);
    this.store.changed('urgent');
  }
}

function isSavedAnswer(value: unknown): value is SavedAnswer {
  return isRuleAnswer(value) && 'topic' in value && typeof value.topic === 'string';
}

function isPastHour(value: unknown): value is PastHour {
  const { time, condition, temperature } = Object(value) as Record<string, unknown>;
  const hasTime = typeof time === 'string' && !Number.isNaN(toTime(time));
  return (
    hasTime && typeof condition === 'object' && (temperature === null || typeof temperature === 'number')
  );
}
