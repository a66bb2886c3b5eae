// tsup, Vite and webpack, with no setting but those that docs/installing.md names.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, install, run } from './project.js';
import { projectWithData, type Setting } from './setting.js';

const USED = ['core', 'specs', 'fileinput', 'log-level', 'completion', 'config', 'prompt'];

/** It reaches each library that is loaded at need. */
const SOURCE = `import { completion } from '@spargear/completion';
  import { config } from '@spargear/config';
  import { ArgumentParser } from '@spargear/core';
  import { fileInput } from '@spargear/fileinput';
  import { getLogger, logLevel } from '@spargear/log-level';
  import { prompt } from '@spargear/prompt';
  import { specs } from '@spargear/specs';
  const destination = { write: (line) => console.log(line.includes('logged')) };
  void new ArgumentParser({ prog: 'app' })
    .use(specs()).use(completion()).use(config()).use(prompt()).use(logLevel({ destination, pretty: true }))
    .addOptional({ type: 'literal' }).addOptional({ type: 'ipaddress' }).addOptional('--name')
    .addPositionalList({ type: fileInput({ decompress: true }) })
    .setHandler(async ({ literal, ip, name, infiles }) => {
      getLogger('app').info('logged');
      for await (const line of infiles) console.log(line, literal.a, ip.kind(), name);
    }).run();`;

export function bundlers({ folder, tarball }: Setting): void {
  const project = projectWithData(folder, { 'app.js': SOURCE });
  install(project, ...USED.map(tarball));
  install(project, '--save-dev', 'tsup@8', 'typescript@5', 'vite@8', 'webpack@5', 'webpack-cli@6');
  const bundle = (name: string, ...args: string[]): string =>
    run(project, join(project, 'node_modules/.bin', name), ...args);
  function check(file: string): void {
    const start = (...args: string[]): string => run(project, process.execPath, file, ...args);
    const line = '--literal {a:1} --ip ::1 --config settings.json in.txt.bz2 in.txt.xz';
    assert.equal(start(...line.split(' ')), `true\n${'hello 1 ipv6 from file\n'.repeat(2)}`, file);
    assert.match(start('--help'), /^usage: app/, file);
    assert.throws(() => start('--ip=x'), /app: error: argument --ip/, file);
  }

  // These two leave a project's dependencies outside.
  bundle('tsup', 'app.js', '--out-dir', 'tsup');
  check('tsup/app.cjs');
  bundle('vite', 'build', '--ssr', 'app.js', '--outDir', 'vite');
  check('vite/app.js');

  createProject(project, {
    'tsup.config.js': 'export default { noExternal: [/./] };',
    'vite.config.js': 'export default { ssr: { noExternal: true } };',
  });
  bundle('tsup', 'app.js', '--out-dir', 'tsup');
  bundle('vite', 'build', '--ssr', 'app.js', '--outDir', 'vite');
  bundle(
    'webpack',
    './app.js',
    '--mode',
    'production',
    '--target',
    'node',
    '--output-path',
    'webpack',
    '--output-filename',
    '[name].cjs',
  );
  rmSync(join(project, 'node_modules'), { recursive: true });
  for (const file of ['tsup/app.cjs', 'vite/app.js', 'webpack/main.cjs']) check(file);
}
