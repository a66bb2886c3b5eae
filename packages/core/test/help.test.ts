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

  -L KEY=VALUE          (repeatable) (default: cpu=1)
  --fast
  --slow SLOW SLOW      (repeatable)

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

test.each(['smart', 'fill', 'raw'])('the version is never wrapped, with text %j', (text) => {
  const version = `prog 1.2.3 (commit ${'0123456789'.repeat(4)}, built on Monday)\nsecond line`;
  expect(parser({ version, helpStyle: { width: 20, text } }).tryParseArgs(['--version']).stdout).toBe(`${version}\n`);
});

test('a command without a description shows its help, unless a plugin supplies one', () => {
  const formatHelp = (help) => ({ ...help, description: help.description ?? 'from a plugin' });
  const subject = parser().addSubparsers({}, (s) =>
    s
      .addParser('a', { help: 'short' })
      .addParser('b', { help: 'short', description: 'long' })
      .addParser('c', { help: 'short' }, (p) => p.use({ name: 'p', formatHelp })),
  );
  expect(['a', 'b', 'c'].map((name) => subject.formatHelp([name]).split('\n\n')[1])).toEqual([
    'short',
    'long',
    'from a plugin',
  ]);
});

describe('a narrow terminal', () => {
  const argumentNotes = () => [{ label: 'env', text: 'APP_TOKEN_FILE' }];
  const help = 'read it from ~/.config/app/credentials.json, as --token-from-keychain does';

  test.each([26, 30, 34, 38, 44, 50, 58])('of %i cells keeps names whole, and a note with its label', (width) => {
    const text = parser({ addHelp: false, usage: false, helpStyle: { width } })
      .use({ name: 'p', argumentNotes })
      .addOptional('--token-file', { metavar: 'F', help, default: 'the-production-cluster' })
      .formatHelp();
    const whole = ['(env: APP_TOKEN_FILE)', '~/.config/app/credentials.json', '--token-from-keychain'];
    for (const name of [...whole, '(default: the-production-cluster)']) expect(text).toContain(name);
    const couldFit = (line) => line.trim().length + 6 <= width;
    expect(text.split('\n').filter((line) => line.length > width && couldFit(line))).toEqual([]);
  });

  test('wraps a long note between its words', () => {
    const subject = parser({ addHelp: false, usage: false, helpStyle: { width: 32 } });
    expect(subject.addList('-c', { metavar: 'C', default: ['red', 'green', 'blue', 'yellow'] }).formatHelp()).toBe(
      'options:\n  -c C...  (default: red, green,\n           blue, yellow)\n',
    );
  });

  test('wraps Japanese between characters, but not before closing punctuation or inside a Latin word', () => {
    const text = '設定ファイルを読み込み、「環境変数」とJavaScriptの値（既定）を使います。続けてください。';
    for (let width = 12; width < 40; width++) {
      const lines = describing(text, { width }).trimEnd().split('\n');
      expect(lines.join('')).toBe(text);
      expect(lines.filter((line) => /^[、。」）ァ]|[「（]$/.test(line))).toEqual([]);
      expect(lines.filter((line) => line.replace(/[^ -~]/g, 'xx').length > width)).toEqual([]);
      expect(lines.some((line) => line.includes('JavaScript'))).toBe(true);
    }
  });
});

test("the program's global options come before a plugin's", () => {
  const subject = parser()
    .use({ name: 'p', setup: (p) => p.addFlag('--theirs', { global: true }) })
    .addFlag('--ours', { global: true })
    .addSubparsers({}, (s) => s.addParser('go'));
  expect(subject.formatHelp(['go'])).toContain('global options:\n  --ours\n  --theirs\n');
});

test("a negative flag comes after the option's own flags and value", () => {
  const subject = parser().addOptional('-s', '--sourcemap', { metavar: 'KIND', includeNegative: true });
  expect(subject.formatHelp()).toContain('  -s, --sourcemap KIND, --no-sourcemap\n');
});

test("a repeatable option says so, except in argparse's layout", () => {
  const helpWith = (helpStyle) =>
    parser({ addHelp: false, usage: false, helpStyle })
      .addArgument('-v', { action: 'count', help: 'a' })
      .addArgument('-t', { action: 'append', help: 'b' })
      .addList('-l', { help: 'c' })
      .formatHelp();
  expect(helpWith({})).toBe('options:\n  -v...    a\n  -t T     b (repeatable)\n  -l L...  c\n');
  expect(helpWith({ compact: false })).toBe('options:\n  -v            a\n  -t T          b\n  -l L [L ...]  c\n');
});

describe('a theme', () => {
  const tag = (code) => (text) => `\x1b[${code}m${text}\x1b[m`;
  const theme = { heading: tag(4), flag: tag(5), value: tag(6), error: tag(7) };
  const themed = (helpStyle) =>
    parser({ addHelp: false, helpStyle }).addOptional('-n', { help: 'x' }).addPositional('file', { help: 'y' });
  const readable = (text) => text.replace(/\x1b\[(\d)m(.*?)\x1b\[m/g, '<$1 $2>');

  test('replaces every colour of help and errors, and columns still line up', () => {
    const subject = themed({ color: true, theme });
    expect(readable(subject.formatHelp())).toBe(
      '<4 usage: ><5 prog> [<5 -n> <6 N>] <6 file>\n\n<4 positional arguments:>\n  <6 file>  y\n\n<4 options:>\n  <5 -n> <6 N>  x\n',
    );
    expect(readable(subject.tryParseArgs([]).stderr)).toContain('prog: <7 error:> ');
  });

  test('keeps the default colours that it leaves out', () => {
    expect(themed({ color: true, theme: { flag: tag(5) } }).formatHelp()).toContain('\x1b[1;34moptions:\x1b[0m');
  });

  test.each([{ flag: 'green' }, { headings: tag(4) }])('%j is a definition error, even without colour', (bad) => {
    expect(() => themed({ color: false, theme: bad }).formatHelp()).toThrow(/helpStyle.theme takes the functions/);
  });

  test('is not used when colour is off', () => {
    expect(themed({ color: false, theme }).formatHelp()).toBe(themed({ color: false }).formatHelp());
  });
});

describe('translation', () => {
  const shouting = { name: 'shout', translate: (text) => text.replace(/(?<!\{\w*)[a-z]/g, (c) => c.toUpperCase()) };

  test('covers every fixed text after the hooks have run, and no data', () => {
    const seen = [];
    const formatHelp = (help) => {
      seen.push(...help.sections.map(({ title }) => title));
      const entries = [
        { label: 'x', help: 'fixed' },
        { label: 'y', help: 'typed', literal: true },
      ];
      return { ...help, sections: [...help.sections, { title: 'more', entries }] };
    };
    const subject = parser({ description: 'about', epilog: 'end', examples: [{ command: 'prog go', help: 'try' }] })
      .use(shouting)
      .use({ name: 'p', formatHelp, argumentNotes: ({ dest }) => (dest ? [{ label: 'env', text: 'var' }] : []) })
      .addOptional('-m', { choices: ['a', 'b'], default: 'a', help: 'mode' })
      .addSubparsers({ help: 'pick one', default: 'go' }, (s) => s.addParser('go', { help: 'run it' }));
    expect(subject.formatHelp()).toBe(`USAGE: prog [-h] [-m {a,b}] [{go}] ...

ABOUT

COMMANDS:
  PICK ONE
  SEE 'prog go --help' FOR THE OPTIONS OF THE DEFAULT COMMAND

  go          RUN IT (DEFAULT)

OPTIONS:
  -h, --help  SHOW THIS HELP MESSAGE AND EXIT
  -m {a,b}    MODE (DEFAULT: a) (ENV: var)

EXAMPLES:
  prog go
      TRY

MORE:
  x           FIXED
  y           typed

END
`);
    expect(seen).toEqual(['positional arguments', 'commands', 'options', 'global options', 'examples']);
  });

  test('covers a shortened usage, and not the version', () => {
    const subject = parser({ version: 'prog one' }).use(shouting);
    for (let index = 0; index < 20; index++) subject.addOptional(`--option${index}`);
    expect(subject.formatUsage()).toBe('USAGE: prog [OPTIONS]\n');
    expect(subject.tryParseArgs(['--version']).stdout).toBe('prog one\n');
  });

  test.each(['smart', 'raw'])('looks a text up without its indent, and leaves its braces, with text %j', (text) => {
    const translate = (key) => ({ 'one\n  {title}': 'eins\n  {title}' })[key];
    const subject = parser({
      description: '\n    one\n      {title}\n  ',
      usage: false,
      addHelp: false,
      helpStyle: { text },
    });
    expect(subject.use({ name: 'de', translate }).formatHelp()).toBe('eins\n  {title}\n');
  });
});
