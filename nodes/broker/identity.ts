import { createHash } from 'node:crypto';
import { hostname } from 'node:os';
import type { NodeAPI } from 'node-red';

/** Adds the members that Node-RED's type declarations leave out. */
type RuntimeSettings = NodeAPI['settings'] & { readOnly?: boolean; get(name: string): unknown };

/**
 * Names one broker node in one Node-RED, in the 23 characters that every broker takes. A node's id will not do
 * alone, since it travels with an exported flow.
 */
export function identityOf(RED: NodeAPI, nodeId: string): string {
  const settings = RED.settings as RuntimeSettings;
  const { userDir, flowFile, readOnly, uiPort } = settings;
  // A Node-RED that cannot save makes a new instance id at each start.
  const instance = (userDir && !readOnly && savedInstanceId(settings)) || [hostname(), uiPort];
  const hash = createHash('sha256').update(JSON.stringify([instance, userDir, flowFile, nodeId]));
  return `weather${hash.digest('hex').slice(0, 16)}`;
}

function savedInstanceId(settings: RuntimeSettings): unknown {
  try {
    return settings.get('instanceId');
  } catch {
    // An embedded runtime may have no storage for settings.
    return null;
  }
}
