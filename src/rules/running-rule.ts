import { isSummary, type Report, type Summary } from '../model/report';
import { MINUTE, toIso } from '../model/time';
import type { Ledger } from '../summary/ledger/ledger';
import { type Place, tickLengthFor, timeByWallClock } from '../summary/running/places';
import type { RuleAnswer, Verdict } from './answer';
import { Decision, type StoredDecision } from './decision';
import { type Finding, verdictOf } from './finding';
import { History, type StoredHistory } from './history';
import type { RulePlan } from './plan';
import { reasonOf } from './reason';
import { Settling } from './settling';
import { StandingSummaries, withFieldTimes } from './summaries';

interface Progress {
  decision: StoredDecision;
  /** `question` is a key made of the rows and settings that gave that reason. It shows when the rule was edited. */
  sent: { reason: string; audience: string; question: string } | null;
  topic: string | null;
}

interface StoredRule {
  history: StoredHistory;
  summaries: Summary[];
  progress: Progress;
}

export function tickLengthOf({ rows, onAfter, offAfter, maxAge }: RulePlan): number {
  return tickLengthFor([onAfter, offAfter, maxAge, ...rows.map(({ minutes }) => minutes * MINUTE)]);
}

/** A rule as it runs for one place. */
export class RunningRule implements Place<RuleAnswer> {
  topic: string | null = null;
  /** What each row said when it was last asked. */
  findings: readonly Finding[] = [];
  readonly decision: Decision;
  readonly history: History;
  private readonly summaries = new StandingSummaries();
  private sent: Progress['sent'] = null;
  private readonly settling: Settling;
  private seenAt: number | null = null;
  /** The findings when they last agreed with the state. */
  private supportingFindings: readonly Finding[] | null = null;
  private readonly question: string;

  /** `onUrgentChange` is called when a row changes its verdict, or a wait begins or ends. A crash must not lose those. */
  constructor(
    private readonly plan: RulePlan,
    private readonly onUrgentChange: () => void = () => {},
  ) {
    this.decision = new Decision(plan);
    this.history = new History(plan);
    this.question = JSON.stringify([plan.rows, plan.match, plan.ifUnknown]);
    this.settling = new Settling(plan.maxAge, plan.maxAge - 2 * tickLengthOf(plan));
  }

  /** The last that was sent. */
  get answer(): RuleAnswer | null {
    const { plan, sent } = this;
    const { standing } = this.decision;
    if (standing === null || sent === null) return null;
    const { state, since } = standing;
    return { id: plan.id, name: plan.name, state, reason: sent.reason, since: toIso(since) };
  }

  /** Why the state holds now. While the rows are at odds with it, its last reason still stands. */
  get reason(): string {
    const { supportingFindings: findings, plan, sent } = this;
    return findings ? reasonOf(findings, verdictOf(findings, plan.match), plan.locale) : (sent?.reason ?? '');
  }

  /** The state that was sent stands for now, although the rows cannot tell. */
  get isSettling(): boolean {
    return !this.settling.isOver && verdictOf(this.findings, this.plan.match) === null;
  }

  get isSpent(): boolean {
    const { plan, history, decision, settling } = this;
    return plan.perTopic && history.isEmpty && settling.isOver && decision.wait === null;
  }

  get ledgers(): Ledger[] {
    return [...this.history.ledgers.values()];
  }

  receive(report: Report, now: number, senderTopic: string | null): RuleAnswer[] {
    this.passTime(now);
    const time = this.record(report, now, senderTopic);
    if (this.sent === null) this.settling.end();
    return this.evaluate(now, time);
  }

  replay(report: Report, now: number, senderTopic: string | null): void {
    this.history.observe(now, this.record(report, now, senderTopic));
  }

  tick(now: number): RuleAnswer[] {
    this.passTime(now);
    for (const report of this.summaries.renewed(this.plan.isCurrent, now))
      this.history.add(report, now, now, null);
    return this.evaluate(now);
  }

  /** Gives the answer, changed or not. */
  flush(now: number): RuleAnswer[] {
    this.passTime(now);
    if (this.sent === null) this.settling.end();
    this.tick(now);
    return [this.recordAnswer()];
  }

  /** It remembers what it sent, and only that. Its next tick finds the weather unknown. */
  emptied(): RunningRule {
    const place = new RunningRule(this.plan, this.onUrgentChange);
    place.progress = this.progress;
    place.decision.interrupt();
    place.settling.end();
    return place;
  }

  get progress(): Progress {
    return { decision: this.decision.save(), sent: this.sent, topic: this.topic };
  }

  set progress({ decision, sent, topic }: Progress) {
    this.decision.restore(decision);
    this.sent = sent;
    this.topic = topic;
    if (sent !== null) this.settling.restart({ isEdited: sent.question !== this.question });
  }

  save(): StoredRule {
    return { history: this.history.save(), summaries: this.summaries.save(), progress: this.progress };
  }

  restore({ history, summaries, progress }: StoredRule): void {
    this.history.restore(history);
    this.summaries.restore(summaries);
    this.progress = progress;
  }

  /** Gives the time at which the report counts. */
  private record(report: Report, now: number, senderTopic: string | null): number {
    const time = timeByWallClock(report, now);
    if (isSummary(report)) this.summaries.note(report);
    this.history.add(isSummary(report) ? withFieldTimes(report) : report, time, now, senderTopic);
    return time;
  }

  private evaluate(now: number, since = now): RuleAnswer[] {
    const before = this.verdictsKey;
    this.findings = this.history.findings(now, since);
    const answers = this.decide(now);
    if (this.verdictsKey !== before) this.onUrgentChange();
    return answers;
  }

  /** Changes whenever a row's verdict does, or a wait begins or ends. */
  private get verdictsKey(): string {
    return `${this.findings.map(({ verdict }) => verdict).join()} ${this.decision.wait?.state}`;
  }

  private decide(now: number): RuleAnswer[] {
    if (this.isSettling) {
      this.decision.interrupt();
      return [];
    }
    const verdict = verdictOf(this.findings, this.plan.match);
    this.correctFirstGuess(verdict, now);
    const hasChanged = this.decision.take(verdict, now);
    if (this.decision.wait === null) this.supportingFindings = this.findings;
    if (hasChanged || this.sent?.audience !== this.plan.audience()) return [this.recordAnswer()];
    // An edit that leaves the state as it is sends nothing, but the reason must not quote the old rows.
    if (this.sent.question !== this.question && this.decision.wait === null) this.recordAnswer();
    return [];
  }

  /** Sources start one after another, so the first answer may rest on `ifUnknown`. A real one replaces it with no wait. */
  private correctFirstGuess(verdict: Verdict, now: number): void {
    if (verdict === null) {
      const isFirst = this.sent?.question !== this.question;
      if (isFirst && !this.history.isEmpty) this.settling.noteGuess(now);
      return;
    }
    if (this.settling.takeGuess(now) && this.decision.standing?.state !== null)
      this.decision.correct(verdict);
  }

  private passTime(now: number): void {
    const passed = now - (this.seenAt ?? now);
    if (this.seenAt === null || passed > MINUTE) this.resume(now);
    this.seenAt = now;
    // After a small step back, the clock soon catches up with the readings.
    if (passed < -this.settling.length) this.history.forgetAfter(now);
    this.settling.pass(passed);
  }

  /** Time has passed unseen. If the weather went stale in it, a wait was broken. */
  private resume(now: number): void {
    if (this.decision.wait === null) return;
    if (verdictOf(this.history.findings(now), this.plan.match) === null) this.decision.interrupt();
  }

  private recordAnswer(): RuleAnswer {
    this.sent = { reason: this.reason, audience: this.plan.audience(), question: this.question };
    return this.answer!;
  }
}
