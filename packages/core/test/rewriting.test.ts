// `{ words }` from resolveCommand, and resolveOption.
import { describe, expect, test, vi } from 'vitest';
import { errorOf, offered, parser, words } from './helpers.js';

const program = (hooks, choice = {}) =>
  parser({ fromfilePrefixChars: '@' })
    .use({ name: 'test', ...hooks })
    .addOptional('--directory')
    .addFlag('-v')
    .addSubparsers({ dest: 'command', ...choice }, (s) =>
      s.addParser('checkout', (p) =>
        p
          .addOptional('-b', { choices: ['main'] })
          .addOptional('--lines', { type: 'int' })
          .addPositionalList('rest'),
      ),
    );

describe('words in the place of a command', () => {
  const aliases = { nb: ['checkout', '-b'], loud: ['-v', 'nb'], a: ['b'], b: ['-v', 'a'] };
  const aliased = () => program({ resolveCommand: (word) => aliases[word] && { words: aliases[word] } });

  test('are read where the matcher stands', () => {
    expect(aliased().parseArgs(words('--dir nb loud main'))).toMatchObject({
      directory: 'nb',
      v: true,
      command: 'checkout',
      b: 'main',
    });
  });
  test('are followed by TAB', () => expect(offered(aliased(), 'loud ')).toEqual(['main']));
  test('may not lead back', () =>
    expect(errorOf(aliased(), 'a').message).toBe("a cycle of aliases: 'a' -> 'b' -> 'a'"));
});

test('a takeover gets its words as they are, and the options before it', () => {
  const run = vi.fn(() => 0);
  const subject = parser({ fromfilePrefixChars: '@', io: { exit() {} } })
    .use({ name: 'test', resolveCommand: () => ({ run }) })
    .addOptional('--directory');
  subject.addSubparsers({}, (s) => s.addParser('own'));
  expect(() => subject.parseArgs(words('--dir x other @types/node'))).toThrow();
  expect(run.mock.calls).toMatchObject([[['@types/node'], {}, [{ flag: '--directory', words: ['x'] }]]]);
});

describe('resolveOption', () => {
  const numbers = {
    resolveOption: (word) => (/^-\d+$/.test(word) ? { words: ['--lines', word.slice(1)] } : undefined),
  };

  test.each([
    ['checkout -25 x', { lines: 25, rest: ['x'] }],
    ['checkout --lines -25', { lines: -25 }],
    ['checkout -- -25', { lines: undefined, rest: ['-25'] }],
  ])('is asked only where an option can stand: %s', (line, args) => {
    expect(program(numbers).parseArgs(words(line))).toMatchObject(args);
  });

  test('is asked by the command that the word reaches', () => {
    const asked = [];
    const resolveOption = (word, { commandPath }) => void asked.push([word, ...commandPath].join());
    program({ resolveOption }).tryParseArgs(words('-vx --dir=d checkout --other'));
    expect(asked).toEqual(['-x', '--other,checkout']);
  });

  test('asks about the words of an answer too, prefers them to a take, and always ends', () => {
    const taker = { name: 'taker', resolveOption: () => ({ nargs: 0, take() {} }) };
    const steps = { '--a': ['--b', '-v'], '--b': ['--directory=b'], '--loop': ['--loop'] };
    const resolveOption = (word) => ({ words: steps[word] ?? [`${word}x`] });
    const subject = parser().use(taker).use({ name: 'steps', resolveOption }).addOptional('--directory').addFlag('-v');
    expect(subject.parseArgs(words('--a --a'))).toEqual({ directory: 'b', v: true });
    expect(['--loop', '--grow'].map((line) => errorOf(subject, line).code)).toEqual(
      Array(2).fill('unrecognized-arguments'),
    );
  });

  test('can make words of the next word', () => {
    const subject = () =>
      program({ resolveOption: () => ({ words: (value) => [`--directory=${value}/`] }) }, { default: 'checkout' });
    expect(subject().parseArgs(words('--in x checkout')).directory).toBe('x/');
    expect(errorOf(subject(), '--in -v').code).toBe('missing-value');
  });

  test('can take an option and its value off the line, though not under TAB', () => {
    const taken = [];
    const taking = (choice) =>
      program({ resolveOption: (word) => ({ nargs: '?', take: (value) => taken.push([word, value]) }) }, choice);
    expect(offered(taking(), '--x 1 checkout -b ')).toEqual(['main']);
    expect(taking().parseArgs(words('--x checkout a --y 1 --z -b main c')).rest).toEqual(['a', 'c']);
    expect(taking({ default: 'checkout' }).parseArgs(words('-b main')).b).toBe('main');
    expect(taken).toEqual([
      ['--x', undefined],
      ['--y', '1'],
      ['--z', undefined],
    ]);
  });
});
