import type { Summary } from '../../src/model/report';
import { toIso, toTime } from '../../src/model/time';
import { zoneOffset } from '../../src/model/zone';
import { CONNECTION_TOPIC, TOPICS } from './flow';
import type { Message } from './node-red';

const CODE_TOPIC = `${TOPICS}/code`;
const MOST_PROBLEMS_SHOWN = 20;

/** Prints the codes that the subscriber receives, each with the time of the weather that it stands for. */
export class Transcript {
  /** The publish node has reached the broker. */
  isConnected = false;
  codes = 0;
  problems = 0;
  /** The newest payload of each topic that has one. */
  private readonly topics = new Map<string, string>();
  /** Changes of code that the flow has made and the subscriber has yet to get. */
  private readonly awaited: Summary[] = [];
  private newest: Summary | null = null;

  /** Lines that came before `begin`, as a fetch node does not wait to be asked. */
  private early: string[] | null = [];

  constructor(private readonly zone: string) {}

  /** The subscriber has the flow's last word. */
  get isUpToDate(): boolean {
    const { time } = JSON.parse(this.topics.get(`${TOPICS}/state`) ?? '{}') as Partial<Summary>;
    return (
      this.newest !== null && time === this.newest.time && this.topics.get(CODE_TOPIC) === this.newest.code
    );
  }

  get hasWeather(): boolean {
    return this.newest !== null;
  }

  begin(): void {
    for (const line of this.early ?? []) console.log(line);
    this.early = null;
  }

  onSummary({ weather }: Message): void {
    const summary = weather as Summary | undefined;
    if (!summary) return;
    if (summary.code !== this.newest?.code) this.awaited.push(summary);
    this.newest = summary;
  }

  onProblem({ error, line }: Message): void {
    const { message } = Object(error) as Partial<Error>;
    const where = typeof line === 'number' ? `Line ${line} is left out` : 'No weather';
    if (++this.problems <= MOST_PROBLEMS_SHOWN)
      console.error(`${where}: ${message?.replace(/^Error: /, '')}`);
  }

  onReceived(topic: string, payload: string): void {
    const isRepeat = this.topics.get(topic) === payload;
    if (payload === '') this.topics.delete(topic);
    else this.topics.set(topic, payload);
    if (topic === CONNECTION_TOPIC) this.isConnected = payload === 'online';
    if (topic !== CODE_TOPIC || payload === '' || isRepeat) return;
    // A slow broker is sent only the newest code, so some that were awaited may never come.
    const passed = this.awaited.splice(0, this.awaited.findIndex(({ code }) => code === payload) + 1);
    this.codes++;
    const line = `${this.clockOf(passed.at(-1) ?? this.newest)}  ${topic}  ${payload}`;
    if (this.early) this.early.push(line);
    else console.log(line);
  }

  /** A few of the other topics, as they stand. */
  printSample(): void {
    console.log(`\nThe subscriber has ${this.topics.size} topics under ${TOPICS}, among them:`);
    for (const name of ['code', 'text', 'temperature', 'raining', 'cqc/CurIcon', 'smartthings/temperature']) {
      const topic = `${TOPICS}/${name}`;
      if (this.topics.has(topic)) console.log(`  ${topic.padEnd(38)}${this.topics.get(topic)}`);
    }
  }

  private clockOf(summary: Summary | null): string {
    const time = summary ? toTime(summary.time) : Date.now();
    return toIso(time + zoneOffset(time, this.zone))
      .slice(0, 16)
      .replace('T', ' ');
  }
}
