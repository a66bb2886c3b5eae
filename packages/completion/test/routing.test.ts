// Lines that are not read plainly from left to right: default commands, tails, and options with rules of their own.
import { type ArgumentParser, definePlugin, defineSpec } from '@spargear/core';
import { describe, expect, test, vi } from 'vitest';
import { offered, program } from './request.js';

/** Tests each line, and the words that a TAB at its end offers. */
function offers(define: (parser: ArgumentParser) => unknown, cases: [line: string, words: string][]): void {
  test.each(cases)('%j offers %j', (line, words) => {
    expect(offered(define(program(`p ${line}`))).join(' ')).toBe(words);
  });
}

describe('a default command', () => {
  offers(
    (parser) =>
      parser
        .addOptional('--mode', { choices: ['build', 'test'], global: true })
        .addFlag('--profile')
        .addSubparsers({ dest: 'command', default: 'dev' }, (commands) =>
          commands
            .addParser('dev', (dev) =>
              dev.addPositional('root', { nargs: '?', choices: ['site'] }).addOptional('--port', { choices: ['80'] }),
            )
            .addParser('build', (build) => build.addFlag('--pack')),
        ),
    [
      ['', 'dev build site'],
      ['--p', '--profile --port'],
      ['--port ', '80'],
      ['--port=', '--port=80'],
      ['--port 80 ', 'site'],
      ['--mode ', 'build test'],
      ['--mode=t', '--mode=test'],
      ['--mode build --p', '--profile --port'],
      ['site --p', '--port'],
      ['-- ', 'site'],
      ['dev ', 'site'],
      ['build --p', '--pack'],
    ],
  );
});

describe('a passthrough list', () => {
  offers(
    (parser) =>
      parser
        .addOptional('--env', { choices: ['ci'] })
        .addPositionalList('command', { passthrough: true, completer: () => ['ls', '--each'] }),
    [
      ['l', 'ls'],
      ['--en', '--env'],
      ['--env ', 'ci'],
      ['--env ci l', 'ls'],
      ['ls --e', '--each'],
      ['ls --env ', 'ls --each'],
      ['ls --env=', ''],
      ['--other --e', '--each'],
      ['-- --e', '--each'],
    ],
  );
});

describe('a list after --', () => {
  offers(
    (parser) =>
      parser
        .addFlag('--force')
        .addPositional('branch', { nargs: '?', choices: ['main'] })
        .addPositionalList('paths', { afterDashes: true, choices: ['a.txt'] }),
    [
      ['', 'main'],
      ['-- ', 'a.txt'],
      ['main a', ''],
      ['main --f', '--force'],
      ['main -- ', 'a.txt'],
      ['main -- a.txt ', 'a.txt'],
      ['-- --f', ''],
    ],
  );
});

describe('options', () => {
  offers(
    (parser) =>
      parser
        .addFlag('-b', '--bail')
        .addFlag('--watch', { default: null })
        .addOptional('--map', { nargs: '?', choices: ['inline'], includeNegative: true })
        .addOptional('--paint', { nargs: '?', choices: ['auto', 'never'], requireEquals: true })
        .addOptional('-e', { allowDash: true, choices: ['-foo', '--bar'] })
        .addList('--pass', { nargs: 1, allowDash: true, choices: ['--bar'] })
        .addPositional('branch', { choices: ['main'] }),
    [
      ['--bail=', '--bail=true --bail=false'],
      ['--bail=f', '--bail=false'],
      ['--bail=true', '--bail=true'],
      ['--bail ', 'main'],
      ['--bail=false ', 'main'],
      ['--no-bail=', ''],
      ['--help=', ''],
      ['--no', '--no-watch --no-map'],
      ['--map ', 'inline'],
      ['--no-map ', 'main'],
      ['--no-map=', ''],
      ['--paint=', '--paint=auto --paint=never'],
      ['--paint ', 'main'],
      ['-e -', '-foo --bar'],
      ['-be --b', '--bar'],
      ['-e --bail=', ''],
      ['-e -- --b', '--bail'],
      ['-e -foo ', 'main'],
      ['--pass --b', '--bar'],
    ],
  );
});

describe('hidden names', () => {
  offers(
    (parser) =>
      parser
        .addFlag('--dry-run', { hiddenFlags: ['--dryRun'], deprecatedFlags: ['--dummy'] })
        .addOptional('--color', { hiddenFlags: ['--colour'], choices: ['red'] })
        .addSubparsers({}, (commands) =>
          commands.addParser('remove', { aliases: ['rm'], hiddenAliases: ['erase'] }, (it) => it.addFlag('--force')),
        ),
    [
      ['--d', '--dry-run'],
      ['--dryR', ''],
      ['--dryRun', ''],
      ['--colo', '--color'],
      ['--colour ', 'red'],
      ['--colour=', '--colour=red'],
      ['', 'remove'],
      ['e', ''],
      ['erase --f', '--force'],
    ],
  );
});

describe("a plugin's own command", () => {
  const handler = vi.fn();
  const news = definePlugin({
    name: 'news',
    commands: (commands) =>
      commands.addParser('news', (own) => own.addOptional('--since', { choices: ['v1'] }).setHandler(handler)),
  });

  describe("beside the program's", () => {
    offers(
      (parser) => parser.use(news).addSubparsers({}, (commands) => commands.addParser('new')),
      [
        ['', 'new news'],
        ['news --since ', 'v1'],
      ],
    );
  });

  describe('in a program that has none', () => {
    offers(
      (parser) =>
        parser
          .use(news)
          .addFlag('--slow')
          .addPositionalList('files', { choices: ['notes'] }),
      [
        ['n', 'notes news'],
        ['notes n', 'notes'],
        ['--slow n', 'notes'],
        ['news --s', '--since'],
      ],
    );
  });

  test('is not run', () => {
    offered(program('p news --since v1 ').use(news));
    expect(handler).not.toHaveBeenCalled();
  });
});

describe('a secret', () => {
  const listed = defineSpec({ fromString: String, choices: ['hunter2'], completer: () => ['hunter2'] });
  offers(
    (parser) =>
      parser
        .addOptional('--token', { secret: true, choices: ['hunter2'] })
        .addOptional('--typed', { secret: true, type: listed })
        .addList('--tokens', { secret: true, choices: ['hunter2'] })
        .addDict('--keys', { secret: true, type: listed })
        .addOptional('--vault', { secret: true, completer: () => ['vault:'] })
        .addPositional('password', { secret: true, choices: ['hunter2'] }),
    [
      ['--token ', ''],
      ['--token=h', ''],
      ['--typed ', ''],
      ['--tokens ', ''],
      ['--keys a=', ''],
      ['h', ''],
      ['--vault ', 'vault:'],
    ],
  );
});
