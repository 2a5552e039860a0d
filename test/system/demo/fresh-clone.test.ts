import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../support';
import { freshClone } from '../support/checkout';
import { FREE_PORTS, hourlyTable, startDemo } from './demo';

test(
  'both commands install and build what is missing or stale, and no more',
  { timeout: 600_000 },
  async () => {
    const cwd = await freshClone();
    async function start() {
      const demo = startDemo([...FREE_PORTS, '--exit', '--replay', hourlyTable('Fog')], { cwd });
      expect(await demo.ended, demo.output).toBe(0);
      expect(demo.codes()).toEqual([['2026-01-01 00:00', 'fog']]);
      return demo.output.match(/^(Installing|Building)/gm) ?? [];
    }

    expect(await start()).toEqual(['Installing', 'Building']);
    expect(await start()).toEqual([]);
    expect(await run('git', ['status', '--porcelain'], { cwd })).toBe('');

    appendFileSync(join(cwd, 'src/index.ts'), '\n');
    expect(await start()).toEqual(['Building']);

    rmSync(join(cwd, 'dist'), { recursive: true });
    rmSync(join(cwd, 'node_modules/vitest'), { recursive: true });
    expect(await run('npm', ['test', '--', 'test/scripts'], { cwd })).toMatch(/Installing.*passed/s);
  },
);
