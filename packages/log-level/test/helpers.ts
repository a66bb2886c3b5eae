import { node, scratch } from '../../../tools/testing/scratch.js';

export const IMPORTS = `import { ArgumentParser } from '@spargear/core';
  import { completion } from '@spargear/completion';
  import { config } from '@spargear/config';
  import { getLogger, logLevel } from '@spargear/log-level';
  const isLoaded = (name) => Object.keys(process.getBuiltinModule('node:module').createRequire(import.meta.url).cache)
    .some((path) => path.replaceAll('\\\\', '/').includes(name));`;

export function run(source, line = '', env = {}) {
  const folder = scratch({ 'prog.js': IMPORTS + source });
  return { folder, ...node(folder, ['prog.js', ...line.split(' ').filter(Boolean)], { env }) };
}

export const records = (output) =>
  output
    .trimEnd()
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
