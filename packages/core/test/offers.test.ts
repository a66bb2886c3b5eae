// The one rule for values: sources offer, one place picks, and defaults come last.
import { sourceOf } from '@spargear/core';
import { describe, expect, test, vi } from 'vitest';
import { errorOf, parser, words } from './helpers.js';

const named = ({ parser }, dest) => parser.arguments.find((one) => one.dest === dest);
const source = (values) => ({
  name: 'source',
  resolveValue: ({ name }) => values[name] && { value: values[name][0], priority: values[name][1], source: 'env' },
});
const reviewer = (review) => ({ name: 'reviewer', reviewValues: review });
const picks = (value) => ({
  name: 'picker',
  resolveMissing: ([choice], { values }) => values.supply(choice, { value, source: 'prompt', priority: Infinity }),
});
const withWipe = (subject, defaults) =>
  subject.addSubparsers({ dest: 'command', required: true }, (s) =>
    s.addParser('wipe', (p) => p.setDefaults(defaults)),
  );

describe('defaults', () => {
  test("a command's win however it was chosen", () => {
    const subject = withWipe(parser().use(picks('wipe')).addFlag('--dry-run', { global: true }), { dryRun: true });
    expect([subject.parseArgs([]).dryRun, subject.parseArgs(['wipe']).dryRun]).toEqual([true, true]);
  });

  test("a command's are converted, post-processed and shown as the argument's own", () => {
    const options = { type: 'int', default: 1, global: true, postProcess: (port) => [port] };
    const subject = withWipe(parser().addOptional('--port', options).addFlag('--color', { global: true }), {
      port: '80',
      color: true,
    });
    expect(subject.parseArgs(['wipe']).port).toEqual([80]);
    expect(subject.formatHelp(['wipe'])).toMatch(/--port PORT +\(default: 80\)\n +--color, --no-color/);
    expect(subject.formatHelp()).toContain('(default: 1)');
  });

  test.each(['-v wipe -v', '-vv wipe', 'wipe -vv'])("a count grows from the command's: %s", (line) => {
    const subject = withWipe(parser().addArgument('-v', { action: 'count', default: 0, global: true }), { v: '5' });
    expect(subject.parseArgs(words(line)).v).toBe(7);
  });

  test('one that is not used is not converted', () => {
    const type = vi.fn((text) => text.toUpperCase());
    const supplies = reviewer((values, context) => values.supply(named(context, 'in'), { value: 'demo', source: 'x' }));
    expect(parser().use(supplies).addOptional('--in', { type, default: 'missing' }).parseArgs([])).toEqual({
      in: 'DEMO',
    });
    expect(type.mock.calls).toEqual([['demo']]);
  });

  test.each([Number, async (text) => Number(text)])(
    'a hook that reads one finds it converted, once',
    async (convert) => {
      const seen = [];
      const subject = parser()
        .use(reviewer((_, { args }) => seen.push({ ...args })))
        .addOptional('-n', { type: convert, default: '4' });
      const args = await subject.parseArgsAsync([]);
      expect([seen, Object.getOwnPropertyDescriptor(args, 'n').value]).toEqual([[{ n: 4 }], 4]);
    },
  );

  test("what is withdrawn gives way to the command's", () => {
    const withdraws = reviewer((values, { parser }) => values.withdraw(parser.parent.arguments.at(-2)));
    const subject = parser()
      .use(source({ '--to': ['env'] }))
      .use(withdraws)
      .addOptional('--to', { default: 'root' });
    const args = withWipe(subject, { to: 'wipe' }).parseArgs(['wipe']);
    expect([args.to, sourceOf(args, 'to')]).toEqual(['wipe', 'default']);
  });
});

describe('an offer that has lost', () => {
  const formats = (subject) => subject.addMutuallyExclusiveGroup((group) => group.addFlag('--json').addFlag('--yaml'));
  const withdrawsJson = reviewer((values, context) => values.withdraw(named(context, 'json')));

  test.each(['', '--json'])('wins when its rival goes: %j', (line) => {
    const subject = formats(
      parser()
        .use(source({ '--json': [true, 2], '--yaml': [true, 1] }))
        .use(withdrawsJson),
    );
    expect(subject.parseArgs(words(line))).toEqual({ json: false, yaml: true });
  });

  test('ties with an equal only if both survive the review', () => {
    const tied = () => parser().use(source({ '--json': [true, 1], '--yaml': [true, 1] }));
    expect(formats(tied().use(withdrawsJson)).parseArgs([])).toEqual({ json: false, yaml: true });
    expect(errorOf(formats(tied()), '').code).toBe('conflict');
  });

  test('comes back when the one that it was withdrawn for is withdrawn too', () => {
    const review = (values, context) => {
      values.withdraw(named(context, 'a'), named(context, 'b'));
      expect(context.args).toEqual({ a: undefined, b: 'y' });
      values.withdraw(named(context, 'b'));
    };
    const subject = parser()
      .use(source({ '-a': ['x', 1], '-b': ['y', 2] }))
      .use(reviewer(review));
    expect(subject.addOptional('-a').addOptional('-b').parseArgs([])).toEqual({ a: 'x', b: undefined });
  });

  test('still satisfies required, if it lost only its key', () => {
    const subject = (values) =>
      parser()
        .use(source(values))
        .addOptional('--name', { required: true })
        .addSubparsers({}, (s) => s.addParser('go', (p) => p.addOptional('--name')));
    expect(subject({ '--name': ['env'] }).parseArgs(words('go --name typed'))).toEqual({ name: 'typed' });
    expect(errorOf(subject({}), 'go --name typed').code).toBe('missing-required');
  });
});

test('the sources are asked again for a command that a plugin chooses', () => {
  const bySection = {
    name: 'file',
    resolveValue: (_, { commandPath }) => commandPath[0] && { value: 'staging', source: 'file' },
  };
  const subject = parser().use(bySection);
  expect(
    withWipe(subject.use(picks('wipe')).addOptional('--target', { default: 'prod' }), {}).parseArgs([]).target,
  ).toBe('staging');
});

test('a source is asked again when its own option is supplied', () => {
  const presets = {
    name: 'presets',
    setup: (subject) => subject.addOptional('--preset'),
    resolveValue: ({ dest }, { args }) =>
      dest === 'level' && args.preset ? { value: 9, source: 'preset' } : undefined,
  };
  const implies = reviewer((values, context) =>
    values.supply(named(context, 'preset'), { value: 'best', source: 'x' }),
  );
  expect(parser().use(presets).use(implies).addOptional('--level', { type: 'int' }).parseArgs([]).level).toBe(9);
});

test('a deprecated option warns when a source sets it, unless the line does', () => {
  const subject = parser()
    .use(source({ '-o/--old': ['x'] }))
    .addOptional('-o', '--old', { deprecated: 'use --new' });
  expect(subject.tryParseArgs([]).stderr).toBe("prog: warning: option '--old' is deprecated: use --new (from env)\n");
  expect(subject.tryParseArgs(['-oy']).stderr).toBe("prog: warning: option '-o' is deprecated: use --new\n");
});
