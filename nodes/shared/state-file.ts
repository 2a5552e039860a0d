import { appendFile, mkdir, open, readFile, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Node, NodeAPI } from 'node-red';
import { toError } from '../../src/model/result';

const FOLDER = 'weather-type';

/** Where a node keeps a file, under Node-RED's user directory; null in a runtime that has none. */
export function statePath(RED: NodeAPI, node: Node, extension: string): string | null {
  const { userDir } = RED.settings;
  return userDir ? join(userDir, FOLDER, `${encodeURIComponent(node.id)}.${extension}`) : null;
}

/** Tells of a failing disk once, and again only after it has worked in between. */
export class Trouble {
  private isTold = false;

  constructor(readonly warn: (sentence: string) => void) {}

  /** Whether the work succeeded. */
  async watch(work: () => Promise<unknown>): Promise<boolean> {
    try {
      await work();
      this.isTold = false;
      return true;
    } catch (thrown) {
      if (!this.isTold) {
        this.warn(
          `Cannot save (${toError(thrown).message}). The node goes on, but a restart will lose what it holds. ` +
            'Free some space, or make the storage writable.',
        );
      }
      this.isTold = true;
      return false;
    }
  }
}

/** A file that a node keeps between runs. No method rejects; the caller waits for one before the next. */
export class StateFile {
  /** The file is unreadable and could not be moved yet, so it must not be written over. */
  private isInTheWay = false;

  constructor(
    private readonly path: string,
    private readonly trouble: Trouble,
  ) {}

  /** Null if there is no file. If `decode` throws, the file is set aside with a warning. */
  async read<T>(decode: (text: string) => T): Promise<T | null> {
    try {
      return decode(await readFile(this.path, 'utf8'));
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      if (code !== 'ENOENT' && code !== 'ENOTDIR') await this.setAside(toError(thrown).message);
      return null;
    }
  }

  async setAside(reason: string): Promise<void> {
    this.isInTheWay = true;
    const name = `${FOLDER}/${basename(this.path)}`;
    this.trouble.warn(
      `The saved file ${name} cannot be used (${reason}). It is kept, with "set-aside" in its name.`,
    );
    await this.trouble.watch(() => this.makeWay());
  }

  /** A power cut leaves either the old content or the new. */
  replace(text: string): Promise<boolean> {
    return this.trouble.watch(async () => {
      await this.makeWay();
      await mkdir(dirname(this.path), { recursive: true });
      const draft = await open(this.draftPath, 'w');
      try {
        await draft.writeFile(text);
        await draft.sync();
      } finally {
        await draft.close();
      }
      await rename(this.draftPath, this.path);
    });
  }

  append(text: string): Promise<boolean> {
    return this.trouble.watch(async () => {
      await this.makeWay();
      await appendFile(this.path, text);
    });
  }

  remove(): Promise<boolean> {
    return this.trouble.watch(async () => {
      await this.makeWay();
      await Promise.all([this.path, this.draftPath].map((path) => rm(path, { force: true })));
    });
  }

  private get draftPath(): string {
    return `${this.path}.draft`;
  }

  private async makeWay(): Promise<void> {
    if (!this.isInTheWay) return;
    await rename(this.path, `${this.path}.set-aside-${Date.now()}`).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    });
    this.isInTheWay = false;
  }
}
