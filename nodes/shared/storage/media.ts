import { appendFile, mkdir, open, readdir, readFile, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { unescape } from 'node:querystring';
import { promisify } from 'node:util';
import type { Node, NodeAPI } from 'node-red';

const FOLDER = 'weather-type';

/** Somewhere to keep one text. Any method may reject. */
export interface Medium {
  /** For warnings: what it is called, and where to find it once it has been set aside. */
  readonly name: string;
  readonly whereAside: string;
  read(): Promise<string | null>;
  write(bytes: Buffer): Promise<void>;
  moveAside(): Promise<unknown>;
  remove(): Promise<unknown>;
}

export interface FileMedium extends Medium {
  append(text: string): Promise<void>;
}

const doNothing = (): Promise<void> => Promise.resolve();

/** With Node-RED's `readOnly` setting, files are still read, but none is written, moved or removed. */
const READ_ONLY = {
  whereAside: 'as it is',
  write: doNothing,
  append: doNothing,
  moveAside: doNothing,
  remove: doNothing,
};

function nullIfMissing(error: NodeJS.ErrnoException): null {
  if (error.code !== 'ENOENT' && error.code !== 'ENOTDIR') throw error;
  return null;
}

/** A node's file in Node-RED's user directory, or null in a runtime that has none. */
export function fileOf({ settings }: NodeAPI, id: string, extension: string): FileMedium | null {
  if (!settings.userDir) return null;
  const name = `${FOLDER}/${encodeURIComponent(id)}.${extension}`;
  const path = join(settings.userDir, name);
  const draftPath = `${path}.draft`;
  const file: FileMedium = {
    name: `The saved file ${name}`,
    whereAside: 'with "set-aside" in its name',
    read: () => readFile(path, 'utf8').catch(nullIfMissing),
    // Written beside the file and then renamed, so that a power cut leaves either the old text or the new.
    async write(bytes) {
      await mkdir(dirname(path), { recursive: true });
      const draft = await open(draftPath, 'w');
      try {
        await draft.writeFile(bytes);
        await draft.sync();
      } finally {
        await draft.close();
      }
      await rename(draftPath, path);
    },
    append: (text) => appendFile(path, text),
    moveAside: () => rename(path, `${path}.set-aside-${Date.now()}`).catch(nullIfMissing),
    remove: () => Promise.all([path, draftPath].map((each) => rm(each, { force: true }))),
  };
  return Reflect.get(settings, 'readOnly') ? { ...file, ...READ_ONLY } : file;
}

/** A key of the node's context. It is used through callbacks, as the user's store may be asynchronous. */
export function contextOf(node: Node, key: string, store: string | undefined): Medium {
  const get = promisify<unknown>((done) => node.context().get(key, store, done));
  const set = (name: string, value: unknown): Promise<void> =>
    promisify<void>((done) => node.context().set(name, value, store, (error) => done(error, undefined)))();
  return {
    name: `The context's "${key}"`,
    whereAside: 'under a key that begins with "setAside"',
    read: () => get().then((held) => (typeof held === 'string' ? held : (JSON.stringify(held) ?? null))),
    write: (bytes) => set(key, bytes.toString()),
    moveAside: async () => set(`setAside${Date.now()}`, await get()).then(() => set(key, undefined)),
    remove: () => set(key, undefined),
  };
}

/** The ids of the nodes that have a file with this extension, whether or not they still exist. */
export async function idsWithFile({ settings }: NodeAPI, extension: string): Promise<string[]> {
  const names = settings.userDir ? await readdir(join(settings.userDir, FOLDER)).catch(() => []) : [];
  const ids = names
    .filter((name) => name.endsWith(`.${extension}`))
    .map((name) => name.slice(0, -extension.length - 1));
  return ids.map((id) => unescape(id));
}
