#!/usr/bin/env node
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { ArgumentParser } from '@spargear/core';
import { FileType } from '@spargear/filetype';

await new ArgumentParser({
  prog: 'copy',
  description: 'Copy a file. The target is replaced only by a whole copy, so it may be the source itself.',
})
  .addPositional('source', { type: new FileType('rb'), help: 'a file, or - for standard input' })
  .addPositional('target', { type: new FileType('wb', { atomic: true }), help: 'a file, or - for standard output' })
  .addFlag('-z', '--gzip', { help: 'compress the copy' })
  .setHandler(({ source, target, gzip }) =>
    pipeline([source.stream(), ...(gzip ? [createGzip()] : []), target.stream()]),
  )
  .run();
