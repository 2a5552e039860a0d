import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { startNodeRed } from '../../system/support';
import { PACKAGE } from '../../system/support/install';
import { withInstalledPackage } from '../../system/support/user-directory';
import { CACHE, type HomeAssistant } from './home-assistant';

const NODES = 'node-red-contrib-home-assistant-websocket';

/** The id of the config node that connects to Home Assistant. */
export const SERVER = 'home';

/** A Node-RED of its own, because those nodes can crash it when a deploy cuts off one of their requests. */
export function startWithWebsocketNodes({ url, token }: HomeAssistant, flow: object[]) {
  const userDir = withInstalledPackage();
  symlinkSync(join(CACHE, 'node-red/node_modules', NODES), join(userDir, 'node_modules', NODES));
  const server = {
    id: SERVER,
    type: 'server',
    version: 6,
    addon: false,
    ha_boolean: ['on'],
    connectionDelay: false,
  };
  return startNodeRed({
    userDir,
    flow: [server, ...flow],
    credentials: { [SERVER]: { host: url, access_token: token } },
    settings: { externalModules: { palette: { allowList: [PACKAGE, NODES], denyList: ['*'] } } },
  });
}
