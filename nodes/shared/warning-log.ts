import type { Node } from 'node-red';

/** Warnings may quote what a source sent, so there is no end to their kinds. */
const MOST_KINDS = 50;

/** Logs a node's warnings without flooding the log: each kind once, or once in each `quietTime` milliseconds. */
export class WarningLog {
  private readonly warnedAt = new Map<string, number>();

  constructor(
    private readonly node: Pick<Node, 'warn'>,
    private readonly quietTime = Infinity,
  ) {}

  /** Without a kind, each different sentence is a kind of its own. */
  warn(sentence: string, kind = sentence): void {
    if (this.hasWarnedOf(kind)) return;
    for (const other of this.warnedAt.keys()) if (!this.hasWarnedOf(other)) this.warnedAt.delete(other);
    if (this.warnedAt.size >= MOST_KINDS) return;
    this.warnedAt.set(kind, Date.now());
    this.node.warn(sentence);
  }

  /** A clock that is set back must not silence the log for as long, so the distance counts either way. */
  hasWarnedOf(kind: string): boolean {
    const warnedAt = this.warnedAt.get(kind);
    return warnedAt !== undefined && Math.abs(Date.now() - warnedAt) < this.quietTime;
  }
}
