import { DefinitionError, sourceOf } from '@spargear/core';
import { describe, expect, test } from 'vitest';
import { errorOf, offered, parser, words } from './helpers.js';
import { docker, git, mocha, playwright, vite } from './interfaces.js';

const PROGRAMS = { docker, git, mocha, playwright, vite };
const split = (line) => [PROGRAMS[words(line)[0]](), line.replace(/^\S+ ?/, '')];

test.each([
  ['vite', { command: 'dev', root: '.', port: 5173, clearScreen: null }],
  ['vite --port 3000', { command: 'dev', port: 3000 }],
  ['vite ./site --mode x', { command: 'dev', root: './site', mode: 'x' }],
  ['vite --mode build', { command: 'dev', mode: 'build', root: '.' }],
  ['vite --mo x build', { command: 'build', mode: 'x' }],
  ['vite --open build', { command: 'dev', open: true, root: 'build' }],
  ['vite -- build', { command: 'dev', root: 'build' }],
  ['vite serve --no-clear-screen', { command: 'dev', clearScreen: false }],
  ['vite build', { command: 'build', sourcemap: false }],
  ['vite build --sourcemap', { sourcemap: true }],
  ['vite build --sourcemap inline', { sourcemap: 'inline' }],
  ['vite build --sourcemap --no-sourcemap site', { sourcemap: false, root: 'site' }],
  ['mocha --bail=false --diff=OFF', { bail: false, diff: false }],
  ['mocha -b=1 -g --slow a.js', { bail: true, grep: '--slow', spec: ['a.js'] }],
  ['mocha --bail false', { bail: true, spec: ['false'] }],
  ['playwright test --viewport 1 -2 a', { viewport: [1, -2], filters: ['a'] }],
  ['docker exec -- ls -l', { command: ['ls', '-l'] }],
  ['docker exec --bar foo -d', { d: false, command: ['--bar', 'foo', '-d'] }],
  ['docker exec -d -dx', { d: true, command: ['-dx'] }],
  ['docker exec -- -- a -- b', { command: ['--', 'a', '--', 'b'] }],
  ['docker exec ls -- -h', { command: ['ls', '--', '-h'] }],
  ['docker run -it -e A=1 alpine ls -t', { i: true, env: ['A=1'], image: 'alpine', command: ['ls', '-t'] }],
  ['docker run -- alpine -t', { t: false, image: 'alpine', command: ['-t'] }],
  ['docker run alpine', { command: [] }],
  ['git checkout -- a.txt', { branch: undefined, paths: ['a.txt'] }],
  ['git checkout main', { branch: 'main', paths: [] }],
  ['git checkout main -f -- -f --', { branch: 'main', f: true, paths: ['-f', '--'] }],
  ['git log --color main', { color: 'always', revisions: ['main'] }],
  ['git log --color=never main', { color: 'never' }],
  ['git grep -ie -foo -e -- -e -i -- -a', { i: true, e: ['-foo', '--', '-i'], paths: ['-a'] }],
])('%s', (line, args) => {
  const [subject, rest] = split(line);
  expect(subject.tryParseArgs(words(rest))).toMatchObject({ args });
});

test.each([
  ['vite --prot 1', ['dev'], "unknown option '--prot'; did you mean '--port'?"],
  ['vite build --no-sourcemap=x', ['build'], "argument --sourcemap: takes no value, but was given 'x'"],
  ['mocha --bail=maybe', [], "argument -b/--bail: expected true or false, not 'maybe'"],
  ['mocha --no-grep', [], "unknown option '--no-grep'"],
  ['mocha --no-bial', [], "unknown option '--no-bial'; did you mean '--no-bail'?"],
  ['mocha --nodiff', [], "unknown option '--nodiff'; did you mean '--no-diff'?"],
  ['playwright test --hedaed', ['test'], "unknown option '--hedaed'; did you mean '--headed'?"],
  ['playwright test --head', ['test'], "unknown option '--head'; did you mean '--headed'?"],
  ['playwright test --viewport 1 --headed', ['test'], 'argument --viewport: expected 2 arguments'],
  ['docker --force rm', [], "unknown option '--force'; --force is an option of 'rm', so it goes after that"],
  ['docker --signal 9 rm', [], expect.stringMatching(/unknown option '--signal'; --signal is an option of 'rm'/)],
  ['docker rm --debug', ['rm'], "unknown option '--debug'; --debug goes before 'rm'"],
  ['docker run --bad alpine', ['run'], "unknown option '--bad'"],
  ['docker tag --label a f.txt', ['tag'], expect.stringContaining("required: image; --label took 'f.txt'")],
  ['docker tag --label a --label b', ['tag'], 'the following arguments are required: image'],
  ['git checkout a b', ['checkout'], "unrecognized arguments: b; put -- before 'b'"],
])('%s is a mistake', (line, commandPath, message) => {
  expect(errorOf(...split(line))).toMatchObject({ commandPath, message });
});

test.each([
  ['vite ', ['dev', 'build', '<root>']],
  ['vite --po', ['--port']],
  ['vite --mode x b', ['build']],
  ['vite site --po', ['--port']],
  ['vite build --no-s', ['--no-sourcemap']],
  ['vite build --no-sourcemap ', ['<root>']],
  ['docker exec -', ['-h', '--help', '-d']],
  ['docker exec ls -', []],
  ['git checkout ', ['<branch>']],
  ['git checkout -- ', ['<paths>']],
  ['git log --color ', ['<revisions>']],
  ['git grep -e ', ['<-e>']],
  ['git grep -e -', []],
])('TAB after %j', (line, candidates) => {
  expect(offered(...split(line))).toEqual(candidates);
});

describe('help', () => {
  test("-h alone is the parent's", () => {
    expect(vite().tryParseArgs(['-h']).stdout).toMatch(/\[\{dev,build\}\] \.\.\.[^]*start the server \(default\)/);
    expect(vite().tryParseArgs(words('--port 1 -h')).stdout).toMatch(/^usage: vite dev/);
  });

  test('shows how values are written', () => {
    expect(git().formatHelp(['log'])).toMatch(/\[--color\[=WHEN\]\][^]*\n {2}--color\[=WHEN\] /);
    expect(git().formatUsage(['checkout'])).toBe('usage: git checkout [-h] [-f] [branch] [-- paths...]\n');
    expect(vite().formatHelp(['build'])).toContain('--sourcemap [{inline,hidden}], --no-sourcemap');
    expect(vite().formatHelp()).toContain('--clear-screen, --no-clear-screen');
  });

  test('lists many commands once, and goes to stderr for an empty line', () => {
    const { exitCode, stdout, stderr } = playwright().tryParseArgs([]);
    expect([exitCode, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(
      /^usage: playwright \[-h\] COMMAND \.\.\.\n\ncommands:\n {2}test +run tests\n\nTools:\n {2}open\n/,
    );
    expect(stderr).toMatch(/\n\nexamples:\n {2}playwright test --headed\n {6}watch the tests run\n$/);
    expect(stderr.split('codegen')).toHaveLength(2);
  });

  test('an error cuts a long usage short', () => {
    expect(mocha().tryParseArgs(['--bial']).stderr).toBe(
      "usage: mocha [options] [spec...]\nsee 'mocha --help' for all options\n" +
        "mocha: error: unknown option '--bial'; did you mean '--bail'?\n",
    );
  });

  test('an error among many choices shows the nearest', () => {
    const choices = Array.from({ length: 10_000 }, (_, index) => `city${index}`);
    const subject = parser().addOptional('--to', { choices });
    const { stderr, error } = subject.tryParseArgs(words('--to citty1234'));
    expect(stderr).toMatch(/^usage: prog \[-h\] \[--to TO\]\n.*\(choose from 'city1234', .* and 9995 more\)/);
    expect([stderr.length < 250, error.candidates.length]).toEqual([true, 10_000]);
    expect(
      subject
        .formatHelp()
        .split('\n')
        .every((line) => line.length <= 78),
    ).toBe(true);
  });

  test('a word that cannot be seen is quoted', () => {
    expect(errorOf(parser(), ['', ' ', 'a\u200bb', '\u200d', 'c']).message).toBe(
      String.raw`unrecognized arguments: '' ' ' 'a\u200bb' '\u200d' c`,
    );
  });
});

test('positions tell which folder each file belongs to', () => {
  const seen = {};
  const onMatch = ({ words, positions }) => words.forEach((word, index) => (seen[word] = positions[index]));
  parser()
    .addFlag('-v')
    .addSubparsers({}, (s) =>
      s.addParser('pack', (p) => p.addOptional('-C', { onMatch }).addPositionalList('files', { onMatch })),
    )
    .parseArgs(words('-v pack -C a x -Cb -- y'));
  expect(seen).toEqual({ a: 3, x: 4, b: 5, y: 7 });
});

test('commandDefaults reach every level, and give way to what a command says', () => {
  const subject = parser({ commandDefaults: { allowAbbrev: false } }).addSubparsers({}, (s) =>
    s.addParser('a', { allowAbbrev: true }, (a) =>
      a.addFlag('--long').addSubparsers({}, (t) => t.addParser('b', (b) => b.addFlag('--wide'))),
    ),
  );
  expect(['a --lo b', 'a b --wi'].map((line) => subject.tryParseArgs(words(line)).ok)).toEqual([true, false]);
});

test('a plugin can turn off an option that has a negative form, or give it bare', () => {
  const parse = (value) =>
    vite()
      .use({ name: 'p', resolveValue: ({ dest }) => (dest === 'sourcemap' ? { value, source: 'p' } : undefined) })
      .parseArgs(['build']).sourcemap;
  expect([false, 'true', 'inline'].map(parse)).toEqual([false, true, 'inline']);
  expect(sourceOf(vite().parseArgs([]), 'command')).toBe('default');
});

test.each([
  [(p) => p.addOptional('-x', { requireEquals: true })],
  [(p) => p.addList('-x', { allowDash: true })],
  [(p) => p.addPositionalList('a').addPositionalList('b', { passthrough: true })],
  [(p) => p.addPositionalList('a', { passthrough: true }).addPositional('b')],
  [(p) => p.addPositionalList('a', { afterDashes: true }).addSubparsers({}, () => {})],
  [(p) => p.addSubparsers({ default: 'x' }, (s) => s.addParser('y')).parseArgs(['y'])],
  [() => parser({ commandDefaults: { prog: 'x' } })],
  [() => parser({ examples: ['x'] })],
])('%s cannot work', (define) => {
  expect(() => define(parser())).toThrow(DefinitionError);
});
