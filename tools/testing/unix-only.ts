import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages, workspace } from '../packages.js';

/** Links, modes, owners, signals, devices and terminals, which a test cannot look for as it does for a tool. */
const UNIX = /symlinkSync|chmodSync|getuid|\.kill\(|\/dev\/|\/proc\/|tmux|terminal\.js|sandbox\.js/;

/** The test files that cannot run on Windows. */
export function unixOnlyTests(): string[] {
  return ['examples', ...packages.map(({ name }) => `packages/${name}`)]
    .flatMap((folder) => readdirSync(join(workspace, folder, 'test')).map((file) => `${folder}/test/${file}`))
    .filter((file) => file.endsWith('.test.ts') && UNIX.test(readFileSync(join(workspace, file), 'utf8')));
}
