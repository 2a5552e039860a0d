import type { Batch, Read } from '../../src/publishing/retained';

/** A node that has retained values to publish. It holds them itself, and is asked when there is room. */
export interface Feed {
  /** A topic on which `online` means that a consumer has started, and wants everything again. */
  readonly birthTopic: string | null;
  /** Whether it publishes the topics that begin with `root`. */
  has(root: string): boolean;
  /** There is a new connection, so what the broker holds is not known. */
  onConnected(): void;
  /** What it wants to read from the broker before it sends more, if anything. */
  nextRead(): Read | null;
  /** What has changed until now may be given out by `next`. */
  release(): void;
  next(): Batch | null;
  /** Sends everything again, since the broker or a consumer may have lost it. */
  resend(): void;
  showStatus(): void;
}

export type ConnectionState =
  | { readonly kind: 'connecting' | 'connected' | 'slow' | 'notRetaining' }
  | { readonly kind: 'offline'; readonly cause: string }
  | { readonly kind: 'refused' | 'tooLarge'; readonly topic: string };
