// Each scenario runs on npm's argparse and on ours, and must look the same from outside.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import ours from '@spargear/argparse';
import theirs from 'argparse';
import { expect, test, vi } from 'vitest';
import { scratch } from '../../../tools/testing/scratch.js';
import { inPythonsWords, observe } from './helpers.js';

const tool = (A, options = {}) => new A.ArgumentParser({ prog: 'tool', ...options });
const each = (parser, lines) => lines.map((line) => inPythonsWords(observe(() => parser.parse_args(line))));
const inTurn = (...acts) => acts.map((act) => observe(act));

const scenarios = {
  'a custom action with its own option sees the namespace, the flag and the converted values'(A) {
    class Scale extends A.Action {
      constructor({ factor, ...options }) {
        super(options);
        this.factor = factor;
      }
      call(parser, namespace, values, flag) {
        if (values === 0) throw new A.ArgumentError(this, 'must not be zero');
        if (values === 13) parser.error('unlucky');
        namespace[this.dest] = [values * this.factor, flag, namespace.other, parser.prog];
      }
    }
    const parser = tool(A);
    parser.add_argument('-s', '--scale', { action: Scale, type: 'int', factor: 3, help: 'times %(factor)d' });
    parser.add_argument('--other', { default: 'early' });
    parser.add_argument('last', { action: Scale, type: 'int', factor: 2, nargs: '?', default: '4' });
    return each(parser, [[], ['--sc', '2'], ['--other', 'x', '-s1', '5'], ['-s0'], ['-s13'], ['-h']]);
  },

  'an action can change what is required in mid-parse'(A) {
    class Invert extends A.Action {
      constructor({ target, ...options }) {
        super({ ...options, nargs: 0 });
        this.target = target;
      }
      call() {
        this.target.required = !this.target.required;
      }
    }
    const build = () => {
      const parser = tool(A, { usage: 'tool' });
      const group = parser.add_mutually_exclusive_group({ required: true });
      group.add_argument('-g');
      const targets = [parser.add_argument('-a', { required: true }), parser.add_argument('-b'), group];
      targets.forEach((target, index) => parser.add_argument(`-${'ABG'[index]}`, { action: Invert, target }));
      return parser;
    };
    return ['-G -A', '-G', '-A', '-G -A -B', '-G -A -B -b1'].flatMap((line) => each(build(), [line.split(' ')]));
  },

  'actions and classes can be called'(A) {
    const parser = A.ArgumentParser({ prog: 'tool' });
    const namespace = A.Namespace({ n: 1 });
    parser.add_argument('-n', { action: 'count' })(parser, namespace, []);
    return [{ ...namespace }, namespace instanceof A.Namespace, A.ArgumentError(undefined, 'x').str()];
  },

  'a parser subclass replaces error, exit, print_help and the reading of @files'(A) {
    const calls = [];
    class Own extends A.ArgumentParser {
      error(message) {
        throw new Error(`${this.prog} says ${message}`);
      }
      exit(status) {
        calls.push(['exit', status]);
      }
      print_help() {
        calls.push('help');
      }
      convert_arg_line_to_args(line) {
        return line.split(' ');
      }
    }
    const file = join(scratch({ args: '-n 1\n\n' }), 'args');
    const parser = new Own({ prog: 'tool', fromfile_prefix_chars: '@' });
    parser.add_argument('-n');
    parser.add_argument('rest', { nargs: '?' });
    parser.add_subparsers().add_parser('go').add_argument('far');
    return [each(parser, [['-n'], ['-h', '-n2'], [`@${file}`], ['a', 'go'], ['@/no/such/file']]), calls];
  },

  'an exit that returns'(A) {
    const parser = tool(A);
    parser.exit = () => {};
    parser.add_argument('-n', { type: 'int', default: 1 });
    return each(parser, [['-n', 'x'], ['extra'], ['-h']]);
  },

  'a formatter subclass'(A) {
    class Smart extends A.HelpFormatter {
      constructor(options) {
        super({ ...options, width: 50, max_help_position: 12, indent_increment: 3 });
      }
      _split_lines(text, width) {
        return text.startsWith('R|') ? text.slice(2).split('\n') : super._split_lines(text, width);
      }
      _fill_text(text, width, indent) {
        return super._fill_text(text.toUpperCase(), width, indent);
      }
      _get_help_string(action) {
        return `${action.help} [%(dest)s]`;
      }
    }
    const parser = tool(A, { formatter_class: Smart, description: 'some words '.repeat(9), epilog: 'the end' });
    parser.add_argument('-g', { help: 'R|one of\n a = alpha\n\n b = beta' });
    parser
      .add_argument_group('more', 'other words '.repeat(7))
      .add_argument('--long-name', { help: 'wraps '.repeat(12) });
    return parser.format_help();
  },

  'types as metavars, and formats in every text'(A) {
    const parser = tool(A, {
      formatter_class: A.MetavarTypeHelpFormatter,
      usage: '%(prog)s [x]',
      epilog: '%(prog)s: 5%%',
    });
    parser.add_argument('-n', {
      type: 'int',
      choices: new Set([1, 2]),
      default: 2,
      help: '%(type)s %(choices)s %(default)r',
    });
    parser.add_argument('size', { type: Number, help: '50% of %(type)s' });
    parser.add_argument('-V', { action: 'version', version: '%(prog)s  1.0' });
    return each(parser, [['-h'], ['-V']]);
  },

  'changes to an action, a group or the parser take effect'(A) {
    const parser = tool(A);
    const [name, file] = [parser.add_argument('--name'), parser.add_argument('file')];
    const before = each(parser, [['f'], ['-h']]);
    Object.assign(name, { help: 'who', default: 'Ada' });
    file.required = false;
    parser._optionals.title = 'Options';
    parser._action_groups.reverse();
    parser.description = 'Now described.';
    const after = each(parser, [[], ['-h']]);
    name.required = true;
    return [before, after, each(parser, [[]])];
  },

  'type functions and classes'(A) {
    class Box {
      constructor(text) {
        this.text = text;
      }
    }
    const parser = tool(A);
    parser.register('type', 'upper', (text) => text.toUpperCase());
    parser.add_argument('--upper', { type: 'upper', default: 'low' });
    parser.add_argument('--box', { type: Box });
    parser.add_argument('--url', { type: URL });
    parser.add_argument('--later', { type: async (text) => text });
    parser.add_argument('--float', { type: 'float' });
    parser.add_argument('--int', { type: 'int' });
    parser.add_argument('--picky', {
      type: function picky(text) {
        throw new { own: A.ArgumentTypeError, plain: TypeError, bug: RangeError }[text]('because');
      },
    });
    const lines = [
      '--box=a',
      '--url=a:b',
      '--url=?',
      '--later=x',
      '--float=nan',
      '--float=1_0.5e1',
      '--float=1__0',
      '--int= 1_0 ',
      '--int=9007199254740993',
      '--picky=own',
      '--picky=plain',
      '--picky=bug',
    ];
    return JSON.stringify(
      each(
        parser,
        lines.map((line) => [line]),
      ),
    );
  },

  "a caller's namespace, and defaults"(A) {
    const parser = tool(A, { argument_default: A.SUPPRESS });
    parser.add_argument('--kept', { default: '1', type: 'int' });
    parser.add_argument('--list', { action: 'append', default: ['d'] });
    parser.add_argument('--absent');
    parser.set_defaults({ extra: true, absent: 'now' });
    const own = { kept: '7', list: ['mine'] };
    const first = parser.parse_args(['--list', 'a', '--list', 'b'], own);
    const listAfterFirst = first.list;
    parser.parse_args(['--list', 'c'], own);
    return [first === own, own, listAfterFirst, parser.get_default('list'), each(parser, [[], ['--list=x']])];
  },

  'parents, groups and subcommands'(A) {
    const base = tool(A, { add_help: false });
    base.add_argument_group('shared').add_mutually_exclusive_group().add_argument('--level', { default: 'low' });
    base.set_defaults({ from: 'base' });
    const parser = tool(A, { parents: [base], exit_on_error: false });
    parser.add_argument('where');
    const commands = parser.add_subparsers({ title: 'verbs', dest: 'verb', metavar: 'VERB' });
    commands.add_parser('go', { parents: [base], aliases: ['g'], help: '%(prog)s goes' }).set_defaults({ from: 'go' });
    commands.add_parser('old', { deprecated: true, exit_on_error: false }).add_argument('n', { type: 'int' });
    const lines = [
      ['--level=high', 'w', 'g'],
      ['w', 'go', '-h'],
      ['w', 'go', '--level'],
      ['w', 'old', 'x'],
      ['w', 'no'],
      ['-h'],
    ];
    return [each(parser, lines), commands.choices.g.format_usage()];
  },

  'the name of a nested command, after positionals that wrap'(A) {
    let parser = tool(A, { prog: 'a_tool_with_quite_a_long_name' });
    return [1, 2, 3].map(() => {
      for (const name of ['a', 'b']) parser.add_argument(name, { nargs: '+', choices: ['red', 'green', 'blue'] });
      parser = parser.add_subparsers().add_parser('build');
      return parser.format_usage();
    });
  },

  'mistakes in a definition'(A) {
    const parser = tool(A);
    const add =
      (...call) =>
      () =>
        void parser.add_argument(...call);
    return inTurn(
      add('--help'),
      add('x', { required: true }),
      add('x', { dest: 'y' }),
      add('-x', 'y'),
      add('-x', { action: 'nope' }),
      add('-x', { type: 'nope' }),
      add('-x', { nope: 1 }),
      add('-x', { action: 'store_true', type: 'int' }),
      add('-x', { nargs: 2, metavar: ['A'] }),
      add('-x', { nargs: 'many' }),
      add('-x', { const: 1 }),
      add('-x', { help: '%(nope)s' }),
      add('-x', { type: A.FileType }),
      add('--no-x', { action: A.BooleanOptionalAction }),
      () => void tool(A, { conflict_handler: 'nope' }),
      () => void [parser.add_subparsers(), parser.add_subparsers()],
    );
  },

  'what objects print as'(A) {
    const parser = tool(A);
    const action = parser.add_argument('--x', { default: 'a' });
    const namespace = new A.Namespace({ a: [1], 'b-c': 2 });
    return [inspect(namespace), String(namespace), inspect(action).replace(/^\w+/, ''), inspect(parser.parse_args([]))];
  },

  'colour changes no layout'(A) {
    vi.stubEnv('NO_COLOR', '');
    vi.stubEnv('FORCE_COLOR', '1');
    const [colored, plain] = [true, false].map((color) => {
      const parser = tool(A, { color });
      parser.add_argument('-n', '--number', { help: 'how many' });
      return parser.format_help();
    });
    vi.unstubAllEnvs();
    return [colored.split('\n').slice(2), colored.replace(/\x1b\[[\d;]*m/g, '') === plain];
  },
};

test.each(Object.entries(scenarios))('%s', (_, scenario) => {
  expect(scenario(ours)).toEqual(scenario(theirs));
});

test("has every export of npm's argparse", () => {
  expect(Object.keys(ours)).toEqual(expect.arrayContaining(Object.keys(theirs)));
});

test('FileType opens streams while parsing', async () => {
  const folder = scratch({ 'in.txt': 'text' });
  const parser = tool(ours);
  parser.add_argument('source', { type: new ours.FileType('r', 'utf8') });
  parser.add_argument('target', { type: ours.FileType({ flags: 'w' }), nargs: '?', default: '-' });
  const { source, target } = parser.parse_args([join(folder, 'in.txt'), join(folder, 'out.txt')]);
  await once(source.pipe(target), 'close');
  expect(readFileSync(target.path, 'utf8')).toBe('text');
  expect(parser.parse_args(['-']).target).toBe(process.stdout);
  expect(observe(() => parser.parse_args(['missing'])).stderr).toContain(
    "argument source: can't open 'missing': ENOENT",
  );
  expect(String(ours.FileType('w', 'utf8', 0o600))).toBe("FileType('w', encoding='utf8', mode=0o600)");
});

test('a formatter factory can be a plain function', () => {
  const parser = tool(ours, {
    description: 'a b c d e f g h',
    formatter_class: (options) => new ours.HelpFormatter({ ...options, width: 11 }),
  });
  expect(parser.format_help()).toContain('a b c d e f\ng h\n');
});

test('the names of version 1, which version 2 still took, work', () => {
  const parser = new ours.ArgumentParser({ prog: 'tool', addHelp: false, version: '1.2', debug: true });
  parser.addArgument(['-q', '--quiet'], { action: 'storeTrue' });
  parser.addArgument('--name', { type: 'string', defaultValue: 'Ada', nargs: ours.Const.OPTIONAL, constant: 'Bo' });
  parser.addSubparsers({ dest: 'verb' }).addParser('go', { addHelp: true });
  const args = parser.parseArgs(['-q', 'go']);
  expect({ ...args }).toEqual({ quiet: true, name: 'Ada', verb: 'go' });
  expect([args.get('name'), args.isset('other'), args.set('other', 1).unset('other')]).toEqual(['Ada', false, 1]);
  expect(observe(() => parser.parseArgs(['-v']))).toMatchObject({ stdout: '1.2\n', exit: 0 });
});

test('__proto__ is a dest like any other', () => {
  const parser = tool(ours);
  parser.add_argument('--x', { dest: '__proto__', action: 'append' });
  parser.add_argument('--constructor', { action: 'count' });
  const args = parser.parse_args(['--x', 'a', '--constructor']);
  expect(Object.entries(args)).toEqual([
    ['__proto__', ['a']],
    ['constructor', 1],
  ]);
  expect(args).toBeInstanceOf(ours.Namespace);
});

test('200,000 appended values parse', () => {
  const parser = tool(ours);
  parser.add_argument('-x', { action: 'append' });
  expect(parser.parse_args(Array(200_000).fill('-xa')).x).toHaveLength(200_000);
});
