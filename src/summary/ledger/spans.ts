export type Span = [from: number, to: number];

/** Stretches of time. Those that touch are joined. */
export class Spans {
  private spans: Span[] = [];
  private length = 0;

  get all(): readonly Readonly<Span>[] {
    return this.spans;
  }

  add(from: number, to: number): void {
    const { spans } = this;
    const newest = spans.at(-1);
    if (newest && from >= newest[0] && from <= newest[1]) {
      this.length += Math.max(to - newest[1], 0);
      newest[1] = Math.max(to, newest[1]);
      return;
    }
    const first = spans.findLastIndex((span) => span[1] < from) + 1;
    const touching = spans.splice(first, spans.findLastIndex((span) => span[0] <= to) + 1 - first);
    const joined: Span = [Math.min(from, touching[0]?.[0] ?? from), Math.max(to, touching.at(-1)?.[1] ?? to)];
    spans.splice(first, 0, joined);
    this.length += joined[1] - joined[0] - lengthOf(touching);
  }

  forgetBefore(time: number): void {
    for (let oldest = this.spans[0]; oldest && oldest[0] < time; oldest = this.spans[0]) {
      this.length -= Math.min(oldest[1], time) - oldest[0];
      if (oldest[1] > time) oldest[0] = time;
      else this.spans.shift();
    }
  }

  closeShortestGap(): void {
    const gaps = this.spans.slice(1).map(([from], index): Span => [this.spans[index]![1], from]);
    this.add(...gaps.reduce((shortest, gap) => (lengthOf([gap]) < lengthOf([shortest]) ? gap : shortest)));
  }

  keepNewest(count: number): void {
    const oldestKept = this.spans.at(-count);
    if (oldestKept) this.forgetBefore(oldestKept[0]);
  }

  lengthUpTo(time: number): number {
    let length = this.length;
    for (let index = this.spans.length - 1; index >= 0 && this.spans[index]![1] > time; index--) {
      const [from, to] = this.spans[index]!;
      length -= to - Math.max(from, time);
    }
    return length;
  }

  /** The first moment within a span, from `time` on. */
  firstFrom(time: number): number | null {
    const span = this.spans.find(([, to]) => to > time);
    return span ? Math.max(span[0], time) : null;
  }

  save(): Span[] {
    return this.spans.map(([from, to]) => [from, to]);
  }

  restore(spans: readonly Span[]): void {
    this.spans = spans.map(([from, to]) => [from, to]);
    this.length = lengthOf(spans);
  }
}

function lengthOf(spans: readonly Span[]): number {
  return spans.reduce((sum, [from, to]) => sum + to - from, 0);
}
