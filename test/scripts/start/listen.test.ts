import { createServer } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../../../scripts/start/listen';

function listenOn(ports, print = () => {}) {
  const server = createServer();
  onTestFinished(() => void server.close());
  return listen(server, { name: 'the editor', option: '--port', chosen: null, usual: 0, ...ports }, print);
}

test('gives way, and says so, when the usual port is taken', async () => {
  const usual = await listenOn({});
  const print = vi.fn();
  const port = await listenOn({ usual }, print);
  expect(port).not.toBe(usual);
  expect(print.mock.calls).toEqual([
    [`Port ${usual} is taken by another program, so the editor uses ${port}. --port chooses one.`],
  ]);
});

test('refuses a chosen port that is taken', async () => {
  const chosen = await listenOn({});
  await expect(listenOn({ chosen })).rejects.toThrow(
    `Port ${chosen} is taken by another program. Choose another for the editor with --port.`,
  );
});
