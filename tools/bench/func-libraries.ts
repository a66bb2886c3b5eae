// How many of the functions that popular libraries export become commands with no override, and how many work.
import { existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from '../packages.js';
import { callRows } from './func-calls.js';
import { type Row, runNode } from './harness.js';

const LIBRARIES = ['date-fns', 'es-toolkit', 'ufo', 'semver', 'yaml', 'glob', 'nanoid'];
const LEAST_PERCENT = 70;

// Each function is the one command of a program. It is taken if the command's parser is built and prints its help.
const PROGRAM = `
  import { DefinitionError } from '@spargear/core';
  import { main } from '@spargear/func';
  import { specs } from '@spargear/specs';
  import { readFileSync } from 'node:fs';

  const url = new URL(process.argv[2], import.meta.url);
  const signatures = JSON.parse(readFileSync(process.argv[2].replace(/js$/, 'signatures.json'), 'utf8'));
  const rejected = {};
  let taken = 0;
  for (const [key, value] of Object.entries(await import(url))) {
    if (typeof value !== 'function' || /^class\\b/.test(value)) continue;
    let help = '';
    const io = { stdout: { write: (text) => (help += text) }, exitCode: 0 };
    const commands = { [key]: { name: 'it' } };
    try {
      await main(url, { [key]: value }, { argv: ['it', '--help'], prog: 'prog', plugins: [specs()], commands, signatures, io });
      if (!help.startsWith('usage: prog it')) throw new Error('no help for ' + key);
      taken++;
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      rejected[key] = error.message;
    }
  }
  console.log(JSON.stringify({ taken, rejected }));`;

export function libraryRows(folder: string): Row[] {
  for (const name of [...LIBRARIES, '@types']) {
    const place = join(folder, 'node_modules', name);
    if (!existsSync(place)) symlinkSync(join(workspace, 'node_modules', name), place, 'junction');
  }
  writeFileSync(join(folder, 'count.js'), PROGRAM);
  const counts = LIBRARIES.map((name) => {
    const module = `all-of-${name}`;
    for (const extension of ['ts', 'js'])
      writeFileSync(join(folder, `${module}.${extension}`), `export * from '${name}';`);
    runNode(['node_modules/@spargear/func/bin.js', 'build', `${module}.js`], { cwd: folder });
    const { stdout } = runNode(['count.js', `${module}.js`], { cwd: folder });
    const { taken, rejected } = JSON.parse(stdout) as { taken: number; rejected: Record<string, string> };
    return { name, taken, all: taken + Object.keys(rejected).length };
  });

  const sum = (key: 'taken' | 'all'): number => counts.reduce((total, count) => total + count[key], 0);
  const percent = (100 * sum('taken')) / sum('all');
  return [
    ...counts.map(({ name, taken, all }) => ({
      measure: `func: functions of ${name} taken`,
      result: `${taken} of ${all}`,
    })),
    {
      measure: 'func: functions of these libraries taken',
      result: `${sum('taken')} of ${sum('all')} (${percent.toFixed(0)}%)`,
      target: `at least ${LEAST_PERCENT}%`,
      met: percent >= LEAST_PERCENT,
    },
    ...callRows(folder, (name) => `all-of-${name}.js`),
  ];
}
