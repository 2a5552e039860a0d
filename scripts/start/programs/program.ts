import type { FlowNode, Message } from '../node-red';

/** The weather that the demo shows, and how it gets into the flow. */
export interface Program {
  readonly title: string;
  /** What is about to happen, in a sentence. */
  readonly introduction: string;
  /** The nodes up to and including the parse or fetch nodes. */
  readonly inputs: readonly FlowNode[];
  readonly clock: 'wall' | 'message';
  readonly windowMinutes: number;
  readonly hasForecast: boolean;
  /** Settles when all has been sent; a program that is live goes on after that. */
  play(send: (id: string, message: Message) => void): Promise<void>;
}
