import { describe, expect, test } from 'vitest';
import { errorOf, offered, parser, words } from './helpers.js';

const program = (hidden) =>
  parser({ description: 'Serves files.' })
    .addList('--tags', { help: 'labels' })
    .addSubparsers({ dest: 'command', default: 'serve' }, (s) =>
      s
        .addParser('serve', { hidden }, (p) =>
          p.addOptional('--port', { type: 'int', help: 'where to listen' }).addPositional('root', { default: '.' }),
        )
        .addParser('build', { help: 'make a bundle' }),
    );

describe('one that is hidden is the program', () => {
  test.each(['-h', '--port 1 -h'])('in the help: %s', (line) => {
    expect(program(true).tryParseArgs(words(line)).stdout).toBe(`usage: prog [-h] [--tags TAGS...] [--port PORT] [root]
       prog [-h] [--tags TAGS...] {build} ...

Serves files.

positional arguments:
  root            (default: .)

commands:
  build           make a bundle

options:
  -h, --help      show this help message and exit
  --tags TAGS...  labels
  --port PORT     where to listen
`);
  });

  test('in describe()', async () => {
    expect((await program(true).describe()).commands[0].usage).toBe('prog [-h] [--tags TAGS...] [--port PORT] [root]');
  });

  test('in its errors', () => {
    expect(program(true).tryParseArgs(['--port=x']).stderr).toMatch(
      /^usage: prog \[-h\] \[--port.*\nprog: error: argument --port/,
    );
  });
});

test('the top help leads to the options of one that is listed', () => {
  expect(program(false).formatHelp()).toContain("see 'prog serve --help' for the options");
});

test.each(['biuld x', 'biuld --minify'])('a misspelt command that it refuses gets a hint: %s', (line) => {
  expect(errorOf(program(false), line).hint).toEqual({ kind: 'similar', word: 'build' });
});

test("TAB offers its flags after the parent's list", () => {
  expect(offered(program(false), '--tags a --p')).toEqual(['--port']);
  expect(offered(program(false), '--tags a ')).toEqual(['<--tags>']);
});
