import { chmodSync, chownSync, existsSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bash, exec, node, scratch, workspace } from '../../../tools/testing/scratch.js';
import { ENTRIES, IMPORTS, listing, program, start, textOf } from './support.js';

const ATOMIC = `'w', { atomic: true }`;
const OLD = { out: 'old' };
const WRITE = `file.write('new');`;
const state = (cwd) => [listing(cwd), textOf(cwd, 'out')];

describe.each(ENTRIES)('under %s', (entry) => {
  test.each(['', 'file.close();', 'process.exit(0);', 'file.commit(); process.exit(1);'])(
    'the target is replaced after %j',
    (ending) => {
      const cwd = program(entry, ATOMIC, WRITE + ending, OLD);
      expect(node(cwd, ['prog.js', 'out']).stderr).toBe('');
      expect(state(cwd)).toEqual([['out'], 'new']);
    },
  );

  test.each([
    `throw new Error('bug');`,
    `throw new CliError('no');`,
    `try { throw new Error('bug'); } finally { file.close(); }`,
    `try { throw new Error('bug'); } finally { file[Symbol.dispose](); }`,
    `await pipeline(['more'], file.stream()); process.exit(3);`,
    'process.exitCode = 3;',
    `await new Promise(() => setTimeout(() => Promise.reject(new Error('stray'))));`,
    'await new Promise(() => {});',
  ])('the old content is whole after %j', (ending) => {
    const cwd = program(entry, ATOMIC, WRITE + ending, OLD);
    expect(node(cwd, ['prog.js', 'out']).status).toBeGreaterThan(0);
    expect(state(cwd)).toEqual([['out'], 'old']);
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGKILL'])('%s stops even a busy program, and leaves no trace', async (signal) => {
    const cwd = program(entry, ATOMIC, `${WRITE} console.log('ready'); for (;;);`, OLD);
    const { child, ready, ended } = start(cwd, ['out']);
    await ready;
    child.kill(signal);
    expect(await ended).toBe(signal);
    expect(state(cwd)).toEqual([['out'], 'old']);
  });

  test('a failed write is never committed, even if the program ignores it', () => {
    const cwd = program(entry, ATOMIC, `try { file.write('x'.repeat(2000)); file.commit(); } catch {}`, OLD);
    const { status, stderr } = bash(cwd, 'ulimit -f 1; node prog.js out');
    expect([status, stderr]).toEqual([1, "prog.js: error: cannot write 'out': file too large\n"]);
    expect(state(cwd)).toEqual([['out'], 'old']);
  });

  test('work cut short by a closed stdout is not committed', () => {
    const body = `${WRITE} const stdout = new FileType('w').fromString('-'); for (;;) stdout.write('y\\n');`;
    const cwd = program(entry, ATOMIC, body, OLD);
    expect(bash(cwd, 'node prog.js out | head -1').stderr).toBe('');
    expect(state(cwd)).toEqual([['out'], 'old']);
  });

  test('a failure to replace the target is reported', () => {
    const cwd = program(entry, ATOMIC, `${WRITE} process.getBuiltinModule('node:fs').mkdirSync('out');`);
    const { status, stderr } = node(cwd, ['prog.js', 'out']);
    expect([status, stderr, listing(cwd)]).toEqual([
      1,
      "prog.js: error: cannot write 'out': is a directory\n",
      ['out'],
    ]);
  });
});

describe.each([['.bin/bun'], ['.bin/deno', 'run', '-A']])('%s, which has its own way to exit', (name, ...flags) => {
  const runtime = join(workspace, 'tools/runtimes/node_modules', name);
  test.runIf(existsSync(runtime)).each([
    ['', 0, 'new'],
    [`throw new Error('bug');`, 1, 'old'],
    [`setTimeout(() => Promise.reject(new Error('stray')));`, 1, 'old'],
  ])('%j gives status %i and the %s content', (ending, status, content) => {
    const cwd = program('parseArgs', ATOMIC, WRITE + ending, OLD);
    expect([exec(runtime, [...flags, 'prog.js', 'out'], { cwd }).status, textOf(cwd, 'out')]).toEqual([
      status,
      content,
    ]);
  });
});

test('the target keeps its mode and owner, and a new one follows the umask', () => {
  const cwd = program('run', ATOMIC, WRITE, OLD);
  if (process.getuid() === 0) chownSync(join(cwd, 'out'), 1234, 4321);
  chmodSync(join(cwd, 'out'), 0o775);
  const { mode, uid, gid } = statSync(join(cwd, 'out'));
  bash(cwd, 'umask 027; node prog.js out; node prog.js fresh');
  expect(textOf(cwd, 'out')).toBe('new');
  expect(statSync(join(cwd, 'out'))).toMatchObject({ mode, uid, gid });
  expect(statSync(join(cwd, 'fresh')).mode & 0o777).toBe(0o640);
});

test.each(['old', 'missing'])('a chain of symlinks is followed to the %s file', (name) => {
  const cwd = program('run', ATOMIC, WRITE, { 'real/old': 'old', 'real/deep/other': '' });
  symlinkSync('real/deep', join(cwd, 'shortcut'));
  symlinkSync(`../${name}`, join(cwd, 'real/deep/link'));
  symlinkSync('shortcut/link', join(cwd, 'out'));
  expect(node(cwd, ['prog.js', 'out']).stderr).toBe('');
  expect([textOf(cwd, `real/${name}`), lstatSync(join(cwd, 'out')).isSymbolicLink()]).toEqual(['new', true]);
});

test('mode x makes its file only on success, and leaves no second name for it', () => {
  const cwd = program('run', `'xb', { atomic: true }`, `${WRITE} process.exitCode = Number(process.env.STATUS);`);
  expect(bash(cwd, 'STATUS=1 node prog.js out; test ! -e out && STATUS=0 node prog.js out').status).toBe(0);
  expect(state(cwd)).toEqual([['out'], 'new']);
});

test('one file can be both input and output', () => {
  const text = 'some text\n'.repeat(300_000);
  const cwd = scratch({
    out: text,
    'prog.js': `${IMPORTS}
      const { from, to } = new ArgumentParser()
        .addPositional('from', { type: new FileType('r') })
        .addPositional('to', { type: new FileType(${ATOMIC}) })
        .parseArgs();
      await pipeline(from.stream().map((text) => text.toUpperCase()), to.stream());`,
  });
  expect(node(cwd, ['prog.js', 'out', 'out']).status).toBe(0);
  expect(textOf(cwd, 'out') === text.toUpperCase()).toBe(true);
});

describe('a pipe that the handler does not wait for', () => {
  const run = (order, body) => {
    const types = { input: `new FileType('rb')`, output: `new FileType('wb', { atomic: true })` };
    const adders = order.map((name) => `.addPositional('${name}', { type: ${types[name]} })`).join('');
    const handler = `async ({ input, output }) => { output.write('head '); ${body} }`;
    const cwd = scratch({
      ...OLD,
      'prog.js': `${IMPORTS} await new ArgumentParser()${adders}.setHandler(${handler}).run();`,
    });
    return { ...node(cwd, ['prog.js', 'out', 'out']), text: textOf(cwd, 'out') };
  };

  test.each([[['input', 'output']], [['output', 'input']]])('fails, and keeps the old content: %j', (order) => {
    expect(run(order, 'input.stream().pipe(output.stream());')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('still being piped'),
      text: 'old',
    });
  });

  test.each([
    [`await new Promise((done) => source.on('end', done).pipe(output.stream()));`, 'head old'],
    ['await pipeline(source, output.stream(), { end: false });', 'head old'],
    ['source.pipe(output.stream()); source.destroy();', 'head '],
  ])('is no failure once it is over: %s', (body, text) => {
    expect(run(['output', 'input'], `const source = input.stream(); ${body}`)).toMatchObject({ status: 0, text });
  });
});
