import { getHeapStatistics } from 'node:v8';
import type { Node } from 'node-red';

const MEBIBYTE = 2 ** 20;
/** What Node-RED needs to run at all. */
const NODE_RED = 52 * MEBIBYTE;
/** The rest is for loading what was saved, for the user's other flows, and for the garbage collector. */
const OUR_SHARE = 0.65;
/** A node that holds less than this is never refused, whatever other nodes hold. A home's few places fit. */
const ALWAYS_ALLOWED = 3 * MEBIBYTE;

/** In bytes. V8's own figure adds the room for short-lived objects, which is up to 192 MB, so the flag goes first. */
function heapLimit(): number {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
  const megabytes = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  const { heap_size_limit: limit } = getHeapStatistics();
  return Math.min(Number(megabytes) * MEBIBYTE || Infinity, limit);
}

const FREE_HEAP = heapLimit() - NODE_RED;
/** In bytes, for the places of all our nodes together. */
const BUDGET = FREE_HEAP * OUR_SHARE;
/** While a saved text is loaded, it and its state take this many times its length. */
const LOAD_FACTOR = 3.7;

/** Throws for what was saved with a larger heap, since loading it would end Node-RED at every start. */
export function checkLoadable({ length }: string): void {
  if (length * LOAD_FACTOR > Math.max(FREE_HEAP, ALWAYS_ALLOWED))
    throw new Error('it needs a higher --max-old-space-size');
}

let heldByAll = 0;

/**
 * What a node's places take of the heap. The sizes are estimates, because the heap's own figure counts garbage
 * too, and would refuse a place at one moment and take it at the next.
 */
export class MemoryAccount {
  private readonly sizes = new Map<string, number>();
  private held = 0;
  private isClosed = false;

  /** `share` is the part of the budget that this node may have at most. */
  constructor(
    node: Node,
    private readonly share = 1,
  ) {
    node.on('close', () => {
      this.isClosed = true;
      this.add(-this.held);
    });
  }

  /** Throws if the budget is spent. With `slack`, only if it is overdrawn by that part of itself. */
  checkRoom(slack = 0): void {
    const budget = BUDGET * (1 + slack);
    if (this.held < ALWAYS_ALLOWED || (heldByAll < budget && this.held < budget * this.share)) return;
    throw new Error(
      "Memory is full. Send fewer places, or raise Node-RED's --max-old-space-size. " +
        `This node keeps the ${this.sizes.size} places that it has.`,
    );
  }

  sizeOf(place: string): number {
    return this.sizes.get(place) ?? 0;
  }

  /** 0 is for a place that is gone. */
  set(place: string, bytes: number): void {
    if (this.isClosed) return;
    this.add(bytes - this.sizeOf(place));
    if (bytes > 0) this.sizes.set(place, bytes);
    else this.sizes.delete(place);
  }

  private add(bytes: number): void {
    this.held += bytes;
    heldByAll += bytes;
  }
}
