import { defineArgumentOption, DefinitionError, sourceOf } from '@spargear/core';
import { describe, expect, test, vi } from 'vitest';
import { errorOf, parser, recorder, words } from './helpers.js';

describe("a plugin's argument options", () => {
  const unit = defineArgumentOption('unit', (name) => {
    if (name === '') throw new Error('it must not be empty');
  });
  const units = {
    name: 'units',
    argumentOptions: [unit],
    argumentNotes: (one) => unit.of(one) && [{ label: 'in', text: unit.of(one) }],
  };

  test.each(['addPositional', 'addPositionalList', 'addOptional', 'addFlag', 'addList', 'addDict', 'addArgument'])(
    '%s takes them after use, in subcommands too',
    (adder) => {
      expect(() => parser()[adder]('x', { unit: 'm' })).toThrow("option 'unit' does not apply");
      const subject = parser()
        .use(units)
        .addSubparsers({}, (s) => s.addParser('go', (p) => p[adder]('x', { unit: 'm' })));
      expect(subject.formatHelp(['go'])).toContain('(in: m)');
    },
  );

  test('are readable and checked', () => {
    expect(parser().use(units).addFlag('x', { unit: 'm' }).definition.arguments.at(-1).pluginOptions).toEqual({
      unit: 'm',
    });
    expect(() => parser().use(units).addFlag('x', { unit: '' })).toThrow("addFlag('-x'): unit: it must not be empty");
  });

  test('belong to one plugin', () => {
    const rival = { name: 'rival', argumentOptions: [unit] };
    expect(() => parser().use(units).use(rival)).toThrow(DefinitionError);
    expect(() => parser({ parents: [parser().use(units), parser().use(rival)] })).toThrow("belongs to plugin 'units'");
    expect(() => parser().use({ name: 'p', argumentOptions: [defineArgumentOption('help', () => {})] })).toThrow(
      'the core',
    );
  });
});

describe('resolveMissing', () => {
  function asking(answers, options) {
    const asked = [];
    const resolveMissing = ([first], { values }) => {
      asked.push(first.name);
      if (first.name in answers) return values.supply(first, { value: answers[first.name], source: 'asked' });
    };
    const subject = parser(options)
      .use({ name: 'ask', resolveMissing })
      .addOptional('--port', { type: 'int', required: true })
      .addSubparsers({ dest: 'command', required: true }, (s) =>
        s.addParser('login', (p) => p.addOptional('--user', { required: true })),
      );
    return { subject, asked };
  }
  const ALL = { '--port': '80', command: 'login', '--user': 'ann' };

  test('supplies values and a command, and then what that command lacks', () => {
    const args = asking(ALL).subject.parseArgs([]);
    expect(args).toEqual({ port: 80, command: 'login', user: 'ann' });
    expect(['port', 'command', 'user'].map((key) => sourceOf(args, key))).toEqual(['asked', 'asked', 'asked']);
  });

  test.each(['login --usr=ann', '--bad login', '--port x login', 'login -h'])('is not asked for %s', (line) => {
    const { subject, asked } = asking(ALL);
    expect([subject.tryParseArgs(words(line)).ok, asked]).toEqual([false, []]);
  });

  test('leaves the usual error if it has no answer', () => {
    expect(errorOf(asking({}).subject, '--port 1 login')).toMatchObject({
      candidates: ['--user'],
      commandPath: ['login'],
    });
  });

  test('is asked for a command that only run() needs', async () => {
    const handler = vi.fn();
    const resolveMissing = ([choice], { values }) => values.supply(choice, { value: 'go', source: 'asked' });
    const subject = parser({ io: recorder().io }).use({ name: 'ask', resolveMissing });
    await subject.addSubparsers({}, (s) => s.addParser('go', (p) => p.setHandler(handler))).run([]);
    expect(handler).toHaveBeenCalledOnce();
  });
});

describe("the context's values", () => {
  const review = (line, act) =>
    parser()
      .use({
        name: 'env',
        resolveValue: ({ dest }) => (dest === 'n' ? { value: 2, source: 'env', origin: 'N', priority: 3 } : undefined),
      })
      .use({
        name: 'p',
        reviewValues: (values, context) =>
          act(values, (flag) => context.parser.arguments.find(({ name }) => name === flag)),
      })
      .addOptional('-n', { type: 'int', choices: [1, 2], default: 1, postProcess: (n) => n * 10 })
      .addFlag('--color')
      .tryParseArgs(words(line));

  test('tell how each was given', () => {
    const seen = [];
    for (const line of ['', '--no-color'])
      review(line, (values, named) => seen.push(values.given(named('-n')), values.given(named('--color'))));
    const fromEnv = { source: 'env', origin: 'N', priority: 3, off: false };
    expect(seen).toEqual([fromEnv, undefined, fromEnv, { source: 'argv', priority: Infinity, off: true }]);
  });

  test('try a text without ending the parse', () => {
    let tried;
    const result = review(
      '',
      (values, named) => (tried = ['1', 'x', '3'].map((text) => values.attempt(named('-n'), text))),
    );
    expect(tried).toMatchObject([
      { ok: true, value: 1 },
      { error: { code: 'invalid-value' } },
      { error: { code: 'invalid-choice' } },
    ]);
    expect(result.args.n).toBe(20);
  });

  test('can be withdrawn, and made required', () => {
    expect(review('', (values, named) => values.withdraw(named('-n'))).args.n).toBe(10);
    expect(review('', (values, named) => values.setRequired(named('--color'), true)).error.candidates).toEqual([
      '--color',
    ]);
  });
});
