import { cpSync, rmSync, utimesSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { writeFiles } from '../../../tools/testing/scratch.js';
import { ok, Project, runtime, TSC } from './project.js';

const sources = (extension, start = 'await') => ({
  'src/lib/kinds.ts': `
    export type Mood = 'glad' | 'sad';
    export class Tag { static argSpec = { fromString: (text: string) => '#' + text }; }
    /** Say goodbye. */
    export const bye = ({ late = true }: { late?: boolean } = {}) => 'bye ' + late;`,
  'src/cli.ts': `
    import { type Int, main } from '@spargear/func';
    import { bye, type Mood, type Tag } from './lib/kinds.${extension}';
    const TIMES = 1;
    /** Say hello.
     * @param user name of the user */
    export function hello(user: string, times: Int = TIMES, mood: Mood = 'glad', tag?: Tag) {
      return [user, times, mood, tag].join(' ');
    }
    ${start} main(${start === 'await' ? 'import.meta.url' : '__filename'}, { hello, bye }, { prog: 'prog' });`,
});

function expectWorking(run) {
  expect(run('hello -u Ada -t 2 --tag x')).toEqual(ok('Ada 2 glad #x\n'));
  expect(run('hello -h').stdout.replace(/\s+/g, ' ')).toContain(
    'Say hello. options: -h, --help show this help message and exit -u, --user USER name of the user ' +
      '-t, --times TIMES (default: 1) -m, --mood {glad,sad} (default: glad)',
  );
  expect(run('hello -u Ada -t 2.5').stderr).toContain('invalid int value');
  expect(run('bye -h').stdout).toMatch(/Say goodbye.*--no-late\s+\(default: true\)/s);
}

describe('from a .ts file', () => {
  const project = new Project(sources('ts'));

  test('under tsx', () => expectWorking((line) => project.node(`--import tsx src/cli.ts ${line}`)));

  test.for(['node22', 'node24', 'bun', 'deno'])('with the type stripping of %s', (name, { skip }) => {
    const path = runtime(name, skip);
    const start = [...(name === 'deno' ? ['run', '-A'] : []), 'src/cli.ts'];
    const env = { XDG_CACHE_HOME: project.path(`cache-${name}`), NODE_NO_WARNINGS: '1' };
    expectWorking((line) => project.exec(path, [...start, ...line.split(' ')], env));
  });
});

const tsconfig = (more = {}) =>
  JSON.stringify({
    compilerOptions: { module: 'nodenext', rootDir: 'src', outDir: 'dist', declaration: true, noCheck: true, ...more },
    include: ['src'],
  });

describe('from the output of tsc', () => {
  const project = new Project({ ...sources('js'), 'tsconfig.json': tsconfig({ sourceMap: true }) });
  const copy = (from, to, leftOut) =>
    cpSync(project.path(from), project.path(to), { recursive: true, filter: (path) => !leftOut.test(path) });

  test('found through its source map', () => {
    expect(project.node(TSC)).toEqual(ok(''));
    copy('dist', 'mapped', /\.d\.ts$/);
    expectWorking((line) => project.node(`mapped/cli.js ${line}`));
  });

  test('beside its sources', () => {
    copy('dist', 'beside', /\.(d\.ts|map)$/);
    copy('src', 'beside', /^$/);
    expectWorking((line) => project.node(`beside/cli.js ${line}`));
  });

  test('beside its declarations only', () => {
    copy('dist', 'shipped', /\.map$/);
    expectWorking((line) => project.node(`shipped/cli.js ${line}`));
  });

  test('found through tsconfig.json', () => {
    for (const file of ['cli.js.map', 'cli.d.ts', 'lib/kinds.d.ts']) rmSync(project.path(`dist/${file}`));
    expectWorking((line) => project.node(`dist/cli.js ${line}`));
  });

  test('but not when its parameters were edited after the compile', () => {
    writeFiles(project.folder, {
      'src/cli.ts': sources('js')['src/cli.ts'].replace('(user: string', '(title: string, user: string'),
    });
    utimesSync(project.path('dist/cli.js'), 0, 0);
    expect(project.node('dist/cli.js hello --title Dr -u Ada').stderr).toContain(
      'function hello: its parameters were edited after it was compiled; compile it again',
    );
  });
});

describe('as CommonJS', () => {
  const project = new Project({ ...sources('js', 'void'), 'package.json': '{}', 'tsconfig.json': tsconfig() });

  test('under tsx', () => {
    expect(project.node('node_modules/tsx/dist/cli.mjs src/cli.ts hello -u Ada --tag x')).toEqual(
      ok('Ada 1 glad #x\n'),
    );
  });

  test('from declarations', () => {
    expect(project.node(TSC)).toEqual(ok(''));
    rmSync(project.path('src'), { recursive: true });
    expectWorking((line) => project.node(`dist/cli.js ${line}`));
  });
});

describe('from JavaScript with JSDoc types', () => {
  const project = new Project({
    'kinds.js': `/** @typedef {'sad' | 'glad'} Mood */ export {};`,
    'cli.js': `
      import * as func from '@spargear/func';
      /**
       * Say hello.
       * @param {string} user name of the user
       * @param {import('@spargear/func').Int} times
       * @param {import('./kinds.js').Mood} [mood]
       * @param {...number} more
       */
      function hello(user, times = 1, mood, ...more) { return [user, times, mood, more]; }
      /**
       * @param {object} settings
       * @param {string} settings.host where to listen
       * @param {number} [settings.port]
       * @param {Object<string, number>} [settings.limits]
       */
      const serve = async ({ host, port = 80, limits }) => [host, port, limits];
      await func.main(import.meta.url, { hello, serve });`,
    'script.cjs': `
      const { singleMain } = require('@spargear/func');
      /** @param {number[]} terms */
      function sum(terms) { return terms.reduce((a, b) => a + b); }
      singleMain(__filename, sum);`,
  });

  test('as a module', () => {
    expect(project.json('cli.js hello -u Ada 1 2')).toEqual(['Ada', 1, null, [1, 2]]);
    expect(project.node('cli.js hello').stderr).toMatch(/-m \{sad,glad}.*required: -u\/--user\n$/s);
    expect(project.node('cli.js hello -u a -t 1.5').stderr).toContain('invalid int value');
    expect(project.json('cli.js serve --host a -l b=1')).toEqual(['a', 80, { b: 1 }]);
    expect(project.node('cli.js serve -h').stdout).toMatch(/--host HOST +where to listen/);
  });

  test('as CommonJS', () => {
    expect(project.node('script.cjs -t 1 2')).toEqual(ok('3\n'));
  });
});

describe("with the project's own configuration", () => {
  const project = Project.stripped({
    'tsconfig.json': '{ /* comment */ "extends": "./base.json" }',
    'base.json': '{ "compilerOptions": { "paths": { "~/*": ["./lib/*"] } } }',
    'globals.d.ts': `type Side = 'left' | 'right';`,
    'lib/size.ts': `export type Size = 's' | 'm';`,
    'tools.ts': `import type { Size } from '~/size'; export function pick(size: Size, side: Side) { return size + side; }`,
    'cli.js': `
      import { singleMain } from '@spargear/func';
      import { pick } from './tools.js';
      await singleMain(new URL('./tools.js', import.meta.url), pick);`,
  });

  test('path aliases and global types resolve, in a module that only exports the function', () => {
    expect(project.node('cli.js -s m --side left')).toEqual(ok('mleft\n'));
  });
});
