// Each way that people get and ship spargear. A check throws if it fails.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdtempSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packages, workspace } from '../packages.js';
import { dropIn, dropInFromGit } from './drop-in.js';
import { EXAMPLE_RUNS } from './examples.js';
import { executables } from './executables.js';
import { PROGRAMS, sourcesOf } from './programs.js';
import { createProject, install, run, tool, typeCheck } from './project.js';
import { projectWithData, projectWithEverything, type Setting } from './setting.js';
import { windows } from './windows.js';

const NODE = process.execPath;
const NODE_TYPES = '@types/node@20';

/** Runs a package's program. It gets a home of its own, since one of them installs completion. */
function tryProgram(project: string, name: string, file: string, runtime = [NODE]): void {
  const { args, prints } = PROGRAMS[name]!;
  const home = [`HOME=${mkdtempSync(join(project, 'home-'))}`, `XDG_CACHE_HOME=${project}/.cache`];
  assert.match(run(project, 'env', ...home, ...runtime, file, ...args), prints, `${file} under ${runtime[0]}`);
}

function manifests({ folder, tarball }: Setting): void {
  for (const { name } of packages) {
    run(folder, tool('publint'), '--strict', tarball(name));
    run(folder, tool('attw'), '--profile', name === 'argparse' ? 'strict' : 'esm-only', tarball(name));
    const files = run(folder, 'tar', '--list', '--file', tarball(name));
    for (const file of ['README.md', 'LICENSE'])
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

  for (const runtime of all) {
    for (const { name } of packages) tryProgram(project, name, `${name}.mjs`, runtime);
    for (const [name, [line, prints]] of Object.entries(EXAMPLE_RUNS)) {
      const example = ['env', `XDG_CACHE_HOME=${project}/.cache`, ...runtime, `dist/${name}.js`] as const;
      assert.match(run(project, ...example, '--help'), /^usage: /);
      assert.match(run(project, ...example, ...line.split(' ')), prints, `${name} under ${runtime.join(' ')}`);
    }
  }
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
  bundles,
  executables,
  runtimes,
  typescript: oldestTypeScript,
  'drop-in': dropIn,
  windows,
  plugin,
  release,
};
