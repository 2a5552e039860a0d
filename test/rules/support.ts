import { SETTINGS } from '../../nodes/rule/config';
import { planOf } from '../../nodes/rule/plan';
import { statusOf } from '../../nodes/rule/status';
import { readConfig } from '../../nodes/shared/settings';
import { RunningRule } from '../../src/rules/running-rule';
import { at, iso, sample } from '../support/samples';

export const GUST = { field: 'windGust', when: 'last', minutes: 15, is: 'above', value: 40, unit: 'km/h' };
export const RAIN = { field: 'raining', is: 'on' };
export const COLD = { field: 'temperature', is: 'below', value: 3 };

/** Hourly steps from that minute on. */
export const hours = (minute, steps) => ({
  forecast: { hourly: steps.map((fields, hour) => ({ time: iso(minute + 60 * hour), ...fields })) },
});

/** One rule on a clock of its own, which counts minutes. */
export class Bench {
  minute = 0;
  sent = [];

  constructor(settings, isCurrent = () => false) {
    this.isCurrent = isCurrent;
    this.open(settings);
  }

  get state() {
    return this.sent.at(-1)?.state;
  }

  get states() {
    return this.sent.map(({ state }) => state);
  }

  get reason() {
    return this.rule.flush(at(this.minute))[0].reason;
  }

  get status() {
    return statusOf([this.rule], this.plan, at(this.minute)).text;
  }

  open(settings) {
    this.settings = settings;
    this.plan = { ...planOf(readConfig(SETTINGS, settings), { id: 'r' }), isCurrent: this.isCurrent };
    this.rule = new RunningRule(this.plan);
  }

  take(report) {
    this.sent.push(...this.rule.receive(report, at(this.minute), null));
    return this;
  }

  send(fields, source = 'a', age = 0) {
    return this.take(sample(this.minute - age, fields, source));
  }

  wait(minutes) {
    for (let step = 0; step < minutes * 4; step++)
      this.sent.push(...this.rule.tick(at((this.minute += 0.25))));
    return this;
  }

  /** Sends the same once a minute. */
  repeat(minutes, fields, source = 'a') {
    for (let count = 0; count < minutes; count++) this.send(fields, source).wait(1);
    return this;
  }

  jump(minutes) {
    this.minute += minutes;
    return this;
  }

  restart(changes = {}) {
    const stored = JSON.stringify(this.rule.save());
    this.open({ ...this.settings, ...changes });
    this.rule.restore(JSON.parse(stored));
    return this;
  }
}

export const ruleOf = (rules, settings = {}) => new Bench({ rules: [rules].flat(), ...settings });
