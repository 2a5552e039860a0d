import { promisify } from 'node:util';
import type { Node } from 'node-red';
import { toError } from '../../../src/model/result';
import type { Trouble } from '../../shared/state-file';
import { readSnapshot, type Snapshot } from './snapshot';
import type { Saved, Store } from './store';

const KEY = 'windows';

/** The node's context, in one of the user's stores. Always through callbacks, as a store may be asynchronous. */
export class ContextStore implements Store {
  /** What the store holds is unknown or could not be set aside, so it must not be written over. */
  private isInTheWay = false;

  constructor(
    private readonly node: Node,
    private readonly name: string | undefined,
    private readonly trouble: Trouble,
  ) {}

  async load(): Promise<Saved | null> {
    let held: unknown;
    this.isInTheWay = !(await this.trouble.watch(async () => (held = await this.get())));
    if (held === undefined) return null;
    try {
      return { snapshot: readSnapshot(typeof held === 'string' ? held : JSON.stringify(held)), entries: [] };
    } catch (thrown) {
      this.trouble.warn(
        `The saved windows cannot be used (${toError(thrown).message}). ` +
          'They are kept in the context, under a key that begins with "setAside".',
      );
      this.isInTheWay = true;
      await this.trouble.watch(() => this.makeWay());
      return null;
    }
  }

  /** As text, since some stores reorder keys. */
  save({ text }: Snapshot): Promise<boolean> {
    return this.trouble.watch(async () => {
      await this.makeWay();
      await this.set(KEY, text);
    });
  }

  append(): Promise<boolean> {
    return Promise.resolve(false);
  }

  async remove(): Promise<void> {
    await this.trouble.watch(() => this.set(KEY, undefined));
  }

  private async makeWay(): Promise<void> {
    if (!this.isInTheWay) return;
    await this.set(`setAside${Date.now()}`, await this.get());
    await this.set(KEY, undefined);
    this.isInTheWay = false;
  }

  private get(): Promise<unknown> {
    return promisify<unknown>((done) => this.node.context().get(KEY, this.name, done))();
  }

  private set(key: string, value: unknown): Promise<void> {
    return promisify<void>((done) =>
      this.node.context().set(key, value, this.name, (error) => done(error, undefined)),
    )();
  }
}
