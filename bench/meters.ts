// Counts what this process writes to disk and to a broker, and tells when all of that has been answered.
import { subscribe } from 'node:diagnostics_channel';
import { readdirSync, statSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';

const PAGE = 4096;

/** Counts as a disk writes: each page that a write touches, and one more for the file's own record. */
export class DiskMeter {
  /** In bytes, by the id of the node. */
  readonly written = new Map<string, number>();
  private readonly seen = new Map<string, { size: number; changedAt: number }>();

  constructor(private readonly folder: string) {}

  /** To be called after each write. */
  look(): void {
    const names = readdirSync(this.folder);
    for (const name of this.seen.keys()) if (!names.includes(name)) this.seen.delete(name);
    for (const name of names) {
      const { size, ctimeMs: changedAt } = statSync(join(this.folder, name));
      const before = this.seen.get(name);
      if (before?.size === size && before.changedAt === changedAt) continue;
      // A journal is appended to, and any other file is replaced.
      const from = name.endsWith('.journal') ? (before?.size ?? 0) : 0;
      const pages = Math.ceil(size / PAGE) - Math.floor(from / PAGE) + 1;
      const id = name.split('.')[0]!;
      this.written.set(id, (this.written.get(id) ?? 0) + pages * PAGE);
      this.seen.set(name, { size, changedAt });
    }
  }
}

/** Watches the connections that are opened from now on. Each request on them gets an answer. */
export class NetworkMeter {
  private readonly sockets = new Map<Socket, { answered: number; port?: number }>();

  constructor() {
    subscribe('net.client.socket', (message) => {
      const { socket } = message as { socket: Socket };
      const state: { answered: number; port?: number } = { answered: 0 };
      this.sockets.set(socket, state);
      socket.once('connect', () => {
        state.port = socket.remotePort;
        socket.prependListener('data', () => (state.answered = socket.bytesWritten));
      });
      socket.once('close', () => this.sockets.delete(socket));
    });
  }

  get isWaiting(): boolean {
    return [...this.sockets].some(
      ([socket, { answered }]) => socket.connecting || socket.bytesWritten > answered,
    );
  }

  bytesSentTo(port: number): number {
    const socket = [...this.sockets].find(([, state]) => state.port === port)?.[0];
    if (!socket) throw new Error('The broker is not connected.');
    return socket.bytesWritten;
  }
}

const { setTimeout: realTimeout } = globalThis;
/** A wait by the real clock. Spinning would count as CPU time. */
const pause = (): Promise<void> => new Promise((resolve) => realTimeout(resolve, 1));

const isWritingFile = (): boolean =>
  process.getActiveResourcesInfo().some((name) => /^(FSReq|CloseReq|FileHandleCloseReq)/.test(name));

/** Waits until messages have been delivered, files written and requests answered. */
export async function settle(network: NetworkMeter, disk: DiskMeter): Promise<void> {
  let hasWritten = false;
  for (let quietTurns = 0; quietTurns < 4; quietTurns++) {
    await nextTurn();
    const isWriting = isWritingFile();
    hasWritten ||= isWriting;
    if (isWriting || network.isWaiting) {
      quietTurns = 0;
      await pause();
    }
  }
  if (hasWritten) disk.look();
}
