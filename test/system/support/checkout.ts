import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../support/folders';
import { ROOT, run } from './processes';

/** A new git repository of the files as they are now, committed or not, with nothing installed or built. */
export async function freshClone(): Promise<string> {
  const folder = scratchFolder();
  const files = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: ROOT,
  });
  for (const file of files.split('\0').filter((each) => each && existsSync(join(ROOT, each)))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
  const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'];
  const git = (...args) =>
    run('git', [...settings.flatMap((each) => ['-c', each]), ...args], { cwd: folder });
  await git('init');
  await git('add', '.');
  await git('commit', '--message', 'Snapshot');
  return folder;
}
