import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../../../tools/testing/scratch.js';

const MAIN = `
import { externalCommands } from '@spargear/commands';
import { ArgumentParser } from '@spargear/core';
await new ArgumentParser({ fromfilePrefixChars: '@' })
  .use(externalCommands({ passOptions: !!process.env.PASS }))
  .addFlag('-n', '--dry-run')
  .addOptional('-t', '--token')
  .addList('--tag')
  .addSubparsers({}, (s) => s.addParser('own'))
  [process.env.CALL]();
if (process.env.CALL !== 'run') console.log('went on');`;

/** A folder with `prog.js`, and with these shell scripts in `bin`. */
export function installed(scripts) {
  const files = Object.entries(scripts).map(([name, text]) => [`bin/${name}`, text.replace(/^(?!#!)/, '#!/bin/sh\n')]);
  const folder = scratch({ 'prog.js': MAIN, 'bin/prog-text': 'not executable', ...Object.fromEntries(files) });
  for (const [name] of files) chmodSync(join(folder, name), 0o755);
  return { folder, env: { PATH: `${folder}/gone:${folder}/bin:${process.env.PATH}` } };
}
