import type { Node, NodeStatus } from 'node-red';
import { ellipsize } from '../../src/model/text';
import { guarded } from './lifecycle';

const LEAST_INTERVAL = 250;
const LONGEST_TEXT = 60;
const FAILURE_SHOWN_FOR = 60_000;

/** A few letters of a further sentence would say nothing, so the cut then falls before it. */
const shortened = (text: string): string => ellipsize(text, LONGEST_TEXT).replace(/\. \S+…$/, '. …');

/** A node's status line. Each update crosses the runtime and every open editor, so a burst shows only its last. */
export class Status {
  private shown = '';
  private waiting: (() => NodeStatus) | null = null;
  private timer: NodeJS.Timeout | null = null;
  private isClosed = false;
  private failedAt = -Infinity;
  private readonly updateLater: () => void;

  constructor(private readonly node: Node) {
    this.updateLater = guarded(node, () => this.update());
    node.on('close', () => {
      this.isClosed = true;
      if (this.timer) clearTimeout(this.timer);
    });
  }

  /**
   * Takes a function, so that a status that is never shown is never worded. It may run later, so it must not
   * read what has been sent on: other nodes may have changed that.
   */
  show(status: () => NodeStatus): void {
    this.waiting = status;
    this.failedAt = -Infinity;
    if (this.timer === null && !this.isClosed) this.update();
  }

  /** Like `show`, but it leaves a recent failure in view. Timers use it. */
  refresh(status: () => NodeStatus): void {
    if (Math.abs(Date.now() - this.failedAt) >= FAILURE_SHOWN_FOR) this.show(status);
  }

  fail(error: Error): void {
    this.show(() => ({ fill: 'red', shape: 'ring', text: error.message }));
    this.failedAt = Date.now();
  }

  private update(): void {
    this.timer = null;
    if (this.waiting === null) return;
    const { text = '', ...look } = this.waiting();
    const status = { ...look, text: shortened(text) };
    this.waiting = null;
    this.timer = setTimeout(this.updateLater, LEAST_INTERVAL);
    const key = JSON.stringify(status);
    if (key === this.shown) return;
    this.shown = key;
    this.node.status(status);
  }
}
