import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { listen, LOOPBACK } from '../scripts/start/listen';

/** Mosquitto on a free loopback port, until this process ends. Gives its address. */
export async function startMosquitto(): Promise<string> {
  const probe = createServer();
  const port = await listen(probe, { name: 'Mosquitto', option: '', chosen: 0, usual: 0 }, console.log);
  await once(probe.close(), 'close');
  const folder = mkdtempSync(join(tmpdir(), 'weather-type-bench-'));
  const config = join(folder, 'mosquitto.conf');
  writeFileSync(config, `listener ${port} ${LOOPBACK}\nallow_anonymous true\nset_tcp_nodelay true\n`);
  const env = { PATH: `${process.env.PATH}${delimiter}/usr/sbin` };
  const broker = spawn('mosquitto', ['-c', config], { env, stdio: ['ignore', 'ignore', 'pipe'] });
  process.on('exit', () => {
    broker.kill();
    rmSync(folder, { recursive: true });
  });
  await new Promise((resolve, reject) => {
    broker.on('error', () => reject(new Error('Mosquitto did not start. Install it, as .ci/run does.')));
    broker.stderr.on('data', (text) => String(text).includes('running') && resolve(null));
  });
  return `mqtt://${LOOPBACK}:${port}`;
}
