import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { ROOT, run } from './processes';

const CACHE = join(ROOT, '.cache', 'runtimes');
const NODE_RED_5 = '5.0.7';
const NODE_VERSIONS = { 20: '20.20.2', 22: '22.24.0', 24: '24.24.0' };

/** Major versions. Node-RED 4 runs on the machine's Node unless one is named, and Node-RED 5 on Node 24. */
export interface Versions {
  nodeRed?: 4 | 5;
  node?: 20 | 22 | 24;
}

export interface Runtime {
  /** The path of Node's executable. */
  node: string;
  /** The path of Node-RED's command. */
  red: string;
  /** Variables under which `npm` runs on that Node. */
  env: NodeJS.ProcessEnv;
}

/** `NODE_RED=5` switches every test that does not name its own version. */
function suiteNodeRed(): number {
  const version = process.env.NODE_RED || '4';
  if (version !== '4' && version !== '5') throw new Error(`NODE_RED is "${version}". Set it to 4 or 5.`);
  return Number(version);
}

export async function findRuntime({ nodeRed = suiteNodeRed(), node }: Versions = {}): Promise<Runtime> {
  const executable = await findNode(node ?? (nodeRed === 5 ? 24 : undefined));
  const env = { ...process.env, PATH: `${dirname(executable)}${delimiter}${process.env.PATH}` };
  const folder =
    nodeRed === 5 ? await cached('node-red', NODE_RED_5, env) : join(ROOT, 'node_modules/node-red');
  return { node: executable, red: join(folder, 'red.js'), env };
}

async function findNode(major: number | undefined): Promise<string> {
  if (major === undefined || process.versions.node.startsWith(`${major}.`)) return process.execPath;
  const isAppleSilicon = process.platform === 'darwin' && process.arch === 'arm64';
  const name = `${isAppleSilicon ? 'node-bin' : 'node'}-${process.platform}-${process.arch}`;
  return join(await cached(name, NODE_VERSIONS[major], process.env), 'bin/node');
}

/** The folder of a package from the npm registry, installed on first use. */
async function cached(name: string, version: string, env: NodeJS.ProcessEnv): Promise<string> {
  const folder = join(CACHE, `${name}-${version}`);
  if (!existsSync(folder)) {
    // Installed aside and moved in whole, since tests that run at once may want the same package.
    mkdirSync(CACHE, { recursive: true });
    const draft = mkdtempSync(`${folder}.draft-`);
    try {
      writeFileSync(join(draft, 'package.json'), '{}');
      const install = ['install', '--ignore-scripts', '--prefer-offline', '--no-audit', `${name}@${version}`];
      await run('npm', install, { cwd: draft, env });
      renameSync(draft, folder);
    } catch (error) {
      rmSync(draft, { recursive: true, force: true });
      if (!existsSync(folder)) throw error;
    }
  }
  return join(folder, 'node_modules', name);
}
