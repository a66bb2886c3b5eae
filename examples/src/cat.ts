#!/usr/bin/env node
import { ArgumentParser } from '@spargear/core';
import { fileInput } from '@spargear/fileinput';
import { FileType } from '@spargear/filetype';

await new ArgumentParser({ prog: 'cat', description: 'Join text files, compressed or not, into UTF-8 with LF.' })
  .addPositionalList({ type: fileInput({ decompress: true, errors: 'replace' }) })
  .addFlag('-n', '--number', { help: 'start each line with its number' })
  .addFlag('-H', '--with-filename', { help: "start each line with its file's name, and number each file from 1" })
  .addOptional('--head', { type: 'int', metavar: 'N', help: 'stop after this many lines of each file' })
  .addOptional('-o', '--out', { type: new FileType('w', { atomic: true }), default: '-', help: 'where to write' })
  .setHandler(async ({ infiles, number, withFilename, head = Infinity, out }) => {
    // Empty input still gives a file.
    out.open();
    for await (const line of infiles) {
      const name = withFilename ? `${infiles.filename}:` : '';
      const position = number ? `${withFilename ? infiles.filelineno : infiles.lineno}:` : '';
      if (infiles.filelineno <= head) out.write(`${name}${position}${line}\n`);
      if (infiles.filelineno >= head) infiles.nextFile();
    }
  })
  .run();
