// However a program fails, an atomic target keeps its old content.
import { chmodSync, chownSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bash, node, scratch } from '../../../tools/testing/scratch.js';
import { ENTRIES, IMPORTS, listing, program, start, textOf } from './support.js';

const ATOMIC = `'w', { atomic: true }`;
const OLD = { out: 'old' };
const HALF = `file.write('half');`;
const WAIT = `console.log('ready'); await new Promise((done) => setTimeout(done, 50_000));`;
const onLinux = process.platform === 'linux';

describe.each(ENTRIES)('under %s', (entry) => {
  async function interrupt(body, signal = 'SIGINT') {
    const cwd = program(entry, ATOMIC, body, OLD);
    const { child, ready, ended } = start(cwd, ['out']);
    await ready;
    child.kill(signal);
    return [await ended, listing(cwd), textOf(cwd, 'out')];
  }

  test.each([
    ['SIGINT', `process.on('SIGINT', () => process.exit()); ${HALF}`],
    ['SIGINT', `${HALF} process.prependOnceListener('SIGINT', () => process.exit(0));`],
    ['SIGTERM', `${HALF} process.on('SIGTERM', () => setTimeout(() => process.exit(0), 10));`],
    ['SIGHUP', `process.once('SIGHUP', () => { file.close(); process.exit(); }); ${HALF}`],
  ])('an exit after %s is no success: %s', async (signal, body) => {
    expect(await interrupt(body + WAIT, signal)).toEqual([1, ['out'], 'old']);
  });

  test('a program that hears a signal and then finishes has succeeded', async () => {
    const body = `${HALF} const timer = setInterval(() => {}, 1000);
      await new Promise((done) => { process.on('SIGINT', done); console.log('ready'); });
      file.write(' and the rest'); clearInterval(timer);`;
    expect(await interrupt(body)).toEqual([0, ['out'], 'half and the rest']);
  });

  test('a busy program that has stopped listening can be interrupted', async () => {
    const body = `const ignore = () => {}; process.on('SIGINT', ignore); ${HALF} process.off('SIGINT', ignore);`;
    expect(await interrupt(`${body} console.log('ready'); for (;;);`)).toEqual(['SIGINT', ['out'], 'old']);
  });

  test.each(['/dev/stdout', '/dev/fd/1', 'link', '/dev/fd/3 3>&1'])('%s is written directly', (target) => {
    const cwd = program(entry, ATOMIC, `file.write('text\\n');`, { log: 'before\n' });
    symlinkSync('/dev/stdout', join(cwd, 'link'));
    bash(cwd, `{ node prog.js ${target}; echo after; } >> log`);
    expect(textOf(cwd, 'log')).toBe('before\ntext\nafter\n');
  });

  test('a closed stdout keeps a status that was set', () => {
    const cwd = program(entry, `'w'`, `process.exitCode = 3; for (;;) file.write('y\\n');`);
    expect(bash(cwd, 'set -o pipefail; node prog.js - | head -1')).toEqual({ status: 3, stdout: 'y\n', stderr: '' });
  });

  test.runIf(onLinux).each(['out /dev/full', '/dev/full out'])('a caught failure of another file: %s', (line) => {
    const parser = `new ArgumentParser().addPositionalList('files', { type: new FileType(${ATOMIC}) })`;
    const main = `({ files }) => { for (const file of files) try { file.write('new'); } catch {} }`;
    const call = entry === 'run' ? `await ${parser}.setHandler(${main}).run()` : `(${main})(${parser}.parseArgs())`;
    const cwd = scratch({ ...OLD, 'prog.js': IMPORTS + call });
    const { status, stderr } = bash(cwd, `node prog.js ${line}`);
    expect([status, stderr]).toEqual([1, "prog.js: error: cannot write '/dev/full': no space left on device\n"]);
    expect([listing(cwd), textOf(cwd, 'out')]).toEqual([['out'], 'old']);
  });
});

describe('under run', () => {
  const run = (line, { before = '', body = HALF, start = 'await' }) => {
    const cwd = scratch({
      ...OLD,
      'prog.js': `${IMPORTS} ${start} new ArgumentParser()${before}
        .addPositional('file', { type: new FileType(${ATOMIC}) }).setHandler(async ({ file }) => { ${body} }).run();`,
    });
    return { ...bash(cwd, `node prog.js ${line}`), files: listing(cwd), text: textOf(cwd, 'out') };
  };
  const KEPT = { files: ['out'], text: 'old' };

  test("an earlier argument's close throws", () => {
    const type = `{ fromString: String, async close() { throw new CliError('no'); } }`;
    const ran = run('x out', { before: `.addPositional('first', { type: ${type} })` });
    expect(ran).toMatchObject({ ...KEPT, status: 1, stderr: 'prog.js: error: no\n' });
  });

  test('that is not awaited, a prompt meets the end of input', () => {
    const body = `${HALF} await (await import('node:readline/promises')).createInterface(process.stdin).question('');`;
    const ran = run('out < /dev/null', { body, start: '' });
    expect(ran).toMatchObject({ ...KEPT, status: 1, stderr: expect.stringContaining('not finished') });
  });

  test.runIf(onLinux).each(['', 'process.exit(0);'])('console.log meets a full disk, then %j', (ending) => {
    const ran = run('out > /dev/full', { body: `${HALF} console.log('x'); ${ending}` });
    expect(ran).toMatchObject({ ...KEPT, status: 1 });
  });

  test('a closed stdout cuts short a file that no argument named', () => {
    const body = `new FileType(${ATOMIC}).fromString('out').write('half');
      for (;;) { console.log('y'); await new Promise(setImmediate); }`;
    expect(run('other | head -1', { body })).toMatchObject({ ...KEPT, stderr: '' });
  });
});

test.runIf(process.getuid?.() === 0)("another user's file in a sticky folder is refused while parsing", () => {
  const cwd = scratch({
    'shared/out': 'old',
    // Everything is loaded first, since the other user may not be able to read the packages.
    'prog.js': `${IMPORTS}
      const parser = new ArgumentParser().addPositional('file', { type: new FileType(${ATOMIC}) });
      parser.tryParseArgs(['missing/out']);
      process.setuid(4321);
      parser.parseArgs();`,
  });
  chmodSync(cwd, 0o755);
  chmodSync(join(cwd, 'shared'), 0o1777);
  chownSync(join(cwd, 'shared/out'), 1234, 1234);
  chmodSync(join(cwd, 'shared/out'), 0o666);
  const { status, stderr } = node(cwd, ['prog.js', 'shared/out']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('belongs to another user')]);
});

test.runIf(onLinux).each([
  [
    'a hook',
    `(message) => ({ output: JSON.stringify(message) })`,
    /^"cannot write '\/dev\/full': no space left on device"$/,
  ],
  ['a plain line if the hook fails', `() => { throw new Error('broken'); }`, /error: cannot write '\/dev\/full'/],
  ['a plain line if the hook is async', `() => new Promise(() => {})`, /^prog.js: error: cannot write '\/dev\/full'/],
])('a failure that is found at exit is printed by %s', (_, hook, stderr) => {
  const source = `${IMPORTS}
    const { file } = await new ArgumentParser()
      .use({ name: 'format', formatError: ${hook} })
      .addPositional('file', { type: new FileType('w') })
      .parseArgsAsync();
    try { file.write('text'); } catch {}
    process.exit(0);`;
  const result = node(scratch({ 'prog.js': source }), ['prog.js', '/dev/full']);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(stderr) });
});
