#!/usr/bin/env node
import { ArgumentParser } from '@spargear/core';
import { fileInput } from '@spargear/fileinput';

await new ArgumentParser({
  prog: 'sed',
  description: 'Replace text in files, in place, as sed -i does. Standard input goes to standard output.',
})
  .addPositional('pattern', { type: (text) => new RegExp(text, 'gu'), help: 'a regular expression' })
  .addPositional('replacement', { help: 'what to put in its place; $1 is its first group' })
  .addPositionalList({ type: fileInput(), help: 'files to edit; - or none means standard input' })
  .addOptional('-b', '--backup', { metavar: 'SUFFIX', help: 'keep each changed file under its name and this suffix' })
  .addFlag('-d', '--drop-empty', { help: 'drop the lines that the replacement empties' })
  .addFlag('-v', '--verbose', { help: 'name the files that changed' })
  .setHandler(async ({ pattern, replacement, infiles, backup, dropEmpty, verbose }, { io }) => {
    const replace = (line: string): string | null => {
      const text = line.replace(pattern, replacement);
      return dropEmpty && text === '' && line !== '' ? null : text;
    };
    const changed = await infiles.edit(replace, { backup });
    if (verbose) for (const path of changed) io.stderr.write(`changed ${path}\n`);
  })
  .run();
