import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ArgumentParser, DefinitionError } from '@spargear/core';
import { logLevel } from '@spargear/log-level';
import { describe, expect, test } from 'vitest';
import { bash, scratch } from '../../../tools/testing/scratch.js';
import { IMPORTS, records, run } from './helpers.js';

describe('an override', () => {
  // Each logger writes at every level, so its first line shows the level that it has.
  const program = `
    const early = ['a', 'a.b', 'a.bc'].map((name) => [name, getLogger(name)]);
    early.push(['early child', getLogger('a.b').child({ n: 1 })]);
    new ArgumentParser().use(logLevel()).parseArgs();
    const late = [['a.b.c', getLogger('a.b.c')], ['z', getLogger('z')], ['late child', getLogger('a.b').child({ n: 2 })], ['root', getLogger()]];
    for (const [label, logger] of [...early, ...late]) {
      for (const level of ['trace', 'debug', 'info', 'warn', 'error']) logger[level]({ label }, level);
    }`;
  const ALL = ['a', 'a.b', 'a.bc', 'early child', 'a.b.c', 'z', 'late child', 'root'];
  const at = (level, labels) => Object.fromEntries(labels.map((label) => [label, level]));
  const UNDER_A_B = ['a.b', 'a.b.c', 'early child', 'late child'];

  test.each([
    ['', at('info', ALL)],
    ['-L a.b=debug', { ...at('info', ALL), ...at('debug', UNDER_A_B) }],
    ['-L a.b.c=trace a=error --log-level z=warn', { ...at('error', ALL), 'a.b.c': 'trace', z: 'warn', root: 'info' }],
    ['-L debug', at('debug', ALL)],
    ['-L a.b=error,trace', { ...at('trace', ALL), ...at('error', UNDER_A_B) }],
    ['-L z=trace z=WARNING a=20 a.b=Silent', { a: 'debug', 'a.bc': 'debug', z: 'warn', root: 'info' }],
  ])('%j', (line, levels) => {
    const { stdout, stderr } = run(program, line);
    expect(
      Object.fromEntries(
        records(stderr)
          .reverse()
          .map(({ label, msg }) => [label, msg]),
      ),
    ).toEqual(levels);
    expect(stdout).toBe('');
  });

  test('is not made by a failed parse, and is replaced by the next good one', () => {
    const { stdout } = run(`
      const parser = new ArgumentParser().use(logLevel()).addPositional('file');
      const pinned = getLogger('pinned');
      pinned.level = 'fatal';
      for (const line of ['-L a=debug', '-L a=debug f --bad', '-L trace f', '-L a=error f', 'f']) {
        parser.tryParseArgs(line.split(' '));
        console.log(getLogger('a').level, pinned.level, getLogger().level);
      }`);
    expect(stdout).toBe('info fatal info\ninfo fatal info\ntrace trace trace\nerror fatal info\ninfo fatal info\n');
  });
});

describe('the words', () => {
  const parser = () =>
    new ArgumentParser({ prog: 'p' })
      .use(logLevel({ loggers: ['db.pool'] }))
      .addSubparsers({ dest: 'command' }, (s) => s.addParser('go', (go) => go.addPositionalList('rest')));
  const parsed = (line) => parser().tryParseArgs(line.split(' '));

  test.each([
    ['-L db=debug go input.txt', { db: 'debug' }, ['input.txt']],
    ['go -L db=debug input.txt', { db: 'debug' }, ['input.txt']],
    ['-L a=info go -L error key=value', { a: 'info', '': 'error' }, ['key=value']],
    ['go -L db.*=debug a.b.*=CRITICAL c=off', { db: 'debug', 'a.b': 'fatal', c: 'silent' }, []],
    ['go -L off off critical', { '': 'silent' }, ['off', 'critical']],
    ['go -L worker[1]=debug', { 'worker[1]': 'debug' }, []],
    ['go -L __proto__=debug constructor', { ['__proto__']: 'debug' }, ['constructor']],
  ])('%s', (line, levels, rest) => {
    expect(parsed(line).args).toEqual({ command: 'go', logLevel: new Map(Object.entries(levels)), rest });
  });

  test.each(['loud', 'a=loud', 'a=constructor', 'a=25', 'a=', 'info http=eror', 'info db=loud'])(
    '-L %s lists the levels',
    (words) => {
      expect(parsed(`go -L ${words}`).error.message).toMatch(
        /^argument -L\/--log-level: .*trace, debug, info, warn, error, fatal, silent\)$/,
      );
    },
  );

  test.each(['=debug', 'a..b=debug', 'a.=debug'])('-L %s has no proper name', (word) => {
    expect(parsed(`-L ${word}`).error.message).toContain("a logger's name");
  });

  test.each(['d*', '*.pool', 'db.*.x', 'db.**', 'db.*.*', 'db:*', 'd?', 'db.[ab]', 'db|http'])(
    '%s is refused as a pattern',
    (name) => expect(parsed(`go -L info ${name}=debug`).error.message).toContain('not a pattern'),
  );

  test('a logger may be named like a pattern', () => {
    const routes = new ArgumentParser().use(logLevel({ loggers: ['/users/*'] }));
    expect(routes.parseArgs(['-L', '/users/*=warn']).logLevel).toEqual(new Map([['/users/*', 'warn']]));
  });

  test('the flags can be renamed', () => {
    const renamed = new ArgumentParser().use(logLevel({ flags: ['--log'] })).addFlag('-L');
    expect(renamed.parseArgs(['--log', 'x=info', '-L'])).toEqual({ logLevel: new Map([['x', 'info']]), L: true });
  });

  test('wrong options are refused', () => {
    expect(() => logLevel({ flag: ['-l'] })).toThrow(DefinitionError);
    expect(() => logLevel({ root: {}, destination: 1 })).toThrow(DefinitionError);
    expect(() => logLevel({ destination: {} })).toThrow(DefinitionError);
    expect(() => logLevel({ root: {}, pretty: true })).toThrow(DefinitionError);
  });
});

describe("the program's own", () => {
  test('root, with custom levels, takes over loggers that were made before it', () => {
    const { stdout, stderr } = run(
      `import pino from 'pino';
      const [early, earlyRoot] = [getLogger('db'), getLogger()];
      const root = pino({ base: { app: 1 }, level: 'warn', timestamp: false, customLevels: { Audit: 35 } });
      const parser = new ArgumentParser().use(logLevel({ root }));
      parser.parseArgs();
      for (const logger of [early, early.child({ n: 1 }), getLogger('db.late'), getLogger('web'), earlyRoot]) {
        logger.info('hidden');
        logger.Audit('seen');
      }
      earlyRoot.warn('root');
      console.error(getLogger() === root, parser.tryParseArgs(['-L', 'x']).error.message);`,
      '-L db=audit',
    );
    const seen = { level: 35, app: 1, name: 'db', msg: 'seen' };
    expect(records(stdout)).toEqual([
      seen,
      { ...seen, n: 1 },
      { ...seen, name: 'db.late' },
      { level: 40, app: 1, msg: 'root' },
    ]);
    expect(stderr).toMatch(/^true .*info, Audit, warn/);
  });

  test('root takes over loggers that have written, and their children, from an earlier root too', () => {
    const { stdout } = run(`import pino from 'pino';
      const db = getLogger('db');
      const child = db.child({ n: 1 });
      for (const app of [1, 2]) {
        const hooks = { logMethod(args, method) { method.call(this, args[0] + app); } };
        const root = pino({ base: { app }, level: 'warn', timestamp: false, hooks }, process.stdout);
        const parser = new ArgumentParser().use(logLevel({ root }));
        parser.parseArgs([]);
        db.info('hidden');
        db.warn('db');
        child.warn('child');
        parser.parseArgs(['-L', 'trace']);
      }`);
    expect(records(stdout)).toMatchObject([
      { app: 1, msg: 'db1' },
      { msg: 'child1' },
      { app: 2, msg: 'db2' },
      { msg: 'child2' },
    ]);
  });

  test('root may be a child of the default one', () => {
    const { stderr } = run(`const db = getLogger('db');
      new ArgumentParser().use(logLevel({ root: getLogger().child({ app: 1 }) })).parseArgs();
      db.info('x');`);
    expect(records(stderr)).toMatchObject([{ app: 1, name: 'db', msg: 'x' }]);
  });

  test('root keeps its name, without a duplicate key', () => {
    const { stdout } = run(`import pino from 'pino';
      new ArgumentParser().use(logLevel({ root: pino({ name: 'app', timestamp: false, base: {} }) }));
      getLogger('db').info('x');`);
    expect(stdout).toBe('{"level":30,"name":"app","logger":"db","msg":"x"}\n');
  });

  test('destination gets the lines of loggers that were made before it', () => {
    const { folder, stderr } = run(`const early = getLogger('db');
      new ArgumentParser().use(logLevel({ destination: 'out.log' })).parseArgs();
      early.info('kept');
      process.exit();`);
    expect([stderr, records(readFileSync(join(folder, 'out.log'), 'utf8'))]).toMatchObject([
      '',
      [{ name: 'db', msg: 'kept' }],
    ]);
  });
});

test('an exit loses nothing, even into a slow pipe', () => {
  const folder = scratch({
    'prog.js': `${IMPORTS} for (let n = 0; n < 20000; n++) getLogger('a').info('line'); process.exit();`,
  });
  expect(bash(folder, 'node prog.js 2>&1 | (sleep 0.5; wc -l)').stdout.trim()).toBe('20000');
});

test.each([
  ['p -L d', ['db=', 'db.pool=', 'debug']],
  ['p -L ht', ['http=']],
  ['p -L http=error db.pool=w', ['db.pool=warn']],
  ['p --log-level=info,http=s', ['--log-level=info,http=silent']],
])('TAB after %j', (line, expected) => {
  const source = `getLogger('db.pool'); new ArgumentParser().use(completion()).use(logLevel({ loggers: ['http'] })).parseArgs();`;
  const { stdout } = run(source, '', { SPARGEAR_COMPLETE: '1:fish', SPARGEAR_COMPLETE_LINE: line });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((row) => row.split('\t')[2]),
  ).toEqual(expected);
});

test('levels can come from the environment', () => {
  const source = `new ArgumentParser().use(logLevel()).use(config({ envPrefix: 'APP' })).parseArgs();
    console.log(getLogger('a').level, getLogger('b').level);`;
  expect(run(source, '', { APP_LOG_LEVEL: 'a=trace,error' }).stdout).toBe('trace error\n');
});

describe('a destination', () => {
  const logTo = (destination, ending = '', pretty = false) => `
    await new ArgumentParser().use(logLevel({ destination: '${destination}', pretty: ${pretty} }))
      .setHandler(() => { getLogger().info('one'); getLogger().info('two'); ${ending} }).run();`;

  test('may start with ~', () => {
    const HOME = scratch();
    expect(run(logTo('~/a.log'), '', { HOME })).toMatchObject({ status: 0, stderr: '' });
    expect(records(readFileSync(join(HOME, 'a.log'), 'utf8'))).toMatchObject([{ msg: 'one' }, { msg: 'two' }]);
  });

  test.runIf(process.platform === 'linux').each([
    ['nodir/a.log', 'no such file or directory', ''],
    ['/dev/full', 'no space left on device', ''],
    ['/dev/full', 'no space left on device', 'process.exit(0);'],
  ])('that cannot be written gives one line: %s, %s %s', (destination, reason, ending) => {
    const stderr = `prog.js: error: cannot write the log to '${destination}': ${reason}\n`;
    for (const pretty of [false, true])
      expect(run(logTo(destination, ending, pretty))).toMatchObject({ status: 1, stderr });
  });
});
