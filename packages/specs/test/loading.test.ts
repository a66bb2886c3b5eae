import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';

const program = `
  import { ArgumentParser } from '@spargear/core';
  import { specs } from '@spargear/specs';
  const parser = new ArgumentParser().use(specs())
    .addOptional({ type: 'literal' }).addOptional({ type: 'ipaddress' }).addOptional({ type: 'json', default: '1' });
  parser.formatHelp();
  const { literal, ip } = parser.parseArgs();
`;

test.each([
  [[], ''],
  [['--literal', '1'], 'json5'],
  [['--ip', '::1'], 'ipaddr.js'],
])('%j loads only the library that it needs', (args, loaded) => {
  const report = `
    const paths = Object.keys(process.getBuiltinModule('node:module').createRequire(import.meta.url).cache);
    console.log(['json5', 'ipaddr.js'].filter((name) => paths.some((path) => path.includes(name))).join());
  `;
  const folder = scratch({ 'main.js': program + report });
  expect(node(folder, ['main.js', ...args])).toEqual({ status: 0, stdout: `${loaded}\n`, stderr: '' });
});

test.each([
  ['esm', 'out.mjs'],
  ['cjs', 'out.cjs'],
])('an %s bundle holds both libraries', (format, outfile) => {
  const folder = scratch({ 'main.js': `${program} console.log(literal.a, ip.kind());` });
  buildSync({ absWorkingDir: folder, entryPoints: ['main.js'], bundle: true, platform: 'node', format, outfile });
  rmSync(join(folder, 'node_modules'));
  const ran = node(folder, [outfile, '--literal', '{a:1}', '--ip', '::1']);
  expect(ran).toEqual({ status: 0, stdout: '1 ipv6\n', stderr: '' });
});

test('it loads with require', () => {
  const folder = scratch({ 'main.cjs': `console.log(require('@spargear/specs').literalSpec().fromString('[1,]'));` });
  expect(node(folder, ['main.cjs'])).toMatchObject({ status: 0, stdout: '[ 1 ]\n' });
});

test('a library can export a parser, with declarations', () => {
  const folder = scratch({
    'main.ts': `
      import { ArgumentParser } from '@spargear/core';
      import { enumSpec, ipaddressSpec, jsonSpec, schemaSpec, specs } from '@spargear/specs';
      export enum Level { INFO, WARN }
      export const level = enumSpec({ Level });
      export const checked = schemaSpec({ '~standard': { validate: () => ({ value: 1 }) } }, { from: jsonSpec() });
      export const parser = new ArgumentParser().use(specs())
        .addOptional({ type: level }).addOptional('--plain', { type: Level }).addOptional({ type: 'range' })
        .addOptional({ type: 'literal' }).addOptional({ type: 'ipaddress' })
        .addOptional('--v4', { type: ipaddressSpec({ version: 4 }) });`,
  });
  // Without preserveSymlinks the compiler would name private types by their path in the workspace.
  const options = '--strict --module nodenext --types node --declaration --preserveSymlinks'.split(' ');
  const compiled = node(folder, ['node_modules/typescript/bin/tsc', ...options, 'main.ts']);
  expect(compiled).toEqual({ status: 0, stdout: '', stderr: '' });
});
