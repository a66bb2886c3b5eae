import ours from '@spargear/argparse';
import theirs from 'argparse';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inPythonsWords, observe } from './helpers.js';

const FLAGS = ['-a', '-b', '-x', '-1', '-xy', '-in', '--in', '--input', '--index', '--out', '--output', '+p', '++plus'];
const VALUES = [
  'a',
  'b',
  '1',
  '2',
  '07',
  '-3',
  '-2e3',
  '-5:5',
  '.5',
  '',
  '-',
  '--',
  'x y',
  '-x y',
  'k=v',
  'go',
  'g',
  'stop',
];
const ODD = [
  '-ab',
  '-ba1',
  '-x1',
  '-x=1',
  '-ax=',
  '-aa',
  '-a-b',
  '--in=',
  '--inp=2',
  '--o',
  '--ou=a',
  '-i',
  '--no-in',
  '-z',
  '--zz',
  '-h',
];

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const pick = (...values) => fc.constantFrom(...values);
// No hyphens: npm's argparse does not wrap after one, as Python does.
const prose = fc
  .array(pick('the', 'file', 'to', 'read', 'directory', '\n', '\n\n', '  ', '%%', '%(prog)s', 'w'.repeat(70)), {
    minLength: 1,
    maxLength: 14,
  })
  .map((words) => `x ${words.join(' ')}`);
const help = fc.oneof(prose, pick('==SUPPRESS==', 'is %(default)s', ''));

const valued = some({
  action: pick('store', 'append', 'extend'),
  nargs: pick('?', '*', '+', '...', 'A...', 1, 2),
  type: pick('int', 'float', 'str'),
  choices: pick(['a', 'b'], [1, 2, 7]),
  default: pick('1', 'a', '==SUPPRESS==', ['d']),
  metavar: pick('N', 'A_LONG_METAVAR_NAME'),
  deprecated: pick(false, false, true),
  help,
})
  .filter(({ action, default: preset }) => action === 'store' || !action || typeof preset !== 'string')
  .map((options) => (options.action === 'extend' ? { ...options, nargs: '+' } : options));
const bare = fc
  .tuple(
    pick(
      { action: 'store_true' },
      { action: 'store_false' },
      { action: 'count' },
      { action: 'store_const', const: 5 },
      { action: 'append_const', const: 6 },
      { action: 'boolean' },
    ),
    some({ help }),
  )
  .map((parts) => Object.assign({}, ...parts));
const placed = (names, options) => fc.record({ names, options, place: pick('parser', 'parser', 'group', 'exclusive') });
const option = placed(
  fc.uniqueArray(pick(...FLAGS), { minLength: 1, maxLength: 2 }),
  fc.tuple(fc.oneof(valued, bare), pick({}, {}, {}, { required: true })).map((parts) => Object.assign({}, ...parts)),
);
const positional = placed(pick(['src'], ['dst'], ['rest']), valued);

const definition = fc
  .record({
    settings: some({
      description: prose,
      epilog: prose,
      prefix_chars: pick('-+'),
      allow_abbrev: fc.boolean(),
      exit_on_error: fc.boolean(),
      suggest_on_error: fc.boolean(),
      conflict_handler: pick('resolve'),
      formatter_class: pick('RawTextHelpFormatter', 'RawDescriptionHelpFormatter', 'ArgumentDefaultsHelpFormatter'),
    }),
    groupText: prose,
    oneRequired: pick(false, false, true),
    additions: fc.array(fc.oneof(option, option, positional), { maxLength: 6 }),
  })
  // argparse goes on demanding a member of a required group after 'resolve' has removed it.
  .filter(({ settings, oneRequired }) => !(oneRequired && settings.conflict_handler));
const program = fc.record({ root: definition, command: fc.option(definition, { freq: 2 }), required: fc.boolean() });
const argv = fc.array(fc.oneof(pick(...FLAGS), pick(...VALUES), pick(...VALUES), pick(...ODD)), { maxLength: 7 });

function define(library, create, { settings, groupText, oneRequired, additions }) {
  const parser = create({ ...settings, formatter_class: library[settings.formatter_class ?? 'HelpFormatter'] });
  const places = { parser };
  const refused = [];
  for (const { names, options, place } of structuredClone(additions)) {
    if (options.action === 'boolean') options.action = library.BooleanOptionalAction;
    // A dest of its own keeps one action's value from being added to by another.
    if (names[0].length < 3 || /^\W/.test(names[0])) options.dest = `d${refused.length}`;
    else names[0] += refused.length;
    places[place] ??=
      place === 'group'
        ? parser.add_argument_group('tuning', groupText)
        : parser.add_mutually_exclusive_group({ required: oneRequired });
    refused.push(observe(() => void places[place].add_argument(...names, options)).thrown);
  }
  return { parser, refused };
}

function outcomes(library, { root, command, required }, lines) {
  const { parser, refused } = define(
    library,
    (settings) => new library.ArgumentParser({ prog: 'tool', ...settings }),
    root,
  );
  if (command) {
    const commands = parser.add_subparsers({ dest: 'command', required, prog: 'tool' });
    define(library, (settings) => commands.add_parser('go', { aliases: ['g'], help: 'set off', ...settings }), command);
    commands.add_parser('stop');
  }
  const calls = ['parse_args', 'parse_known_args', 'parse_known_intermixed_args'];
  return [
    refused,
    observe(() => parser.format_help()),
    ...lines.flatMap((line) =>
      calls.map((call) => [call, line, inPythonsWords(observe(() => parser[call]([...line])))]),
    ),
  ];
}

test("random parsers give the same values, errors and help as npm's argparse", () => {
  const property = fc.property(program, fc.array(argv, { minLength: 6, maxLength: 6 }), (definitions, lines) => {
    expect(outcomes(ours, definitions, lines)).toEqual(outcomes(theirs, definitions, lines));
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) });
});
