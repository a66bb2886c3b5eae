// `npm run record:release`: keeps the checked-out commit as a release that later trees are held against.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportsOf } from '../exports.js';
import { packages, workspace } from '../packages.js';
import { filesOf, pagesIn, stepsOf } from '../testing/pages.js';
import { exec } from '../testing/scratch.js';
import { EXAMPLE_COMMANDS } from './example-commands.js';
import { type Folder, RECORDED, type Release, replay, type Run } from './release.js';

function git(...args: string[]): string {
  const { status, stdout, stderr } = exec('git', args, { cwd: workspace });
  if (status !== 0) throw new Error(stderr);
  return stdout.trim();
}

/** The tracked files that match, by their paths without `prefix`. */
function tracked(prefix: RegExp, ...patterns: string[]): Record<string, string> {
  const paths = git('ls-files', ...patterns).split('\n');
  return Object.fromEntries(
    paths.map((path) => [path.replace(prefix, ''), readFileSync(join(workspace, path), 'utf8')]),
  );
}

function withoutWording({ stdout, ...run }: Run): Run {
  return /^usage: |: (error|warning): /m.test(stdout!) || / (-h|--help)\b/.test(run.command) ? run : { ...run, stdout };
}

if (git('status', '--porcelain', 'packages', 'examples', 'docs', 'README.md')) {
  throw new Error('commit the changes first: a release is a commit');
}

/** With the programs that they import. */
const TYPE_TESTS = ['packages/*.test-d.ts', 'packages/core/test/interfaces.ts'];

const written: Folder[] = [
  {
    name: 'examples',
    files: tracked(/^examples\/(src\/)?/, 'examples/src', 'examples/samples'),
    runs: EXAMPLE_COMMANDS.map((command) => ({ command })),
  },
  { name: 'type-tests', files: tracked(/^packages\//, ...TYPE_TESTS), runs: [] },
  ...pagesIn('.').map(({ page, markdown }) => ({
    name: page,
    files: filesOf(markdown),
    runs: stepsOf(markdown).map(({ command }) => ({ command })),
  })),
];
const { compileErrors, folders } = replay(written.filter(({ files }) => Object.keys(files).length > 0));
if (compileErrors.length > 0) throw new Error(compileErrors.join('\n'));

const release: Release = {
  commit: git('rev-parse', '--short=7', 'HEAD'),
  exports: {},
  folders: folders.map((folder) => ({ ...folder, runs: folder.runs.map(withoutWording) })),
};
for (const each of packages) release.exports[each.manifest.name] = await exportsOf(each);
writeFileSync(join(RECORDED, `${release.commit}.json`), `${JSON.stringify(release, undefined, 1)}\n`);
console.log(`recorded release ${release.commit}`);
