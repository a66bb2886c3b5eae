// Each way that people get and ship spargear. A check throws if it fails.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packages, workspace } from '../packages.js';
import { bundlers } from './bundlers.js';
import { dropIn, dropInFromGit } from './drop-in.js';
import { EXAMPLE_RUNS } from './examples.js';
import { executables } from './executables.js';
import { managers } from './managers.js';
import { sourcesOf, tryProgram } from './programs.js';
import { createProject, install, run, tool, typeCheck } from './project.js';
import { projectWithData, projectWithEverything, type Setting } from './setting.js';
import { windows } from './windows.js';

const NODE = process.execPath;
const NODE_TYPES = '@types/node@20';

function manifests({ folder, tarball }: Setting): void {
  for (const { name } of packages) {
    run(folder, tool('publint'), '--strict', tarball(name));
    run(folder, tool('attw'), tarball(name));
    const files = run(folder, 'tar', '--list', '--file', tarball(name));
    for (const file of ['README.md', 'LICENSE', 'src/index.ts', 'dist/index.js.map', 'dist/types/index.d.ts.map'])
      assert.ok(files.includes(`package/${file}\n`), `${name} lacks ${file}`);
  }
}

function tarballs({ folder, tarball }: Setting): void {
  for (const { name, libraries } of packages) {
    const project = projectWithData(join(folder, name), sourcesOf(name, '@spargear/core', `@spargear/${name}`));
    const ours = [...new Set(['core', name])].sort();
    install(project, NODE_TYPES, ...ours.map(tarball));
    tryProgram(project, name, `${name}.mjs`);
    tryProgram(project, name, `${name}.cjs`);
    typeCheck(project, `${name}-typed.ts`);

    assert.deepEqual(readdirSync(join(project, 'node_modules/@spargear')), ours);
    const others = packages
      .flatMap((other) => Object.keys(other.libraries))
      .filter((library) => !(library in libraries));
    assert.deepEqual(
      others.filter((library) => existsSync(join(project, 'node_modules', library))),
      [],
      name,
    );
  }
}

/** Installs what is committed, as anyone with the repository's URL would. */
function git({ folder }: Setting): void {
  const sources = packages.map(({ name }) =>
    sourcesOf(name, 'spargear', name === 'core' ? 'spargear' : `spargear/${name}`),
  );
  const project = projectWithData(folder, Object.assign({}, ...sources) as Record<string, string>);
  install(project, NODE_TYPES, `git+${pathToFileURL(workspace).href}`);
  for (const { name } of packages) for (const kind of ['mjs', 'cjs']) tryProgram(project, name, `${name}.${kind}`);
  typeCheck(project, ...packages.map(({ name }) => `${name}-typed.ts`));
  assert.match(run(project, 'node_modules/.bin/spargear-func', '--help'), /^usage: spargear-func/);
  dropInFromGit(project);
}

function bundles({ folder }: Setting): void {
  const shipped = projectWithData(join(folder, 'shipped'), {});
  const bundle = (source: string, file: string, ...flags: string[]): void => {
    run(
      workspace,
      tool('esbuild'),
      source,
      '--bundle',
      '--platform=node',
      `--outfile=${join(shipped, file)}`,
      ...flags,
    );
  };
  bundle('examples/src/logscan.ts', 'logscan.mjs', '--format=esm', '--minify');
  cpSync(join(workspace, 'examples/samples/app.log'), join(shipped, 'app.log'));
  run(shipped, 'xz', 'app.log');
  assert.match(
    run(shipped, NODE, 'logscan.mjs', 'refused', 'app.log.xz', '--since=2026-03-02'),
    /^\S+ error db connection refused\n$/,
  );

  // Func has its own tests of bundling, and a bundle has no doc comment for caller-doc.
  const sources = createProject(join(folder, 'sources'));
  run(sources, 'ln', '--symbolic', join(workspace, 'node_modules'));
  for (const { name } of packages.filter(({ name }) => name !== 'func' && name !== 'caller-doc')) {
    createProject(sources, sourcesOf(name, '@spargear/core', `@spargear/${name}`));
    bundle(join(sources, `${name}.mjs`), `${name}.cjs`, '--format=cjs');
    // A bundle cannot install completion, but it can print the script.
    if (name === 'completion') assert.match(run(shipped, NODE, `${name}.cjs`, '--completion', 'bash'), /complete -F/);
    else tryProgram(shipped, name, `${name}.cjs`);
  }
}

function runtimes(setting: Setting): void {
  const installed = join(workspace, 'tools/runtimes/node_modules');
  assert.ok(existsSync(installed), 'run `npm ci --prefix tools/runtimes` first');
  const all = [
    [NODE],
    [join(installed, 'node22/bin/node')],
    [join(installed, 'node24/bin/node')],
    [join(installed, '.bin/bun')],
    ['env', 'DENO_NO_UPDATE_CHECK=1', join(installed, '.bin/deno'), 'run', '--allow-all'],
  ];
  const project = projectWithEverything(setting);
  const examples = readdirSync(join(project, 'dist')).filter((file) => file.endsWith('.js'));
  assert.deepEqual(examples.map((file) => file.slice(0, -3)).sort(), Object.keys(EXAMPLE_RUNS).sort());

  // Even reading COLUMNS needs a permission.
  const deno = ['env', 'DENO_NO_UPDATE_CHECK=1', join(installed, '.bin/deno'), 'run', '--no-prompt'] as const;
  createProject(project, {
    'drop-in.mjs': `import { ArgumentParser } from '@spargear/argparse'; new ArgumentParser().parse_args();`,
  });
  const errors = {
    'core.mjs': /: error: unknown option '--wrong'/,
    'drop-in.mjs': /: error: unrecognized arguments: --wrong/,
  };
  for (const [file, error] of Object.entries(errors)) {
    assert.match(run(project, ...deno, file, '--help'), /^usage: /);
    assert.throws(() => run(project, ...deno, file, '--wrong'), error);
  }

  for (const runtime of all) {
    for (const { name } of packages) tryProgram(project, name, `${name}.mjs`, runtime);
    for (const [name, [line, prints]] of Object.entries(EXAMPLE_RUNS)) {
      const example = ['env', `XDG_CACHE_HOME=${project}/.cache`, ...runtime, `dist/${name}.js`] as const;
      assert.match(run(project, ...example, '--help'), /^usage: /);
      assert.match(run(project, ...example, ...line.split(' ')), prints, `${name} under ${runtime.join(' ')}`);
    }
  }
}

/** Loaders that cannot require an ES module: Jest's own, Node 22.11, and the compiler's `node16`. */
function commonjs(setting: Setting): void {
  const names = packages.map(({ name }) => name);
  const project = projectWithEverything(setting, NODE_TYPES);
  const installed = join(workspace, 'tools/runtimes/node_modules');
  for (const name of names) tryProgram(project, name, `${name}.cjs`, [join(installed, 'node22-11/bin/node')]);
  const typed = names.map((name) => [
    `${name}-typed.cts`,
    sourcesOf(name, '@spargear/core', `@spargear/${name}`)[`${name}-typed.ts`]!.replace(
      'import.meta.url',
      '__filename',
    ),
  ]);
  createProject(project, {
    ...(Object.fromEntries(typed) as Record<string, string>),
    'all.test.cjs': `const { ArgumentParser } = require('@spargear/core');
      test.each(${JSON.stringify(names)})('%s loads', (name) => expect(Object.keys(require('@spargear/' + name))).not.toEqual([]));
      test('plugins work', () => {
        const parser = new ArgumentParser().use(require('@spargear/specs').specs()).addOptional({ type: 'literal' });
        expect(parser.parseArgs(['--literal', '{a:1}'])).toEqual({ literal: { a: 1 } });
        expect(parser.addOptional('--url', { type: (text) => new URL(text) }).tryParseArgs(['--url', 'x']).exitCode).toBe(2);
      });`,
  });
  run(project, NODE, join(installed, 'jest/bin/jest.js'), '--runInBand', '--no-cache', '--testRegex', 'test.cjs$');
  run(
    project,
    tool('tsc'),
    ...'--noEmit --strict --types node --module node16'.split(' '),
    ...typed.map(([file]) => file!),
  );
}

function plugin({ folder, tarball }: Setting): void {
  cpSync(join(workspace, 'examples/presets-plugin'), folder, { recursive: true });
  install(folder, tarball('core'));
  assert.deepEqual(readdirSync(join(folder, 'node_modules/@spargear')), ['core']);
  run(folder, 'npm', 'run', 'build');
  run(folder, 'npm', 'test');
}

/** The oldest compiler that the docs name must read every declaration, and infer a large parser. */
function oldestTypeScript(setting: Setting): void {
  const flags = Array.from({ length: 100 }, (_, index) => `.addFlag('--flag${index}')`).join('');
  const large = `import { ArgumentParser } from '@spargear/core';
    import { config } from '@spargear/config';
    export const last: boolean = new ArgumentParser().use(config({}))${flags}.parseArgs().flag99;`;
  const compilerOptions = { noEmit: true, strict: true, skipLibCheck: true, target: 'es2022', module: 'nodenext' };
  const tsconfig = JSON.stringify({ compilerOptions, include: ['*.ts', 'src'] });
  const project = createProject(projectWithEverything(setting, NODE_TYPES), {
    'large.ts': large,
    'tsconfig.json': tsconfig,
  });
  run(project, NODE, join(workspace, 'tools/runtimes/node_modules/typescript-5.4/bin/tsc'));
}

function release(): void {
  const output = run(workspace, tool('nx'), 'release', 'minor', '--dry-run', '--first-release', '--skip-publish');
  for (const { name } of packages)
    assert.ok(output.includes(`packages/${name}/package.json`), `${name} would not be released`);
}

export const CHECKS = {
  manifests,
  tarballs,
  git,
  managers,
  bundles,
  bundlers,
  commonjs,
  executables,
  runtimes,
  typescript: oldestTypeScript,
  'drop-in': dropIn,
  windows,
  plugin,
  release,
};
