import type { NodeAPI } from 'node-red';
import type { Report } from '../../src/model/report';
import { attempt } from '../../src/model/result';
import { createParser } from '../../src/parse';
import { PROVIDERS } from '../../src/providers';
import { fieldsAt } from '../../src/providers/tools/values';
import { addAdminRoute } from '../shared/admin';
import { machineTimeZone } from '../shared/input';
import { readConfig } from '../shared/settings';
import { ROUTES, SETTINGS, type TrialResult } from './config';
import { optionsOf } from './options';

/** What the node's form asks of the runtime. */
export function serveEditor(RED: NodeAPI): void {
  addAdminRoute(RED, { method: 'get', path: ROUTES.providers, permission: 'weather-parse.read' }, () =>
    PROVIDERS.map(({ id, name }) => [id, name]),
  );
  addAdminRoute(
    RED,
    { method: 'post', path: ROUTES.trial, permission: 'weather-parse.write' },
    ({ body }): TrialResult => {
      const result = attempt(() => tryOut(body));
      return result.ok ? { report: result.val } : { error: result.err.message };
    },
  );
}

/** Reads pasted text with the settings as they stand in the form, saved or not. */
function tryOut(body: unknown): Report {
  const config = readConfig(SETTINGS, fieldsAt(body, 'settings'));
  return createParser(optionsOf(config), { timeZone: machineTimeZone() })(fieldsAt(body).text, Date.now());
}
