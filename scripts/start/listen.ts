import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';

export const LOOPBACK = '127.0.0.1';

export interface PortWish {
  /** What listens, as people call it. */
  readonly name: string;
  readonly option: string;
  readonly chosen: number | null;
  readonly usual: number;
}

/** A port that the user chose must be free. The usual one is often their own Node-RED's or broker's, so it gives way. */
export async function listen(server: Server, wish: PortWish, print: (line: string) => void): Promise<number> {
  const { name, option, chosen, usual } = wish;
  try {
    return await bind(server, chosen ?? usual);
  } catch (thrown) {
    const { code } = thrown as NodeJS.ErrnoException;
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw thrown;
    const cause = `Port ${chosen ?? usual} is ${code === 'EACCES' ? 'not open to this user' : 'taken by another program'}`;
    if (chosen !== null) throw new Error(`${cause}. Choose another for ${name} with ${option}.`);
    const port = await bind(server, 0);
    print(`${cause}, so ${name} uses ${port}. ${option} chooses one.`);
    return port;
  }
}

async function bind(server: Server, port: number): Promise<number> {
  await once(server.listen(port, LOOPBACK), 'listening');
  return (server.address() as AddressInfo).port;
}
