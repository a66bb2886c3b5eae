import { cpSync, rmSync, utimesSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { writeFiles } from '../../../tools/testing/scratch.js';
import { commandsIn, ok, Project, runtime, TSC } from './project.js';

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
    export class Tool {
      unit = 'kg';
      /** Weigh it. */
      hello(grams = 5) { return grams + this.unit; }
      twice = (count = 6) => 2 * count;
      private helper() {}
    }
    export const remote = { bye, hello(size: [number, string] = [7, 'px']) { return size.join(''); } };
    ${start} main(${start === 'await' ? 'import.meta.url' : '__filename'}, { hello, bye, remote, tool: new Tool() }, { prog: 'prog' });`,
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

/** Each of the functions named hello has defaults of its own. */
function expectGroups(run) {
  expect(commandsIn(run('tool -h').stdout)).toBe('hello twice');
  expect(run('tool hello -h').stdout).toMatch(/Weigh it.*--grams GRAMS +\(default: 5\)/s);
  expect(run('remote hello -h').stdout).toMatch(/--size SIZE SIZE\s+\(default: 7 px\)/);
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
    compilerOptions: {
      module: 'nodenext',
      rootDir: 'src',
      outDir: 'dist',
      declaration: true,
      noCheck: true,
      lib: ['es2022'],
      ...more,
    },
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
    expectGroups((line) => project.node(`mapped/cli.js ${line}`));
  });

  test('beside its sources', () => {
    copy('dist', 'beside', /\.(d\.ts|map)$/);
    copy('src', 'beside', /^$/);
    expectWorking((line) => project.node(`beside/cli.js ${line}`));
  });

  test('beside its declarations only', () => {
    copy('dist', 'shipped', /\.map$/);
    expectWorking((line) => project.node(`shipped/cli.js ${line}`));
    expectGroups((line) => project.node(`shipped/cli.js ${line}`));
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
    expectGroups((line) => project.node(`dist/cli.js ${line}`));
  });
});

const script = new Project({
  'script.cjs': `
    const { singleMain } = require('@spargear/func');
    /** @param {number[]} terms */
    function sum(terms) { return terms.reduce((a, b) => a + b); }
    singleMain(__filename, sum);`,
});

test('from CommonJS with JSDoc types', () => {
  expect(script.node('script.cjs -t 1 2')).toEqual(ok('3\n'));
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
