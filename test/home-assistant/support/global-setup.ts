import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { networkInterfaces, tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGE } from '../../system/support/install';
import { ROOT } from '../../system/support/processes';

/** No registry can be reached from here, so the built checkout stands for the installed package. */
export default function setUp(project) {
  if (!process.env.HOME_ASSISTANT_CACHE || Object.keys(networkInterfaces()).join() !== 'lo')
    throw new Error('These tests need a network of their own. Start them with npm run test:home-assistant.');
  const folder = mkdtempSync(join(tmpdir(), 'weather-type-package-'));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules', PACKAGE));
  project.provide('installed', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
