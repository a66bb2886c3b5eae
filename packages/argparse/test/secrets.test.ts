// A secret is in no output and no error of the drop-in, and errors that do not involve it stay as they are.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import {
  Action,
  ArgumentDefaultsHelpFormatter,
  ArgumentError,
  ArgumentParser,
  ArgumentTypeError,
} from '@spargear/argparse';
import { config } from '@spargear/config';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scratch } from '../../../tools/testing/scratch.js';
import { observe, parsed, tool } from './helpers.js';

afterEach(() => vi.unstubAllEnvs());

const MARK = 'Zq7xKw9';
const wordsOf = (line) => line.replaceAll('K', MARK).split(' ').filter(Boolean);
const refusing = (refuse) =>
  class extends Action {
    call(parser, _, values) {
      refuse(parser, this, `cannot use ${values}`);
    }
  };
const raise = (error) => {
  throw error;
};

/** The ways in which a program's own code repeats a word. */
const TAGS = {
  none: () => ({}),
  choices: () => ({ choices: ['a'] }),
  type: () => ({ type: (text) => raise(new ArgumentTypeError(`cannot use ${text.toUpperCase()}`)) }),
  typeCallsError: (parser) => ({ type: (text) => parser.error(`cannot use ${text}`) }),
  action: () => ({ action: refusing((_, action, message) => raise(new ArgumentError(action, message))) }),
  actionCallsError: () => ({ action: refusing((parser, _, message) => parser.error(message)) }),
  actionExits: () => ({ action: refusing((parser, _, message) => parser.exit(1, message)) }),
  postProcess: () => ({ post_process: (_, { args }) => raise(new ArgumentError(undefined, inspect(args))) }),
};

class Wrapping extends ArgumentParser {
  parse_known_args(...call) {
    return super.parse_known_args(...call);
  }
}

class Lenient extends ArgumentParser {
  error(message) {
    this._print_message(message);
  }
}

function program({ adder = 'add_argument', isPositional, tags = 'none', options, Parser = ArgumentParser } = {}) {
  const parser = new Parser({ prog: 'tool', fromfile_prefix_chars: '@', ...options });
  parser.add_argument('-v', { action: 'count' });
  parser.add_argument('--user', { choices: ['ada'] });
  const commands = parser.add_subparsers({ dest: 'verb' });
  for (const login of [commands, commands.add_parser('auth').add_subparsers()].map((s) =>
    s.add_parser('login', options),
  )) {
    if (isPositional) login.add_argument('token', { secret: true });
    else login[adder]('-p', '--token', { secret: true });
    login.add_argument('-q', { action: 'store_true' });
    login.add_argument('--tags', { nargs: '+', ...TAGS[tags](login) });
    login.add_argument('--total', { type: 'int' });
  }
  return parser;
}

/** All that is printed or thrown. */
function shownBy(act) {
  let thrown;
  const { stdout, stderr } = observe(() => {
    try {
      act();
    } catch (error) {
      thrown = error;
    }
  });
  return stdout + stderr + (thrown === undefined ? '' : inspect(thrown, { depth: 9 }));
}

test.each([
  ['--token K auth login', "argument verb: invalid choice: '***' (choose from 'auth', 'login')"],
  ['login --total K --token K', "argument --total: invalid int value: '***'"],
  ['login --total x', "argument --total: invalid int value: 'x'"],
  ['--user bob login', "argument --user: invalid choice: 'bob' (choose from 'ada')"],
  ['lgoin', "argument verb: invalid choice: 'lgoin'"],
  ['login --to=K', 'ambiguous option: --to=*** could match --token, --total'],
  ['-vpK login', 'unrecognized arguments: -p***'],
  ['login --tokne=K', 'unrecognized arguments: --tokne=***'],
  ['login --token @K', "'***'"],
  ['login --token K --tags a K', 'argument --tags: cannot use a,***', { tags: 'action' }],
])('%s', (line, message, settings) => {
  const { stderr } = observe(() => program(settings).parse_args(wordsOf(line)));
  expect(stderr).toContain(message);
  expect(stderr).not.toContain(MARK);
});

describe.each([ArgumentParser, Wrapping])('leftover arguments (%#)', (Parser) => {
  test.each([
    ['login K', '***'],
    ['login --tokne K', '--tokne ***'],
    ['login --tokne=K -xK', '--tokne=*** -x***'],
    ['login --tokenK', '--token***'],
    ['login --tokens', '--tokens'],
    ['auth --tokne=abc', '--tokne=abc'],
    ['-x --tokne=abc', '-x --tokne=abc'],
  ])('%s', (line, shown) => {
    const { stderr } = observe(() => program({ Parser }).parse_args(wordsOf(line)));
    expect(stderr.split('\n').at(-2)).toBe(`tool: error: unrecognized arguments: ${shown}`);
  });
});

test.each(['list --limit x', 'list --lmit 3', '--lmit 3 list', 'lst', 'list x', 'list --li=3', 'list --bogus x'])(
  "another command's secret changes nothing in the error for %s",
  (line) => {
    const errorOf = (secret) => {
      const parser = new ArgumentParser({ prog: 'tool' });
      const commands = parser.add_subparsers();
      commands.add_parser('login').add_argument('--token', { secret });
      const list = commands.add_parser('list');
      for (const flag of ['--limit', '--lines']) list.add_argument(flag, { type: 'int' });
      list.add_positional('page', { type: (text) => text === '3' || raise(new Error('no such page')), default: 1 });
      return observe(() => parser.parse_args(line.split(' '))).stderr;
    };
    expect(errorOf(true)).toBe(errorOf(false));
    expect(errorOf(true)).toMatch(/error: [^*]*$/);
  },
);

test.each(['add_argument', 'add_optional'])('a number of %s, typed in another form or as the default', (adder) => {
  const parser = tool();
  parser[adder]('--pin', { secret: true, type: 'int', default: 987654 });
  for (const line of ['', '--pin 0123456']) {
    const { pin } = parsed(parser, line);
    expect(observe(() => parser.error(`bad ${pin}`)).stderr).toMatch(/error: bad \*{3}\n$/);
  }
});

/** Where a mistake can put the secret beyond recognition: another argument's bad value, a command, a path or a flag. */
const ALWAYS_SHOWN = /invalid (int value|choice): '.*?'|cannot use .*|open '.*?'| --[\w-]+/g;

/** Whether the secret stands only after, or attached to, a flag that is its own or is unknown. */
const isValueOfSecretOrUnknown = (words) =>
  words.every(
    (word, at) =>
      !word.includes(MARK) ||
      /^(--\w+=|-\w?p)Zq/.test(word) ||
      (word === MARK && /^(-p|--(?!total|tags|user)\w+)$/.test(words[at - 1])),
  );

test('on any line with one mistake', () => {
  const file = join(scratch({ args: '' }), 'args');
  const settings = fc.record({
    adder: fc.constantFrom('add_argument', 'add_optional', 'add_list'),
    isPositional: fc.constantFrom(false, false, true),
    tags: fc.constantFrom(...Object.keys(TAGS)),
    options: fc.constantFrom({}, { suggest_on_error: true }, { exit_on_error: false }, { debug: true }),
    Parser: fc.constantFrom(ArgumentParser, Wrapping, Lenient),
  });
  const forms = fc.constantFrom('--token K', '--token=K', '--tok K', '-p K', '-pK', '-qpK');
  const mistakes = fc.constantFrom(
    (line, at) => line.toSpliced(at, 1),
    (line, at, to) => line.toSpliced(at, 1).toSpliced(to, 0, line[at]),
    (line, at, to) => line.toSpliced(at, 2).toSpliced(to, 0, ...line.slice(at, at + 2)),
    (line, at, to) => line.toSpliced(to, 0, line[at]),
    (line, at) => line.with(at, line[at].replace(/[a-y]/, 'x')),
    ...['', ' ', '='].map((glue) => (line, at) => line.toSpliced(at, 2, line.slice(at, at + 2).join(glue))),
    ...['@', '-', '--'].map((lead) => (line, at) => line.with(at, lead + line[at])),
  );
  const calls = fc.constantFrom(
    (parser, line) => parser.parse_args(line),
    (parser, line) => {
      writeFileSync(file, line.join('\n'));
      parser.parse_args([`@${file}`]);
    },
    (parser, line) => {
      const [{ token }, extras] = parser.parse_known_args(line);
      ArgumentParser.prototype.error.call(parser, `bad ${token} ${extras.join(' ')}`);
    },
  );
  let failures = 0;
  const check = (setting, form, path, mistake, at, to, call) => {
    // What a program's own `error` prints of its own message never reaches the drop-in.
    fc.pre(setting.Parser !== Lenient || !setting.tags.endsWith('CallsError'));
    const right = wordsOf(`--user ada ${path} --total 1 ${setting.isPositional ? 'K' : form} -q --tags a`);
    const wrong = mistake(right, at % right.length, to % right.length);
    const shown = shownBy(() => call(program(setting), wrong));
    failures += Number(shown !== '');
    const checked = isValueOfSecretOrUnknown(wrong) ? shown : shown.replace(ALWAYS_SHOWN, '');
    expect(checked.toLowerCase()).not.toContain(MARK.slice(2).toLowerCase());
  };
  const paths = fc.constantFrom('login', 'auth login');
  fc.assert(fc.property(settings, forms, paths, mistakes, fc.nat(), fc.nat(), calls, check), {
    seed: 24,
    numRuns: 600,
  });
  expect(failures).toBeGreaterThan(400);
});

test.each(['add_argument', 'add_optional', 'add_list'])("of %s, in the program's own error", (adder) => {
  vi.stubEnv('TOKEN', 'from-env');
  const parser = new ArgumentParser({ prog: 'tool' }).use(config({}));
  const login = parser.add_subparsers().add_parser('login');
  login[adder]('--token', { secret: true, env: 'TOKEN' });
  login[adder]('--key', { secret: true, default: 'preset' });
  login[adder]('--user');
  for (const line of ['login --user ada', 'login --user ada --token typed --key other']) {
    const { user, token, key } = parsed(parser, line);
    for (const reporter of [parser, login])
      expect(observe(() => reporter.error(`${user}: bad ${token}, ${key}`)).stderr).toMatch(
        /: ada: bad \*{3}, \*{3}\n$/,
      );
    expect(observe(() => parser.exit(1, `bad ${token}`)).stderr).toBe('bad ***');
  }
});

test('in what a type of its own throws', () => {
  const parser = tool();
  parser.add_argument('--json', { secret: true, type: JSON.parse });
  parser.add_argument('--bug', { secret: true, type: () => raise(new Error('a bug')) });
  expect(() => parsed(parser, `--json ${MARK}`)).toThrow(/^argument --json: invalid parse value: '\*{3}'$/);
  expect(() => parsed(parser, `--bug ${MARK}`)).toThrow('a bug');
});

test('in the help and the errors of another option with its key', () => {
  const parser = tool({ formatter_class: ArgumentDefaultsHelpFormatter });
  parser.add_argument('--token', { secret: true });
  parser.add_argument('--key', { dest: 'token', help: 'the key' });
  parser.add_argument('--pin', { dest: 'token', type: 'int', help: 'by default %(default)s' });
  parser.add_argument('--user', { default: 'ada', help: 'who' });
  parser.set_defaults({ token: MARK });
  const login = parser.add_subparsers().add_parser('login');
  login.add_optional('key', { dest: 'token', default: MARK, help: 'by default %(default)s' });
  expect(parser.format_help()).toContain('who (default: ada)');
  expect(parser.format_help() + login.format_help() + shownBy(() => parsed(parser, ''))).not.toContain(MARK);
});
