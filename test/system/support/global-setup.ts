import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install } from './install';
import { ROOT, run } from './processes';
import { findRuntime } from './runtimes';

/** Builds, packs and installs the package once. Tests get the paths from `inject('tarball' | 'installed')`. */
export default async function setUp(project) {
  const folder = mkdtempSync(join(tmpdir(), 'weather-type-package-'));
  const tearDown = () => rmSync(folder, { recursive: true, force: true });
  try {
    await run('npm', ['pack', '--pack-destination', folder], { cwd: ROOT });
    const tarball = join(folder, readdirSync(folder)[0]);
    const installed = join(folder, 'installed');
    mkdirSync(installed);
    await install(tarball, installed, (await findRuntime()).env);
    project.provide('tarball', tarball);
    project.provide('installed', installed);
  } catch (error) {
    tearDown();
    throw error;
  }
  return tearDown;
}
