import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { scratchFolder } from '../../support/folders';
import { PACKAGE } from './install';
import { ROOT } from './processes';

const DASHBOARD = '@flowfuse/node-red-dashboard';
const PROBE = join(ROOT, 'test/system/support/probe');
const CONFIG_TYPE =
  /^(weather-broker|server|mqtt-broker|tls-config|global-config|ui-(base|page|group|theme))$/;

export interface Contents {
  flow?: object[];
  /** By node id. */
  credentials?: Record<string, object>;
  /** Plain data, laid over the stock settings. */
  settings?: object;
  /** Whether FlowFuse Dashboard is installed too. */
  dashboard?: boolean;
  /** A subflow with its `flow`, installed as a node of the type `sf:<its id>`. */
  packagedSubflow?: object;
  /** A folder in which the test has installed the package itself. */
  userDir?: string;
}

/**
 * A flow with a tab of its own is left as it is. Any other is put on a tab, beside a Catch node that is wired
 * to the Debug node `caught`.
 */
export function laidOut(flow) {
  if (flow.some((node) => node.type === 'tab')) return flow;
  const catching = [
    { id: 'catch', type: 'catch', wires: [['caught']] },
    { id: 'caught', type: 'debug' },
  ];
  const placed = [...flow, ...catching].map((node, index) =>
    CONFIG_TYPE.test(node.type) ? node : { x: 200, y: 60 * (index + 1), wires: [], ...node, z: 'tab' },
  );
  return [{ id: 'tab', type: 'tab', label: 'Flow' }, ...placed];
}

export function withInstalledPackage(): string {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(inject('installed'), 'node_modules', PACKAGE), join(folder, 'node_modules', PACKAGE));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: { [PACKAGE]: '*' } }));
  return folder;
}

function nodeFolderOf(subflow: object): string {
  const folder = scratchFolder();
  const source = `module.exports = (RED) => RED.nodes.registerSubflow(${JSON.stringify(subflow)});`;
  writeFileSync(join(folder, 'subflow.js'), source);
  writeFileSync(join(folder, 'subflow.html'), '');
  return folder;
}

export function createUserDirectory(contents: Contents): string {
  const { flow = [], credentials = {}, dashboard = false, userDir = withInstalledPackage() } = contents;
  const settings = {
    uiHost: '127.0.0.1',
    flowFile: 'flows.json',
    credentialSecret: false,
    nodesDir: contents.packagedSubflow ? [PROBE, nodeFolderOf(contents.packagedSubflow)] : PROBE,
    telemetry: { enabled: false, updateNotification: false },
    editorTheme: { tours: false, palette: { catalogues: [] } },
    // Node-RED also finds the nodes among the checkout's own packages, which is where the dashboard comes from.
    externalModules: {
      palette: { allowList: dashboard ? [PACKAGE, DASHBOARD] : [PACKAGE], denyList: ['*'] },
    },
    ...contents.settings,
  };
  writeFileSync(join(userDir, 'settings.js'), `module.exports = ${JSON.stringify(settings)};`);
  writeFileSync(join(userDir, 'flows.json'), JSON.stringify(laidOut(flow)));
  writeFileSync(join(userDir, 'flows_cred.json'), JSON.stringify(credentials));
  return userDir;
}
