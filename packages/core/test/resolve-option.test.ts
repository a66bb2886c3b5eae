// Which words `resolveOption` is asked about, on long and mixed command lines.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parser } from './helpers.js';

/** `--e.k=v` stands for `--env k=v`, and `--Quiet` for `--quiet`. */
const rewrite = (word) =>
  word === '--Quiet' ? ['--quiet'] : word.startsWith('--e.') ? [`--env=${word.slice(4)}`] : undefined;
const plugin = { name: 'rewrite', resolveOption: (word) => rewrite(word) && { words: rewrite(word) } };

const options = (subject) =>
  subject
    .addDict('--env', { nargs: 1, global: true })
    .addFlag('--quiet', { global: true })
    .addList('--ns')
    .addOptional('-n');
const SHAPES = {
  positionals: (subject) => subject.addPositionalList('files'),
  commands: (subject) =>
    subject
      .addPositional('first')
      .addSubparsers({ dest: 'c' }, (s) => s.addParser('a', (a) => a.addPositionalList('rest'))),
};

test.each(Object.keys(SHAPES))('with %s, a rewritten option means what it stands for', (shape) => {
  const word = fc.constantFrom('--e.k=1', '--e.j=2', '--Quiet', '--quiet', '--ns', '-n', '-1', 'a', 'b');
  const outcome = (subject, line) => {
    const { args, error } = SHAPES[shape](options(subject)).tryParseArgs(line);
    return args ?? error.code;
  };
  fc.assert(
    fc.property(fc.array(word, { maxLength: 9 }), (line) => {
      expect(outcome(parser().use(plugin), line)).toEqual(
        outcome(
          parser(),
          line.flatMap((each) => rewrite(each) ?? each),
        ),
      );
    }),
    { seed: 33, numRuns: 600 },
  );
});

test('the words of a passthrough list stay as they were typed, after any number of rewritten options', () => {
  const subject = options(parser().use(plugin)).addPositional('host').addPositionalList('rest', { passthrough: true });
  const args = subject.parseArgs(['--e.a=1', 'web', '--e.b=2', '--Quiet', 'ls', '--e.c=3']);
  expect([[...args.env.keys()], args.quiet, args.rest]).toEqual([['a', 'b'], true, ['ls', '--e.c=3']]);
});

test('the work grows in step with the number of options', () => {
  const checksFor = (count) => {
    let checks = 0;
    const type = { fromString: String, accepts: () => ++checks > 0 };
    const line = Array.from({ length: count }, (_, index) => ['--tags', 'a', 'b', `--e.k${index}=v`]).flat();
    expect(options(parser().use(plugin)).addList('--tags', { type }).parseArgs(line).env.size).toBe(count);
    return checks;
  };
  expect(checksFor(500)).toBeLessThan(checksFor(50) * 11);
});

test("a passthrough list gets its words as typed, however far apart a positional's two values are", () => {
  const subject = options(parser().use(plugin))
    .addArgument('pair', { nargs: 2 })
    .addPositionalList('rest', { passthrough: true });
  const line = ['a', '--Quiet', ...Array(6).fill('--quiet'), 'b', 'ls', '--Quiet'];
  expect(subject.parseArgs(line)).toMatchObject({ pair: ['a', 'b'], rest: ['ls', '--Quiet'] });
});

test('a list goes on after an option that a plugin removes', () => {
  const subject = options(parser().use(plugin))
    .use({ name: 'obsolete', resolveOption: (word) => (word === '--fast' ? { words: [] } : undefined) })
    .addSubparsers({}, (s) => s.addParser('go', (go) => go));
  const args = subject.parseArgs(['--ns', 'a', '--fast', 'b', '--Quiet']);
  expect(args).toMatchObject({ ns: ['a', 'b'], quiet: true });
});
