import assert from 'node:assert/strict';
import { type ChildProcess, spawn } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFailed, onTestFinished } from 'vitest';
import { eventually, freePort, type Mosquitto, scratchFolder } from '../../system/support';
import { end, onOutput } from '../../system/support/processes';
import { untilReady } from '../../system/support/waiting';
import { command } from './socket';

export const CACHE = process.env.HOME_ASSISTANT_CACHE;
export const RELEASES = readdirSync(join(import.meta.dirname, '../requirements'))
  .filter((file) => file.endsWith('.txt'))
  .map((file) => file.slice(0, -'.txt'.length));

const configurationOf = (port: number) => `
http: { server_host: 127.0.0.1, server_port: ${port} }
logger: { default: warning, logs: { homeassistant.core: info } }
recorder: { commit_interval: 0 }
history:
statistics_now:
template:
  - sensor:
      - { name: Already here, state: '1' }
`;

function expectEntity(entity, state: string | number, attributes: object): void {
  expect(typeof state === 'number' ? Number(entity.state) : entity.state, entity.entity_id).toBe(state);
  expect(entity.attributes, entity.entity_id).toMatchObject(attributes);
}

/** A real Home Assistant Core. Its files, its log and its port are kept across restarts. */
class HomeAssistant {
  log = '';
  token = '';
  readonly folder = scratchFolder();
  readonly startedAt = new Date().toISOString();
  readonly url: string;
  private child: ChildProcess | undefined;

  constructor(
    readonly release: string,
    port: number,
  ) {
    this.url = `http://127.0.0.1:${port}`;
    this.append('configuration.yaml', configurationOf(port));
    // The other steps of onboarding would set up integrations that fetch from the internet.
    const data = { done: ['core_config', 'analytics', 'integration'] };
    this.append('.storage/onboarding', JSON.stringify({ version: 4, key: 'onboarding', data }));
    cpSync(join(import.meta.dirname, 'custom_components'), join(this.folder, 'custom_components'), {
      recursive: true,
    });
  }

  /** Adds text to the end of a file in the configuration folder. */
  append(file: string, text: string): void {
    const path = join(this.folder, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'a' });
  }

  async start(): Promise<void> {
    const logStart = this.log.length;
    const args = ['-m', 'homeassistant', '--config', this.folder, '--skip-pip', '--log-no-color'];
    this.child = spawn(join(CACHE, this.release, 'bin/python'), args);
    onOutput(this.child, (text) => (this.log += text));
    await untilReady(
      this.child,
      () => this.log.includes('Starting Home Assistant', logStart),
      () => this.log,
    );
    if (this.token) await this.untilRunning();
  }

  async untilRunning(): Promise<void> {
    await eventually(async () => assert.equal((await this.api('config')).state, 'RUNNING'), 90_000);
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    return end(this.child, signal);
  }

  /** The REST API. With a body, it is a POST. */
  async api(path: string, body?: object) {
    const headers = this.token ? { authorization: `Bearer ${this.token}` } : {};
    const post = body && { method: 'POST', body: JSON.stringify(body) };
    const response = await fetch(`${this.url}/api/${path}`, { headers, ...post });
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return response.json();
  }

  command(type: string, fields = {}) {
    return command(this.url, this.token, { type, ...fields });
  }

  /** The entities whose ids hold the text, by id. */
  async entities(text: string) {
    const states = (await this.api('states')).filter(({ entity_id: id }) => id.includes(text));
    return Object.fromEntries(states.map((state) => [state.entity_id, state]));
  }

  /** Waits until the entity has that state and those attributes. Home Assistant sets the two separately. */
  async until(id: string, state: string | number, attributes = {}): Promise<void> {
    await eventually(async () => expectEntity(await this.api(`states/${id}`), state, attributes), 60_000);
  }

  async deviceNames(): Promise<string[]> {
    return (await this.command('config/device_registry/list')).map(({ name }) => name);
  }

  async forecast(id: string, type: 'daily' | 'hourly') {
    const reply = await this.api('services/weather/get_forecasts?return_response', { entity_id: id, type });
    return reply.service_response[id].forecast;
  }

  /** Every state that the recorder holds of an entity. */
  async history(id: string) {
    const query = `filter_entity_id=${id}&significant_changes_only=0`;
    return (await this.api(`history/period/${this.startedAt}?${query}`))[0];
  }

  /** The recorder compiles nothing more for up to five minutes after this. */
  async compileStatistics(): Promise<void> {
    await this.api('services/statistics_now/compile', {});
  }

  /** The newest sum of each entity that has one, by id. */
  async sums() {
    const listed = await this.command('recorder/list_statistic_ids', { statistic_type: 'sum' });
    const rows = await this.command('recorder/statistics_during_period', {
      statistic_ids: listed.map((each) => each.statistic_id),
      start_time: new Date(Date.now() - 3_600_000).toISOString(),
      period: '5minute',
    });
    return Object.fromEntries(Object.entries(rows).map(([id, periods]) => [id, periods.at(-1).sum]));
  }
}

export type { HomeAssistant };

async function signUp(home: HomeAssistant): Promise<void> {
  const client = { client_id: `${home.url}/` };
  const user = { name: 'Test', username: 'test', password: 'only-on-loopback', language: 'en', ...client };
  const { auth_code: code } = await eventually(() => home.api('onboarding/users', user));
  const body = new URLSearchParams({ grant_type: 'authorization_code', code, ...client });
  home.token = (await (await fetch(`${home.url}/auth/token`, { method: 'POST', body })).json()).access_token;
  await home.untilRunning();
}

async function addMqtt(home: HomeAssistant, { port }: Mosquitto): Promise<void> {
  const form = await home.api('config/config_entries/flow', { handler: 'mqtt' });
  const hasSection = form.data_schema.some(({ name }) => name === 'other_settings');
  const section = hasSection && { other_settings: { set_client_cert: false, set_ca_cert: 'off' } };
  const answers = { broker: '127.0.0.1', port, ...section };
  const result = await home.api(`config/config_entries/flow/${form.flow_id}`, answers);
  expect(result.type, JSON.stringify(result.errors)).toBe('create_entry');
}

/** Home Assistant with a user and the MQTT integration, on a free loopback port, until the test ends. */
export async function startHomeAssistant(release: string, broker: Mosquitto): Promise<HomeAssistant> {
  const home = new HomeAssistant(release, await freePort());
  onTestFinished(() => home.stop('SIGKILL'));
  onTestFailed(() => console.error(`Home Assistant's log ends:\n${home.log.slice(-6000)}`));
  await home.start();
  await signUp(home);
  // Newer releases go back to their default address after five minutes, unless the new one is confirmed.
  const { components } = await home.api('config');
  if (components.includes('marketplace')) await home.command('http/config/promote');
  await home.command('config/core/update', { time_zone: 'UTC', country: 'GB', unit_system: 'metric' });
  await addMqtt(home, broker);
  return home;
}
