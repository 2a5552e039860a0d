import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, startMosquitto, startNodeRed } from '../../system/support';
import { startHomeAssistant } from './home-assistant';

/** Node-RED's clock, which a test can set ahead. */
function createClock() {
  const file = join(scratchFolder(), 'shift');
  let shift = 0;
  const now = () => Date.now() + shift;
  function setTo(time: number): void {
    shift = time - Date.now();
    writeFileSync(`${file}.new`, String(shift));
    renameSync(`${file}.new`, file);
  }
  setTo(now());
  const preload = `--require ${JSON.stringify(join(import.meta.dirname, 'clock.cjs'))}`;
  return { now, setTo, env: { CLOCK_SHIFT_FILE: file, NODE_OPTIONS: preload, TZ: 'UTC' } };
}

/** Mosquitto, Home Assistant and Node-RED, until the test ends. */
export async function startHousehold(release: string) {
  const broker = await startMosquitto();
  const clock = createClock();
  const [home, nodeRed] = await Promise.all([
    startHomeAssistant(release, broker),
    startNodeRed({ env: clock.env }),
  ]);
  const nodes = new Map<string, object>([['b', { id: 'b', type: 'weather-broker', url: broker.url }]]);

  /** Adds nodes, or changes the settings of those with the same ids. */
  function deploy(...changes: { id: string }[]): Promise<void> {
    for (const change of changes) nodes.set(change.id, { ...nodes.get(change.id), ...change });
    return nodeRed.deploy([...nodes.values()], 'nodes');
  }

  function remove(...ids: string[]): Promise<void> {
    for (const id of ids) nodes.delete(id);
    return deploy();
  }

  return { home, nodeRed, clock, deploy, remove };
}

export type Household = Awaited<ReturnType<typeof startHousehold>>;

export function publishNode(id: string, settings = {}) {
  return { id, type: 'weather-publish', broker: 'b', location: id, homeAssistant: true, ...settings };
}
