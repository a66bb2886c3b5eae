import { describe, expect, test } from 'vitest';
import { parser, recorder } from './helpers.js';

const LETTERS = `Some option, where
 a = alpha
 b = beta
 g = gamma
 d = delta
 e = epsilon`;
const SIX_LINES = `  -g G        Some option, where
               a = alpha
               b = beta
               g = gamma
               d = delta
               e = epsilon
`;
const describing = (description, helpStyle) =>
  parser({ description, usage: false, addHelp: false, helpStyle }).formatHelp();

test('a whole page', () => {
  const subject = parser({ description: 'Copy 100% of %(prog)s.', epilog: 'See also: cp.', version: '1.0' })
    .addPositionalList('source', { nargs: '+', help: 'what to copy' })
    .addOptional('-j', '--max-jobs', { type: 'int', default: 0, help: 'workers' })
    .addList('--only', { choices: ['a', 'b'], default: ['a', 'b'] })
    .addFlag('--color', { default: true, help: 'use colour' })
    .addFlag('--secret', { hidden: true })
    .addArgumentGroup({ title: 'limits', description: 'All optional.' }, (group) =>
      group
        .addDict('-L', { nargs: 1, default: { cpu: '1' } })
        .addMutuallyExclusiveGroup({ required: true }, (one) => one.addFlag('--fast').addList('--slow', { nargs: 2 })),
    );
  expect(subject.formatHelp()).toBe(`usage: prog [-h] [--version] [-j MAX_JOBS] [--only {a,b}...] [--no-color]
            [-L KEY=VALUE] (--fast | --slow SLOW SLOW)
            source...

Copy 100% of %(prog)s.

positional arguments:
  source                what to copy

options:
  -h, --help            show this help message and exit
  --version             show program's version number and exit
  -j, --max-jobs MAX_JOBS
                        workers (default: 0)
  --only {a,b}...       (default: a, b)
  --color, --no-color   use colour (default: true)

limits:
  All optional.

  -L KEY=VALUE          (default: cpu=1)
  --fast
  --slow SLOW SLOW

See also: cp.
`);
});

describe('smart text', () => {
  test('keeps line breaks in the help column, in subcommands too', () => {
    const add = (subject) => subject.addOptional('-g', { help: LETTERS });
    expect(add(parser()).formatHelp()).toContain(SIX_LINES);
    expect(
      parser()
        .addSubparsers({}, (s) => s.addParser('go', add))
        .formatHelp(['go']),
    ).toContain(SIX_LINES);
  });

  test('wraps a long line under its own indent, and keeps blank lines', () => {
    const help = 'Lead\n\n\n  one two three four five six --dry-run';
    expect(
      parser({ helpStyle: { width: 36 } })
        .addOptional('-g', { help })
        .formatHelp(),
    ).toContain('  -g G        Lead\n\n\n                one two three four\n                five six --dry-run\n');
  });

  test("removes a template literal's indent, in versions too", () => {
    const text = `
      First
        second

      third
    `;
    expect(describing(text)).toBe('First\n  second\n\nthird\n');
    expect(parser({ version: text }).tryParseArgs(['--version']).stdout).toBe('First\n  second\n\nthird\n');
  });

  test('cuts a word that no line can hold, but never a link', () => {
    const link = 'https://example.com/a/long/path';
    expect(describing(`${'x'.repeat(30)} ${link}`, { width: 20 })).toBe(
      `${'x'.repeat(20)}\n${'x'.repeat(10)}\n${link}\n`,
    );
  });
});

test("'fill' reflows and 'raw' does nothing", () => {
  const text = '  a  well-known\n\n\nfact of life';
  expect(describing(text, { text: 'fill', width: 11 })).toBe('a well-\nknown fact\nof life\n');
  expect(describing(text, { text: 'raw', width: 11 })).toBe(`${text}\n`);
});

test('the usage line wraps under whatever starts it', () => {
  const subject = parser({ helpStyle: { usagePrefix: '用法 ', width: 20 } }).addFlag('--long');
  expect(subject.formatUsage()).toBe('用法 prog [-h]\n          [--long]\n');
});

describe('width in cells', () => {
  test('coloured, CJK, emoji and accented terms line up', () => {
    const subject = parser({ addHelp: false, usage: false });
    for (const metavar of ['abcd', '\x1b[31mabcd\x1b[0m', '名前', '👩‍👩‍👧❤️', '🇯🇵ab', 'e\u0301bcd'])
      subject.addPositional(metavar, { help: 'x' });
    const rows = subject.formatHelp().trimEnd().split('\n').slice(1);
    expect(rows.map((row) => /\S( +)x$/.exec(row)[1].length)).toEqual([2, 2, 2, 2, 2, 2]);
  });

  test('CJK text wraps by cells, and colour codes take none', () => {
    expect(describing('漢'.repeat(8), { width: 13 })).toBe('漢漢漢漢漢漢\n漢漢\n');
    expect(describing('\x1b[1mhello\x1b[0m world again', { width: 11 })).toBe('\x1b[1mhello\x1b[0m world\nagain\n');
  });
});

describe('the terminal', () => {
  const helpOn = (env, stdout, helpStyle) =>
    parser({ description: 'x '.repeat(99), helpStyle, io: { env, stdout } }).formatHelp();
  const widest = (text) => Math.max(...text.split('\n').map((line) => line.length));

  test.each([
    [{ COLUMNS: '41' }, { columns: 61 }, 39],
    [{ COLUMNS: 'junk' }, { columns: 61 }, 59],
    [{}, {}, 77],
  ])('%j and %j give lines of %i', (env, stdout, width) => {
    expect(widest(helpOn(env, stdout))).toBe(width);
  });

  test('a width of one column still ends', () => {
    expect(helpOn({ COLUMNS: '1' }, {}).replace(/\s/g, '')).toBe(helpOn({}, {}).replace(/\s/g, ''));
  });

  test.each([
    [{}, true, undefined, true],
    [{}, false, undefined, false],
    [{ NO_COLOR: '1' }, true, undefined, false],
    [{ TERM: 'dumb' }, true, undefined, false],
    [{ FORCE_COLOR: '1' }, false, undefined, true],
    [{ FORCE_COLOR: '0' }, true, undefined, false],
    [{}, true, false, false],
  ])('%j, terminal %s, option %s: colour %s', (env, isTTY, color, colored) => {
    const help = helpOn(env, { isTTY }, { color });
    expect(help.includes('\x1b[')).toBe(colored);
    expect(help.replace(/\x1b\[[\d;]*m/g, '')).toBe(helpOn({}, {}));
  });

  test("an error's colour follows stderr", () => {
    const { io, seen } = recorder({ env: {} });
    io.stdout.isTTY = true;
    expect(() => parser({ io, exitOnError: true }).parseArgs(['x'])).toThrow();
    expect(seen.stderr).toBe('usage: prog [-h]\nprog: error: unrecognized arguments: x\n');
  });
});

test('a usage of more than three lines keeps only what is required', () => {
  const subject = parser().addOptional('--to', { required: true }).addPositional('file');
  for (let index = 0; index < 20; index++) subject.addOptional(`--option${index}`);
  expect(subject.formatHelp()).toMatch(/^usage: prog \[options\] --to TO file\n\n/);
});

test('a default of only white space is shown escaped', () => {
  const help = parser().addOptional('-a', { default: '\t' }).addOptional('-b', { default: ' ' }).formatHelp();
  expect(help).toMatch(/\(default: '\\t'\)\n.*\(default: ' '\)/);
});
