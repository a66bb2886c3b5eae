import { config } from '@spargear/config';
import { unknownOptions } from '@spargear/habits';
import { rules } from '@spargear/rules';
import { test } from 'vitest';
import yargs from 'yargs';
import {
  commandOf,
  expectAgreement,
  expectDifferences,
  hasVariableInConflict,
  isBare,
  listedDifferences,
  pasted,
  uses,
  valuesOf,
} from '../testing/peer-comparison.js';
import { aliasOf, camelCase, takesValue, variableOf } from '../testing/peer-programs.js';

const kinds = 'flag flag on either count text text text number list repeated dict'.split(' ');

const TYPES = {
  flag: { type: 'boolean' },
  on: { type: 'boolean', default: true },
  either: { type: 'boolean' },
  count: { type: 'count' },
  text: { type: 'string' },
  number: { type: 'number' },
  list: { type: 'array', string: true },
  repeated: { type: 'array', string: true, nargs: 1 },
  dict: {},
};

function signatureOf({ name, positionals }) {
  const each = positionals.map(
    (kind, at) => ({ required: `<p${at}>`, optional: `[p${at}]`, list: `[p${at}..]` })[kind],
  );
  return [name, ...each].join(' ');
}

function defineTheirs(cli, model, path, found) {
  for (const { kind, name, short, required, choices, conflicts, implies, default: preset } of model.options) {
    const more = { alias: short, demandOption: required, choices, conflicts, implies, default: preset };
    cli.option(name, { ...Object.fromEntries(Object.entries(more).filter(([, value]) => value)), ...TYPES[kind] });
  }
  model.positionals.forEach((_, index) => cli.positional(`p${index}`, { type: 'string' }));
  model.commands.forEach((below, index) => {
    const names = [signatureOf(below), aliasOf(below), ...(model.hasDefault && index === 0 ? ['$0'] : [])];
    const further = [...path, below.name];
    const handler = (args) => below.commands.length === 0 && found(further, args);
    cli.command(names, '', (made) => defineTheirs(made, below, further, found), handler);
  });
  if (model.commands.length > 0 && !model.hasDefault) cli.demandCommand();
}

function unknownIn(args, { options }) {
  const known = ['_', '$0', 'p0', ...options.flatMap(({ name, short }) => [name, camelCase(name), short])];
  return Object.fromEntries(Object.entries(args).filter(([key]) => !known.includes(key)));
}

function theirs(program, words) {
  let outcome = { status: 0 };
  const found = (path, args) =>
    (outcome = {
      path,
      values: valuesOf({ ...args, rest: args['--'], unknown: unknownIn(args, program) }, program, path),
    });
  const cli = yargs().strict(!program.isLenient).env('SAMPLE').locale('en').version(false);
  cli.parserConfiguration({ 'populate--': program.hasRest, 'parse-positional-numbers': false });
  if (program.commands.length > 0) defineTheirs(cli, program, [], found);
  else
    cli.command(
      signatureOf({ ...program, name: '$0' }),
      '',
      (made) => defineTheirs(made, program),
      (args) => found([], args),
    );
  cli.parse(words, (error) => error && (outcome = { status: 1 }));
  return outcome;
}

/** Each row of the guide's tables, with the guide's own `common`. */
function defineOurs(parser, model, depth, common) {
  for (const option of model.options) {
    const { kind, name, short, required, choices } = option;
    const flags = [...(short ? [`-${short}`] : []), `--${name}`];
    const more = {
      ...common,
      ...(option.variable && { env: variableOf(option) }),
      ...(option.conflicts && { conflicts: `--${option.conflicts}` }),
      ...(option.implies && { requires: `--${option.implies}` }),
    };
    if (kind === 'flag') parser.addFlag(...flags, more);
    if (kind === 'on') parser.addFlag(...flags, { ...more, default: true });
    if (kind === 'either') parser.addFlag(...flags, { ...more, default: null });
    if (kind === 'count') parser.addArgument(...flags, { ...more, action: 'count', default: 0 });
    if (kind === 'text') parser.addOptional(...flags, { ...more, required, choices, default: option.default });
    if (kind === 'number') parser.addOptional(...flags, { ...more, type: 'float' });
    if (kind === 'list') parser.addList(...flags, { ...more, nargs: '*' });
    if (kind === 'repeated') parser.addList(...flags, { ...more, nargs: 1 });
    if (kind === 'dict') parser.addDict(...flags, more);
  }
  model.positionals.forEach((kind, index) =>
    kind === 'list'
      ? parser.addPositionalList(`p${index}`)
      : parser.addPositional(`p${index}`, { required: kind === 'required' }),
  );
  if (model.hasRest) parser.addPositionalList('rest', { afterDashes: true });
  if (model.commands.length === 0) return parser;
  const choice = model.hasDefault ? { default: model.commands[0].name } : { required: true };
  return parser.addSubparsers({ dest: `command${depth}`, ...choice }, (commands) => {
    for (const below of model.commands) {
      commands.addParser(below.name, { aliases: [aliasOf(below)] }, (made) =>
        defineOurs(made, below, depth + 1, common),
      );
    }
  });
}

function ours({ createProgram, common }, program, words) {
  const parser = createProgram()
    .use(rules())
    .use(config({ file: false }));
  if (program.isLenient) parser.use(unknownOptions());
  const { ok, args, exitCode } = defineOurs(parser, program, 0, common).tryParseArgs(words);
  if (!ok) return { status: exitCode };
  const path = [args.command0, args.command1].filter(Boolean);
  return {
    path,
    values: valuesOf({ ...args, unknown: args.unknown && Object.fromEntries(args.unknown) }, program, path),
  };
}

const isSingle = ({ kind }) => ['text', 'number', 'dict'].includes(kind);
const hasJoinedValue = ({ short }, word) => new RegExp(`^-\\w*?${short}(.|$)`).exec(word)?.[1].match(/[^=]/);

const differences = {
  '--tag=a b': ({ phrases, words }) =>
    phrases.some(
      ({ option, words: [word] }) =>
        option?.kind === 'list' &&
        word.includes('=') &&
        words.some((each, at) => each === word && !/^--?[a-p]/.test(words[at + 1] ?? '-a')),
    ),
  '--out a --out b': ({ phrases, words }) =>
    words.filter((word) => /^--?z/.test(word)).length > 1 ||
    phrases.some(
      ({ option }, at) => option && isSingle(option) && phrases.findIndex((other) => other.option === option) < at,
    ),
  '--out': (line) =>
    uses(line, (option, words) => isSingle(option) && (isBare(option, words) || /^-\D/.test(words[1]))),
  '-oa': (line) => uses(line, (option, [word]) => takesValue(option) && hasJoinedValue(option, word)),
  '-v true': (line) => uses(line, ({ kind }) => kind === 'count') && line.words.some((word) => /true|false/.test(word)),
  '--set.n=7': ({ theirs }) =>
    Object.values(theirs.values ?? {}).some(
      (value) => value?.constructor === Object && Object.values(value).some(Number.isFinite),
    ),
  'push -- a': ({ program, words }) => !program.hasRest && words.includes('--'),
  'push -': ({ words }) => words.includes('-'),
  "push '-z y'": ({ words }) => words.includes('-z y'),
  '--no-tls --socket s': (line) =>
    hasVariableInConflict(line) ||
    (hasRule(line.program) && uses(line, ({ kind }, words) => kind === 'flag' && /--no-|false/.test(words.join()))),
  '--no-other': ({ program, words }) => program.isLenient && words.includes('--no-zz'),
};

function hasRule({ options, commands }) {
  return options.some(({ conflicts, implies }) => conflicts ?? implies) || commands.some(hasRule);
}

async function comparison() {
  const settings = await pasted('like-yargs.ts');
  return { kinds, yargsForms: true, theirs, ours: (program, words) => ours(settings, program, words), differences };
}

/** A program to which the guide's examples make sense. */
function programFor(example) {
  const options = [
    { kind: 'text', name: 'out', short: 'o' },
    { kind: 'list', name: 'tag' },
    { kind: 'count', name: 'verbose', short: 'v' },
    { kind: 'dict', name: 'set' },
    { kind: 'flag', name: 'tls', conflicts: 'socket' },
    { kind: 'text', name: 'socket' },
  ];
  const commands = example.includes('push') ? [commandOf('push', { positionals: ['list'] })] : [];
  return commandOf('prog', { options, commands, isLenient: example.includes('other') });
}

test('generated programs read generated lines as they do under yargs', async () => {
  expectAgreement(await comparison(), 400);
});

test('the guide lists these differences, and each of its examples does differ', async () => {
  expectDifferences(await comparison(), listedDifferences('yargs'), programFor);
});
