import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { errorOf, parser, words } from './helpers.js';

describe('options', () => {
  const tool = parser()
    .addArgument('-v', { action: 'count' })
    .addOptional('-n', '--number')
    .addOptional('-name')
    .addOptional('--nuance')
    .addPositionalList('rest');

  test.each([
    [['-vvn3'], { v: 2, number: '3' }],
    [['-vn', '3'], { v: 1, number: '3' }],
    [['-vn=3'], { v: 1, number: '3' }],
    [['--number=a=b'], { number: 'a=b' }],
    [['--number='], { number: '' }],
    [['--numb', 'x'], { number: 'x' }],
    [['--numb=x'], { number: 'x' }],
    [['-name', 'x'], { name: 'x', number: undefined }],
    [['-n', '', '', '-'], { number: '', rest: ['', '-'] }],
    [['-n', '-2e3', '-5:5', '-.5'], { number: '-2e3', rest: ['-5:5', '-.5'] }],
    [['-x y'], { rest: ['-x y'] }],
    [['a', '--', '-v', '--', '-n'], { v: undefined, rest: ['a', '-v', '--', '-n'] }],
    [['-n1', '-n2'], { number: '2' }],
  ])('%j', (argv, expected) => {
    expect(tool.parseArgs(argv)).toMatchObject(expected);
  });

  test.each([
    ['--nu x', 'ambiguous-option', 'ambiguous option: --nu could match --number, --nuance'],
    ['-n', 'missing-value', 'argument -n/--number: expected one argument'],
    ['-n -- x', 'missing-value', 'argument -n/--number: expected one argument'],
    ['-v=1', 'unexpected-value', "argument -v: takes no value, but was given '1'"],
    ['-vz', 'unrecognized-arguments', "unknown option '-z'"],
  ])('%s is refused', (line, code, message) => {
    expect(errorOf(tool, line)).toMatchObject({ code, message });
  });

  test('a flag that looks like a number makes negative numbers options', () => {
    expect(errorOf(parser().addFlag('-1').addPositionalList('rest'), '-2').code).toBe('unrecognized-arguments');
  });

  test('abbreviation can be turned off', () => {
    expect(errorOf(parser({ allowAbbrev: false }).addFlag('--long'), '--lon').code).toBe('unrecognized-arguments');
  });

  test('hidden, negative and plugin options give way in an abbreviation', () => {
    const plugin = { name: 'p', setup: (host) => host.addFlag('--nodes') };
    const subject = parser().use(plugin).addFlag('--note', { hidden: true }).addFlag('--dry').addFlag('--normal');
    expect(subject.parseArgs(['--no']).normal).toBe(true);
    expect(subject.parseArgs(['--nod', '--not'])).toMatchObject({ nodes: true, note: true });
  });

  test('other prefix characters', () => {
    const subject = parser({ prefixChars: '+/' }).addFlag('x').addOptional('/out').addPositional('file');
    expect(subject.parseArgs(words('+x /out o -f'))).toEqual({ x: true, out: 'o', file: '-f' });
    expect(subject.formatUsage()).toBe('usage: prog [+h] [+x] [/out OUT] file\n');
  });

  test('unknown words can be returned, in order', () => {
    const subject = parser().addPositional('one').addFlag('-v');
    expect(subject.parseKnownArgs(words('--x a -vq b'))).toEqual([{ one: 'a', v: true }, ['--x', '-q', 'b']]);
  });
});

describe('positionals', () => {
  const sharing = (...counts) =>
    counts.reduce((subject, nargs, index) => subject.addArgument('abc'[index], { nargs }), parser().addFlag('-v'));

  test.each([
    [['+', undefined], '1 2 3', { a: ['1', '2'], b: '3' }],
    [['?', undefined, '?'], '1', { a: undefined, b: '1', c: undefined }],
    [['?', undefined, '?'], '1 2', { a: '1', b: '2', c: undefined }],
    [['*', '*', 2], '1 2 3', { a: ['1'], b: [], c: ['2', '3'] }],
    [['+', undefined], '1 -v 2 -v 3', { a: ['1', '2'], b: '3', v: true }],
    [[undefined, '...'], '-v 1 -v --x 2', { a: '1', b: ['-v', '--x', '2'], v: true }],
    [[undefined, '...'], '1 2 -- 3', { a: '1', b: ['2', '--', '3'] }],
    [['A...'], '-v 1 -v', { a: ['1', '-v'], v: true }],
  ])('%j share %s', (counts, line, expected) => {
    expect(sharing(...counts).parseArgs(words(line))).toMatchObject(expected);
  });

  test('without intermixing, an option ends a list', () => {
    const subject = parser({ intermixed: false }).addFlag('-v').addPositionalList('files');
    expect(errorOf(subject, 'a -v b').message).toBe('unrecognized arguments: b');
    expect(subject.parseArgs(words('-v a b')).files).toEqual(['a', 'b']);
  });

  test('all that are missing are named', () => {
    const error = errorOf(sharing(undefined, '+').addOptional('--c', { required: true }), '');
    expect(error).toMatchObject({ code: 'missing-required', candidates: ['a', 'b', '--c'] });
  });
});

describe('exclusive groups', () => {
  const format = (required) =>
    parser().addMutuallyExclusiveGroup({ required }, (group) =>
      group.addFlag('--json').addFlag('--yaml').addPositional('template', { nargs: '?' }),
    );

  test('allow one member, any number of times', () => {
    expect(format(true).parseArgs(words('--json --json'))).toEqual({ json: true, yaml: false, template: undefined });
    expect(format(false).parseArgs([]).json).toBe(false);
  });

  test('refuse two, and none if required', () => {
    expect(errorOf(format(false), '--json --yaml').message).toBe('argument --yaml: not allowed with argument --json');
    expect(errorOf(format(false), '--json t').code).toBe('conflict');
    expect(errorOf(format(true), '').message).toBe('one of the arguments --json --yaml template is required');
  });
});

describe('500,000 arguments', () => {
  const many = (...pattern) => Array.from({ length: 500_000 }, (_, index) => pattern[index % pattern.length]);
  const tool = (options) => parser(options).addList('-x').addArgument('-v', { action: 'count' });

  test.each([
    ['of a positional', () => tool().addPositionalList('a').parseArgs(many('w')).a, 500_000],
    ['between options', () => tool().addPositionalList('a').parseArgs(many('w', '-v')).a, 250_000],
    ['of a repeated option', () => tool().parseArgs(many('-x', 'w')).x, 250_000],
    ['of one option', () => tool().parseArgs(['-x', ...many('w')]).x, 500_000],
    [
      'left over',
      () =>
        tool({ intermixed: false })
          .addArgument('a', { nargs: 2 })
          .parseKnownArgs([...many('w', '-v'), 'a', 'b'])[1],
      250_000,
    ],
    [
      'shared by lists',
      () => tool().addPositionalList('a').addPositionalList('b').addArgument('c', { nargs: 3 }).parseArgs(many('w')).a,
      499_997,
    ],
    [
      'of a subcommand',
      () =>
        tool()
          .addSubparsers({}, (s) => s.addParser('w', (w) => w.addPositionalList('a')))
          .parseArgs(many('w')).a,
      499_999,
    ],
    ['in one cluster', () => ({ length: tool().parseArgs([`-${many('v').join('')}`]).v }), 500_000],
  ])('%s', (_, parse, length) => {
    expect(parse().length).toBe(length);
  });
});

test("a plugin's option does not make an abbreviation of the program's --no-x ambiguous", () => {
  const plugin = { name: 'p', setup: (subject) => subject.addFlag('--no-input', { dest: false }) };
  expect(parser().use(plugin).addFlag('--index').parseArgs(['--index', '--no-in'])).toEqual({ index: false });
});

test('under a default command, a passthrough list or afterDashes, every word stands where positions says', () => {
  const tokens = fc.constantFrom('--', '-v', '-e', '-ve', '-x', '--e=1', 'a', 'b', 'run', '', '-');
  const shapes = [
    (p, options) => p.addPositionalList('rest', { ...options, passthrough: true }),
    (p, options) => p.addPositional('first', options).addPositionalList('rest', { ...options, passthrough: true }),
    (p, options) => p.addPositionalList('first', options).addPositionalList('rest', { ...options, afterDashes: true }),
  ];
  const property = fc.property(fc.array(tokens, { maxLength: 7 }), fc.constantFrom(...shapes), (line, shape) => {
    const taken = [];
    const onMatch = ({ words, positions }) => words.forEach((word, index) => taken.push([positions[index], word]));
    const result = parser()
      .addFlag('-v', { global: true })
      .addSubparsers({ default: 'run' }, (s) =>
        s.addParser('run', (p) => shape(p.addOptional('-e', '--e', { allowDash: true, onMatch }), { onMatch })),
      )
      .tryParseArgs(line);
    if (!result.ok) return;
    for (const [position, word] of taken) expect(line[position].replace('--e=', '')).toBe(word.replace('--e=', ''));
    const lost = line.filter((_, position) => !taken.some(([other]) => other === position));
    expect(lost.filter((word) => !['--', '-v', '-e', '-ve', 'run'].includes(word))).toEqual([]);
    expect(new Set(taken.map(([position]) => position)).size).toBe(taken.length);
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test('under flagValues, a true or false after a flag is its value, in commands too', () => {
  const build = (options) =>
    parser(options).addSubparsers({}, (s) =>
      s.addParser('t', (p) => p.addFlag('-c', '--coverage').addPositionalList('files')),
    );
  expect(build({ flagValues: true }).parseArgs(words('t --coverage false a.js'))).toEqual({
    coverage: false,
    files: ['a.js'],
  });
  expect(build({ flagValues: true }).parseArgs(words('t -c true no'))).toEqual({ coverage: true, files: ['no'] });
  expect(build({}).parseArgs(words('t --coverage false'))).toEqual({ coverage: true, files: ['false'] });
});

test('position orders flags among positionals, under a command too', () => {
  const seen = [];
  const onMatch = ({ flag, position, positions }) => seen.push([flag, position, positions]);
  const build = (p) => p.addFlag('--recursion', { onMatch }).addPositionalList('files', { onMatch });
  parser()
    .addSubparsers({}, (s) => s.addParser('c', build))
    .parseArgs(words('c a --no-recursion b'));
  expect(seen).toEqual([
    ['--no-recursion', 2, []],
    [undefined, 1, [1, 3]],
  ]);
});

test("an option with yieldAbbrev: 'always' gives way to hidden options and hidden negative forms", () => {
  const program = parser()
    .addFlag('--cache')
    .addFlag('--confirm', { hidden: true, includeNegative: false })
    .addFlag('--color', { yieldAbbrev: 'always' });
  expect(program.parseArgs(['--co'])).toEqual({ cache: false, confirm: true, color: false });
  expect(program.parseArgs(['--cache', '--col', '--no-c'])).toEqual({ cache: false, confirm: false, color: true });
});
