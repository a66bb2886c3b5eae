import { cpSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { workspace, writeFiles } from '../../../tools/testing/scratch.js';
import { commandsIn, ok, Project, TOOL } from './project.js';

const cli = (options = '{}', body = 'user.repeat(times)') => `
  import { singleMain } from '@spargear/func';
  import type { Mood } from './mood.js';
  /** Say hello. */
  function hello(user: string, times = 1, mood?: Mood) { return ${body} + (mood ?? ''); }
  void singleMain(import.meta.url, hello, ${options});`;
const MOOD = `export type Mood = 'glad';`;

/** A folder in which no package is installed. */
function bare(): Project {
  const project = new Project({});
  rmSync(project.path('node_modules'), { recursive: true });
  return project;
}

describe('built signatures', () => {
  const project = Project.stripped({ 'cli.ts': cli(), 'mood.ts': MOOD });
  const shipped = bare();
  const tool = (line) => project.node(`${TOOL} ${line}`);
  const bundle = (entry, outfile, format) =>
    buildSync({
      entryPoints: [project.path(entry)],
      outfile: shipped.path(outfile),
      format,
      bundle: true,
      minify: true,
      platform: 'node',
      logLevel: 'error',
    });

  test('--check fails while they are missing', () => {
    const stderr = "spargear-func: error: 'cli.signatures.json' is missing: run this command without --check\n";
    expect(tool('build --check cli.ts')).toEqual({ status: 1, stdout: '', stderr });
  });

  test('are written beside the program, hold no absolute path, and spare the checker', () => {
    expect(tool('build cli.ts')).toEqual(ok('wrote cli.signatures.json\n'));
    expect(readFileSync(project.path('cli.signatures.json'), 'utf8')).not.toContain(project.folder);
    expect(project.watched('cli.js -u a -t 2')).toEqual({ ...ok('aa\n'), checked: false });
  });

  test.each([
    ['esm', 'mjs'],
    ['cjs', 'cjs'],
  ])('serve a minified %s bundle that has no node_modules', (format, extension) => {
    bundle('cli.ts', `${format}/app.${extension}`, format);
    // With typescript in it, the bundle would have several megabytes.
    expect(readFileSync(shipped.path(`${format}/app.${extension}`)).length).toBeLessThan(300_000);
    expect(shipped.node(`${format}/app.${extension} -u a`).stderr).toContain(
      "app.signatures.json with 'spargear-func build'",
    );
    cpSync(project.path('cli.signatures.json'), shipped.path(`${format}/app.signatures.json`));
    expect(shipped.node(`${format}/app.${extension} -u a -t 2 -m glad`)).toEqual(ok('aaglad\n'));
  });

  test('are not needed by the CommonJS build, which checks and caches too', () => {
    writeFiles(project.folder, {
      'sum.cjs': `const { singleMain } = require('@spargear/func');
        /** @param {number | number[]} terms */
        function sum(terms) { return require.resolve('@spargear/func').slice(-9) + terms; }
        singleMain(__filename, sum);`,
    });
    const run = () => project.watched('--no-experimental-require-module sum.cjs -t 1 2');
    expect([run(), run()]).toEqual([true, false].map((checked) => ({ ...ok('index.cjs1,2\n'), checked })));
  });

  test('can be carried inside a bundle', () => {
    project.write({ 'whole.ts': `import signatures from './cli.signatures.json'; ${cli('{ signatures }')}` });
    bundle('whole.ts', 'whole.mjs', 'esm');
    expect(shipped.node('whole.mjs -u a -t 3')).toEqual(ok('aaa\n'));
  });

  test('serve a shipped program that has neither sources nor typescript', () => {
    for (const name of ['core', 'func']) {
      mkdirSync(shipped.path(`app/node_modules/@spargear/${name}`), { recursive: true });
      for (const part of ['dist', 'package.json']) {
        cpSync(join(workspace, 'packages', name, part), shipped.path(`app/node_modules/@spargear/${name}/${part}`), {
          recursive: true,
        });
      }
    }
    cpSync(project.path('cli.js'), shipped.path('app/main.js'));
    expect(tool(`build cli.js --out ${shipped.path('app/main.signatures.json')}`).status).toBe(0);
    expect(shipped.node('app/main.js -u a -t 2')).toEqual(ok('aa\n'));
  });

  test("are not stale after an edit of a function's body, nor for being in format 1", () => {
    const stored = readFileSync(project.path('cli.signatures.json'), 'utf8');
    project.write({ 'cli.ts': cli('{}', 'user'), 'cli.signatures.json': stored.replace('"format": 4', '"format": 1') });
    expect(tool('build --check cli.ts')).toEqual(ok('cli.signatures.json is up to date\n'));
  });

  test('are stale after an edit of an imported type, which the program notices by itself', () => {
    project.write({ 'mood.ts': `export type Mood = 'sad';` });
    expect(tool('build --check cli.ts')).toMatchObject({ status: 1, stderr: expect.stringContaining('is stale') });
    expect(project.node('cli.js -u a -m sad')).toEqual(ok('asad\n'));
  });

  test.each([
    ['build none.ts', 1, "cannot read 'none.ts': no such file or directory"],
    ['build .', 1, "cannot read '.': is a directory"],
    ['build cli.ts -o cli.js', 1, "must end in .json: 'cli.js'"],
    ['build mood.ts', 1, 'exports no function, and passes none to main'],
    ['build cli.ts mood.ts -o a.json', 2, 'takes only one program'],
    ['build', 2, 'required: PROGRAM'],
  ])('%s is refused', (line, status, message) => {
    expect(tool(line)).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('the stored format', () => {
  const fixture = (name, format = 1) =>
    readFileSync(join(import.meta.dirname, `fixtures/format-${format}`, name), 'utf8');
  const stored = fixture('cli.signatures.json');
  const project = new Project({ 'cli.js': fixture('cli.js'), 'cli.signatures.json': stored });
  const withFile = (content) => (
    writeFiles(project.folder, { 'cli.signatures.json': content }),
    project.node('cli.js all -h')
  );

  test('of version 4 is read', () => {
    writeFiles(project.folder, {
      'four.js': fixture('edges/cli.js', 3),
      'four.signatures.json': fixture('cli.signatures.json', 4),
    });
    expect(project.watched('four.js camel -t a')).toEqual({ ...ok('a\n'), checked: false });
    expect(project.json('four.js is-ip -v 4 --no-space')).toEqual(['4', { space: false }]);
    expect(project.json('four.js math max 1 2')).toBe(2);
  });

  test('of version 3 keeps its meaning, and is up to date with the sources that it was built from', () => {
    for (const name of ['cli.ts', 'cli.js', 'cli.signatures.json'])
      writeFiles(project.folder, { [`edges/${name}`]: fixture(`edges/${name}`, 3) });
    expect(project.node('edges/cli.js camel')).toEqual(ok('nothing\n'));
    expect(project.node('edges/cli.js camel -t a').status).toBe(2);
    expect(project.node('edges/cli.js is-ip -h').stdout).toContain('is-ip [-h] [-s]\n');
    expect(project.node(`${TOOL} build --check edges/cli.js`).stdout).toContain('is up to date');
  });

  test('of version 3 is read', () => {
    writeFiles(project.folder, {
      'three.js': fixture('cli.js', 3),
      'three.signatures.json': fixture('cli.signatures.json', 3),
    });
    expect(project.watched('three.js -i 9007199254740993 -t a b -d 2')).toEqual({
      ...ok("[ 9007199254740993n, [ 'a', 'b' ], null, undefined, { depth: 2 } ]\n"),
      checked: false,
    });
  });

  test('of version 2 keeps its meaning, and is up to date with the sources that it was built from', () => {
    const files = ['cli.ts', 'cli.js', 'cli.signatures.json'].map((name) => [
      `old/${name}`,
      fixture(`edges/${name}`, 2),
    ]);
    writeFiles(project.folder, Object.fromEntries(files));
    expect(project.node('old/cli.js plain -l 1')).toEqual(ok('1 false\n'));
    expect(project.node('old/cli.js plain').stderr).toContain('required: -l/--limit');
    expect(project.node('old/cli.js more mixed').stderr).toMatch(/cannot be read.*spargear-func build/);
    expect(project.node(`${TOOL} build --check old/cli.js`).stdout).toContain('is up to date');
  });

  test('of version 2 is read', () => {
    writeFiles(project.folder, {
      'two.js': fixture('cli.js', 2),
      'two.signatures.json': fixture('cli.signatures.json', 2),
    });
    expect(project.watched('two.js remote add -j auto -s 1 px -o 2 3')).toEqual({
      ...ok('auto 1,px 2,3\n'),
      checked: false,
    });
    expect(project.node('two.js tool weigh -g 2')).toEqual(ok('2kg\n'));
    expect(commandsIn(project.node('two.js -h').stdout)).toBe('status remote tool');
    expect(project.node('two.js tool -h').stdout).toMatch(/\{weigh}.*Weighs things\./s);
  });

  test('of version 1 still serves a program with groups and methods, which ask for a new build', () => {
    const program = (functions) => `import { main } from '@spargear/func';
      const all = () => 0, status = () => 'clean';
      class Tool { status = status; all() {} }
      await main(import.meta.url, ${functions});`;
    const old = JSON.parse(stored);
    old.functions.push({ use: 'command', key: 'status', name: 'status', parameters: [] });
    writeFiles(project.folder, {
      'nested.js': program('{ status, remote: { all }, settings: { port: 80 } }'),
      'instance.js': program('new Tool()'),
      'nested.signatures.json': JSON.stringify(old),
      'instance.signatures.json': JSON.stringify(old),
    });
    expect(project.watched('nested.js status')).toEqual({ ...ok('clean\n'), checked: false });
    expect(commandsIn(project.node('nested.js -h').stdout)).toBe('status');
    expect(project.node('nested.js remote all').stderr).toMatch(/group remote: no types found.*spargear-func build/);
    expect(project.node('instance.js status')).toEqual(ok('clean\n'));
    expect(commandsIn(project.node('instance.js -h').stdout)).toBe('status');
    expect(project.node('instance.js all').stderr).toMatch(/function all: .*spargear-func build/);
  });

  test('of version 1 is read', () => {
    const line = 'all -t x -n 1.5 -i 2 -b 3 -f -m -2 --pattern a+ --point p -l 1 -s a -d a=1 -r a=1 b=2 --host h 7';
    expect(project.watched(`cli.js ${line}`)).toEqual({
      ...ok(
        "[ 'x', 1.5, 2, 3n, true, -2n, /a+/, 'at p', [ 1 ], Set(1) { 'a' }, Map(1) { 'a' => 1 }, { a: 1, b: 2 }, { host: 'h', port: 80 }, [ 7 ] ]\n",
      ),
      checked: false,
    });
    expect(project.node('cli.js all -h').stdout).toMatch(/Every kind\..*some text.*\(default: 80\)/s);
  });

  test('is read with a BOM, CRLF or in UTF-16', () => {
    const help = withFile(stored);
    expect(withFile(`\ufeff${stored.replaceAll('\n', '\r\n')}`)).toEqual(help);
    expect(withFile(Buffer.from(`\ufeff${stored}`, 'utf16le'))).toEqual(help);
  });

  test.each([
    ['newer', '{ "format": 5 }', 'has format 5, and this @spargear/func reads formats up to 4: upgrade it'],
    ['cut short', stored.slice(0, 100), "run 'spargear-func build' again"],
    ['something else', '[]', 'does not hold signatures'],
  ])('is refused when it is %s', (_, content, message) => {
    expect(withFile(content)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });
});

describe('a bundle beside its sources', () => {
  const source = (parameters) => `
    import { singleMain } from '@spargear/func';
    function sync(${parameters}) { return from + ' to ' + into; }
    await singleMain(import.meta.url, sync);`;
  const project = new Project({ 'src/cli.ts': source('from: string, into: string') });
  const bundle = () =>
    buildSync({
      entryPoints: [project.path('src/cli.ts')],
      outfile: project.path('out/app.mjs'),
      format: 'esm',
      bundle: true,
      platform: 'node',
    });
  const run = () => project.node('out/app.mjs --from a --into b');

  test('refuses signatures that no longer fit it, and only those', () => {
    bundle();
    project.node(`${TOOL} build src/cli.ts --out out/app.signatures.json`);
    writeFiles(project.folder, { 'src/cli.ts': source('into: string, from: string') });
    expect(run()).toEqual(ok('a to b\n'));
    bundle();
    expect(run()).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('have changed') });
    writeFiles(project.folder, { 'src/cli.ts': `${source('from: string, into: string')} // edited` });
    bundle();
    expect(run()).toEqual(ok('a to b\n'));
  });
});
