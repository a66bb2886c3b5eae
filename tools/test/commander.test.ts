import { helpCommand } from '@spargear/commands';
import { config } from '@spargear/config';
import { rules } from '@spargear/rules';
import { Command, Option } from 'commander';
import { test } from 'vitest';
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

const kinds = 'flag flag on either count text text text number maybe maybe-not list repeated'.split(' ');

function defineTheirs(command, model, path, found) {
  for (const option of model.options) {
    const { kind, name, short } = option;
    const value = {
      text: ' <v>',
      number: ' <v>',
      repeated: ' <v>',
      list: ' <v...>',
      maybe: ' [v]',
      'maybe-not': ' [v]',
    };
    const made = new Option(
      kind === 'on' ? `--no-${name}` : `${short ? `-${short}, ` : ''}--${name}${value[kind] ?? ''}`,
    );
    if (kind === 'number') made.argParser(Number);
    if (kind === 'count') made.argParser((_, count = 0) => count + 1);
    if (kind === 'repeated') made.argParser((item, items = []) => [...items, item]);
    if (option.required) made.makeOptionMandatory();
    if (option.default) made.default(option.default);
    if (option.choices) made.choices(option.choices);
    if (option.variable) made.env(variableOf(option));
    if (option.conflicts) made.conflicts(camelCase(option.conflicts));
    if (option.implies) made.implies({ [camelCase(option.implies)]: true });
    command.addOption(made);
    if (kind === 'either' || kind === 'maybe-not') command.option(`--no-${name}`);
  }
  const positionals = model.hasRest ? ['list'] : model.positionals;
  positionals.forEach((kind) => command.argument({ required: '<p>', optional: '[p]', list: '[p...]' }[kind]));
  if (model.isLenient) command.allowUnknownOption();
  if (model.hasRest) command.passThroughOptions();
  model.commands.forEach((below, index) => {
    const made = command.command(below.name, { isDefault: model.hasDefault && index === 0 }).alias(aliasOf(below));
    defineTheirs(made, below, [...path, below.name], found);
  });
  if (model.commands.length > 0) return;
  command.action(() => {
    const operands = command.processedArgs.map((value, index) => [model.hasRest ? 'rest' : `p${index}`, value]);
    found(path, { ...command.optsWithGlobals(), ...Object.fromEntries(operands) });
  });
}

function theirs(program, words) {
  let outcome;
  const command = new Command('prog').exitOverride().configureOutput({ writeOut() {}, writeErr() {} });
  defineTheirs(command, program, [], (path, args) => (outcome = { path, values: valuesOf(args, program, path) }));
  try {
    command.parse(words, { from: 'user' });
    return outcome;
  } catch (error) {
    if (!error.code?.startsWith('commander.')) throw error;
    return { status: error.exitCode };
  }
}

/** Each row of the guide's tables, with the guide's own `common`, `flag` and `value`. */
function defineOurs(parser, model, depth, settings) {
  const { flag, value, common } = settings;
  for (const option of model.options) {
    const { kind, name, short, required, choices } = option;
    const flags = [...(short ? [`-${short}`] : []), `--${name}`];
    const more = {
      ...(option.variable && { env: variableOf(option) }),
      ...(option.conflicts && { conflicts: `--${option.conflicts}` }),
      ...(option.implies && { implies: { [`--${option.implies}`]: true } }),
    };
    const maybe = { ...common, nargs: '?', const: true };
    if (kind === 'flag') parser.addFlag(...flags, { ...flag, ...more });
    if (kind === 'on') parser.addFlag(...flags, { ...common, default: true });
    if (kind === 'either') parser.addFlag(...flags, { ...common, default: null });
    if (kind === 'count') parser.addArgument(...flags, { ...common, action: 'count', default: 0 });
    if (kind === 'text')
      parser.addOptional(...flags, { ...value, ...more, required, choices, default: option.default });
    if (kind === 'number') parser.addOptional(...flags, { ...value, type: Number });
    if (kind === 'maybe') parser.addOptional(...flags, maybe);
    if (kind === 'maybe-not') parser.addOptional(...flags, { ...maybe, includeNegative: true });
    if (kind === 'list') parser.addList(...flags, common);
    if (kind === 'repeated') parser.addList(...flags, { ...value, nargs: 1 });
  }
  if (model.isLenient) return parser;
  if (model.hasRest) return parser.addPositionalList('rest', { passthrough: true });
  model.positionals.forEach((kind, index) =>
    kind === 'list'
      ? parser.addPositionalList(`p${index}`)
      : parser.addPositional(`p${index}`, { required: kind === 'required' }),
  );
  if (model.commands.length === 0) return parser;
  const choice = model.hasDefault ? { default: model.commands[0].name } : { required: true };
  return parser.use(helpCommand()).addSubparsers({ dest: `command${depth}`, ...choice }, (commands) => {
    for (const below of model.commands) {
      commands.addParser(below.name, { aliases: [aliasOf(below)] }, (made) =>
        defineOurs(made, below, depth + 1, settings),
      );
    }
  });
}

function ours(settings, program, words) {
  const parser = defineOurs(
    settings
      .createProgram()
      .use(rules())
      .use(config({ file: false })),
    program,
    0,
    settings,
  );
  const silent = { write() {} };
  const exit = (status) => {
    throw Object.assign(new Error(), { status });
  };
  const call = [words, { io: { stdout: silent, stderr: silent, exit } }];
  try {
    const [args, extras] = program.isLenient ? parser.parseKnownArgs(...call) : [parser.parseArgs(...call)];
    const path = [args.command0, args.command1].filter(Boolean);
    return { path, values: valuesOf({ ...args, ...(extras && { p0: extras }) }, program, path) };
  } catch (error) {
    if (!('status' in error)) throw error;
    return { status: error.status };
  }
}

/** What a lenient program would have refused is among its extras. */
const mayBeRefused = ({ theirs, program }) => theirs.status === 1 || program.isLenient;

const differences = {
  '-o=a': (line) => uses(line, (option, [word]) => takesValue(option) && /^-\w+=/.test(word)),
  '--port x': (line) => uses(line, (option, words) => option.kind === 'number' && isBare(option, words)),
  '--tag -z': (line) =>
    uses(line, (option, words) => option.kind === 'list' && (isBare(option, words) || /^-\D/.test(words[1]))),
  'push --to -v a': ({ phrases }) =>
    phrases.some(({ option, words }, at) => {
      const isOpen = option && (isBare(option, words) || /list|maybe/.test(option.kind));
      return isOpen && phrases[at + 1]?.isInherited;
    }),
  '-- push --force': ({ program, words }) =>
    program.commands.length > 0 &&
    words.some((word, at) => /^(pu|fe|ad|re|help)/.test(word) && words.slice(0, at).includes('--')),
  '--out a --': ({ program, words, ours }) =>
    program.isLenient ? words.includes('--') : words.at(-1) === '--' && ours.status === 1,
  '--verbose=true': (line) =>
    mayBeRefused(line) && uses(line, (option, words) => !takesValue(option) && /.(true|false)/.test(words[0])),
  '--color': (line) =>
    mayBeRefused(line) && uses(line, ({ kind, name }, [word]) => kind === 'on' && word === `--${name}`),
  'push -fv': (line) =>
    line.program.commands.length > 0 && mayBeRefused(line) && line.words.some((word) => /^-[a-p]{2}/.test(word)),
  "push '-z y'": (line) => mayBeRefused(line) && line.words.includes('-z y'),
  '--unknown cmd': (line) => 'status' in line.theirs && /^-/.test(line.ours.values?.rest?.[0]),
  'HOST=h prog --socket s': (line) => mayBeRefused(line) && hasVariableInConflict(line),
};

async function comparison() {
  const settings = await pasted('like-commander.ts');
  return { kinds, yargsForms: false, theirs, ours: (program, words) => ours(settings, program, words), differences };
}

/** A program to which the guide's examples make sense. */
function programFor(example) {
  const options = [
    { kind: 'text', name: 'out', short: 'o' },
    { kind: 'number', name: 'port' },
    { kind: 'list', name: 'tag' },
    { kind: 'flag', name: 'verbose', short: 'v' },
    { kind: 'on', name: 'color' },
    { kind: 'text', name: 'host', variable: 'h' },
    { kind: 'text', name: 'socket', conflicts: 'host' },
  ];
  const own = [
    { kind: 'text', name: 'to' },
    { kind: 'flag', name: 'force', short: 'f' },
  ];
  const commands = example.includes('push') ? [commandOf('push', { options: own, positionals: ['list'] })] : [];
  return commandOf('prog', { options, commands, hasRest: example.includes('cmd') });
}

test('generated programs read generated lines as they do under commander', async () => {
  expectAgreement(await comparison(), 1000);
});

test('the guide lists these differences, and each of its examples does differ', async () => {
  expectDifferences(await comparison(), listedDifferences('commander'), programFor);
});
