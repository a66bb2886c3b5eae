import { completion } from '@spargear/completion';
import { ArgumentParser, DefinitionError } from '@spargear/core';
import { anyCaseFlags, dottedKeys, numberFlag, unknownOptions } from '@spargear/habits';
import { describe, expect, test } from 'vitest';

function program(plugins, options = {}) {
  const parser = new ArgumentParser({ prog: 'prog', ...options });
  for (const plugin of plugins) parser.use(plugin);
  return parser
    .addFlag('-v', '--dry-run', { global: true, deprecatedFlags: ['--just-print'] })
    .addOptional('--baseURL', { choices: ['a', 'b c'] })
    .addOptional('--retry-2', { type: 'int' })
    .addOptional('-n', '--lines', { type: 'int' })
    .addDict('--my-env', { global: true })
    .addDict('--my-env.size', { dest: 'sizes', type: 'int' })
    .addSubparsers({ dest: 'command' }, (commands) =>
      commands.addParser('cat', (cat) => cat.addFlag('--show-all').addPositionalList('files')),
    );
}

const outcome = (plugins, line) => program(plugins).tryParseArgs(Array.isArray(line) ? line : line.split(' '));
const map = (entries) => new Map(Object.entries(entries));

describe('anyCaseFlags', () => {
  test.each([
    ['--dryRun', { dryRun: true }],
    ['--dry_run --no-dryRun', { dryRun: false }],
    ['--base-url a', { baseURL: 'a' }],
    [['--baseUrl=b c'], { baseURL: 'b c' }],
    ['--retry2=-1', { retry2: -1 }],
    ['cat --dryRun --showAll -- --showAll', { dryRun: true, showAll: true, files: ['--showAll'] }],
  ])('%s', (line, args) => {
    expect(outcome([anyCaseFlags()], line).args).toMatchObject(args);
  });

  test.each(['--dryrun', '--dryR', '--showAll cat', 'cat --baseUrl=a'])('%s is still a mistake', (line) => {
    expect(outcome([anyCaseFlags()], line).error.code).toBe('unrecognized-arguments');
  });

  test('a former flag counts, and warns', () => {
    const { args, stderr } = outcome([anyCaseFlags()], '-v --no-justPrint');
    expect([args.dryRun, stderr]).toEqual([false, expect.stringContaining("'--no-just-print' is deprecated")]);
  });

  test('two options that differ only in case are not guessed between', () => {
    const parser = new ArgumentParser().use(anyCaseFlags()).addFlag('--a-b').addFlag('--aB', { dest: 'other' });
    expect(parser.parseArgs(['--aB'])).toEqual({ aB: false, other: true });
    expect(parser.tryParseArgs(['--a_b']).ok).toBe(false);
  });
});

describe('dottedKeys', () => {
  test.each([
    ['--my-env.x=1 --my-env.y 2 --my-env z=3', { myEnv: map({ x: '1', y: '2', z: '3' }) }],
    ['--my-env.a.b=c=d --my-env.e= --my-env.f -5', { myEnv: map({ 'a.b': 'c=d', e: '', f: '-5' }) }],
    ['--my-env.size.x=1', { myEnv: map({}), sizes: map({ x: 1 }) }],
    ['cat --my-env.x=1 y=2', { myEnv: map({ x: '1' }), files: ['y=2'] }],
    ['--my-env.__proto__=1', { myEnv: new Map([['__proto__', '1']]) }],
  ])('%s', (line, args) => {
    expect(outcome([dottedKeys()], line).args).toMatchObject(args);
  });

  test.each([
    ['--my-env.x', 'missing-value'],
    ['--my-env.x -v', 'missing-value'],
    ['--my-env.size.x=big', 'invalid-value'],
    ['--my-env.size.=1', 'unrecognized-arguments'],
    ['--lines.x=1', 'unrecognized-arguments'],
    ['--myEnv.x=1', 'unrecognized-arguments'],
  ])('%s is a mistake', (line, code) => {
    expect(outcome([dottedKeys()], line).error.code).toBe(code);
  });
});

describe('numberFlag', () => {
  test.each([
    ['-25', { lines: 25 }],
    ['-v25 cat', { dryRun: true, lines: 25 }],
    ['-3 --retry-2 -25', { lines: 3, retry2: -25 }],
    ['cat -25', { lines: undefined, files: ['-25'] }],
  ])('%s', (line, args) => {
    for (const flag of ['--lines', '-n']) expect(outcome([numberFlag(flag)], line).args).toMatchObject(args);
  });

  test.each([undefined, 'lines', '--', '--lines=1'])('%j is no flag', (flag) => {
    expect(() => numberFlag(flag)).toThrow(DefinitionError);
  });
});

describe('unknownOptions', () => {
  test.each([
    ['-v', {}, { dryRun: true }],
    ['--a=1 --x 2 --c --y= --no-e --a -3', { a: '-3', x: '2', c: true, y: '', 'no-e': true }, {}],
    ['-abv -c5 -vd=e -xn 3 -yy z', { a: true, b: true, c: '5', d: 'e', x: true, y: 'z' }, { dryRun: true, lines: 3 }],
    ['--a cat --x=1 f -5 - -- --c', { a: true, x: '1' }, { command: 'cat', files: ['f', '-5', '-', '--c'] }],
    [['cat', '--a=b c', '-d e'], { a: 'b c' }, { files: ['-d e'] }],
    ['--line 2', {}, { lines: 2 }],
  ])('%s', (line, unknown, args) => {
    expect(outcome([unknownOptions()], line).args).toMatchObject({ ...args, unknown: map(unknown) });
  });

  test('names are data', () => {
    const { args } = outcome([unknownOptions()], '--__proto__.x=1 --__proto__ y --constructor --command=rm');
    expect([...args.unknown.keys()]).toEqual(['__proto__.x', '__proto__', 'constructor', 'command']);
    expect([Object.getPrototypeOf(args), args.command, {}.x]).toEqual([Object.prototype, undefined, undefined]);
  });

  test('each run has its own, for its handler', async () => {
    const seen = [];
    const parser = program([unknownOptions()]).setHandler(({ unknown }) => void seen.push(unknown));
    expect(await Promise.all([parser.run(['--a']), parser.run(['cat', '--b=1'])])).toEqual([0, 0]);
    expect(seen).toEqual([map({ a: true }), map({ b: '1' })]);
  });

  test('a passthrough list gets its words as they are', () => {
    const parser = new ArgumentParser().use(unknownOptions()).addPositionalList('rest', { passthrough: true });
    expect(parser.parseArgs(['-abc', '--d'])).toEqual({ rest: ['-abc', '--d'], unknown: map({}) });
  });

  test("the program's own key is not overwritten", () => {
    const parser = new ArgumentParser().use(unknownOptions()).addOptional('--unknown');
    expect(() => parser.parseArgs([])).toThrow(DefinitionError);
  });
});

describe('together', () => {
  const all = [anyCaseFlags(), dottedKeys(), numberFlag('--lines'), unknownOptions()];
  const orders = (items) =>
    items.length < 2
      ? [items]
      : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

  test('in any order', () => {
    for (const plugins of orders(all)) {
      expect(
        outcome(plugins, '--other -v --myEnv.myKey=1 --myEnv.y 2 -7 cat --showAll --myOther.x=1').args,
      ).toMatchObject({
        myEnv: map({ myKey: '1', y: '2' }),
        lines: 7,
        showAll: true,
        unknown: map({ other: true, 'myOther.x': '1' }),
      });
    }
  });

  test('through parents, and in a default command', () => {
    const common = all.reduce((parser, plugin) => parser.use(plugin), new ArgumentParser());
    const parser = new ArgumentParser({ parents: [common] }).addSubparsers({ default: 'main' }, (commands) =>
      commands.addParser('main', { parents: [common] }, (main) => main.addDict('--my-env').addOptional('--lines')),
    );
    for (const line of ['--myEnv.x 1 -7 -ab', '-7 -ab --myEnv.x=1', '-ab --myEnv.x=1 -7']) {
      const unknown = map({ a: true, b: true });
      expect(parser.parseArgs(line.split(' '))).toEqual({ myEnv: map({ x: '1' }), lines: '7', unknown });
    }
  });

  test('TAB reads the line as the parse does', () => {
    const env = { SPARGEAR_COMPLETE: '1:fish', SPARGEAR_COMPLETE_LINE: 'prog --myEnv.x 1 --other y -5 --baseUrl ' };
    const { stdout } = program([...all, completion()], { io: { env } }).tryParseArgs([]);
    expect(stdout.match(/(?<=^spargear\t\w+\t)[^\t\n]+/gm)).toEqual(['a', 'b c']);
  });
});
