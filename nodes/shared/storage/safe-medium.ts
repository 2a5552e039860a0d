import { explain } from '../../../src/model/explain';
import { toError } from '../../../src/model/result';
import type { Medium } from './media';

/** Makes a medium safe to use: nothing rejects, and what could not be read is never written over. */
export class SafeMedium<Of extends Medium = Medium> {
  private mustMoveAside = false;
  private isFailing = false;

  constructor(
    private readonly medium: Of,
    private readonly warn: (sentence: string) => void,
  ) {}

  /** Null if nothing is there. If reading or decoding fails, the text is set aside with a warning. */
  async read<T>(decode: (text: string) => T): Promise<T | null> {
    try {
      const text = await this.medium.read();
      return text === null ? null : decode(text);
    } catch (thrown) {
      await this.setAside(toError(thrown).message);
      return null;
    }
  }

  async setAside(reason: string): Promise<void> {
    this.mustMoveAside = true;
    this.warn(
      explain(
        `Saved data cannot be used: ${reason}.`,
        'The node starts without it.',
        `${this.medium.name} is kept, ${this.medium.whereAside}.`,
      ),
    );
    await this.change(async () => {});
  }

  /** Tells whether the change was made. A failure is warned of once, and again only after a success. */
  async change(work: (medium: Of) => Promise<unknown>): Promise<boolean> {
    try {
      if (this.mustMoveAside) await this.medium.moveAside();
      this.mustMoveAside = false;
      await work(this.medium);
      this.isFailing = false;
    } catch (thrown) {
      if (!this.isFailing) {
        this.warn(
          explain(
            `Cannot save (${toError(thrown).message}).`,
            'Free some space, or allow writing.',
            'The node goes on, but a restart will lose what it holds.',
          ),
        );
      }
      this.isFailing = true;
    }
    return !this.isFailing;
  }
}
