// What programs written against argparse's declarations do has to compile.
import argparse, {
  Action,
  type ActionConstructorOptions,
  ArgumentError,
  type ArgumentGroup,
  ArgumentParser,
  type ArgumentParserClass,
  BooleanOptionalAction,
  FileType,
  HelpFormatter,
  type HelpFormatterOptions,
  Namespace,
  RawTextHelpFormatter,
  type SubparsersAction,
  SUPPRESS,
} from '@spargear/argparse';
import { config } from '@spargear/config';
import { defineArgumentOption, definePlugin, sourceOf } from '@spargear/core';
import { rules } from '@spargear/rules';
import { specs } from '@spargear/specs';
import { expectTypeOf } from 'vitest';

class Upper extends Action {
  constructor(options: ActionConstructorOptions) {
    super({ ...options, nargs: 1 });
  }
  override call(parser: ArgumentParser, namespace: Namespace, values: string[], option_string?: string): void {
    if (!option_string) throw new ArgumentError(this, parser.prog);
    namespace[this.dest] = values[0]!.toUpperCase();
  }
}

class Quiet extends ArgumentParser {
  override error(message: string): never {
    throw new Error(message);
  }
}

class Wide extends RawTextHelpFormatter {
  constructor(options: HelpFormatterOptions) {
    super({ ...options, width: 120 });
  }
}

const parser: argparse.ArgumentParser = new Quiet({ formatter_class: Wide, parents: [argparse.ArgumentParser()] });
ArgumentParser({ formatter_class: (options) => HelpFormatter(options) });
const action = parser.add_argument('-u', '--upper', { action: Upper, help: SUPPRESS, type: (text) => text.length });
action(parser, new Namespace(), ['a']);
parser.add_argument('--color', { action: BooleanOptionalAction });
parser.add_argument('file', { type: new FileType('r', 'utf8') });
parser.add_argument('--out', { type: FileType({ flags: 'w' }) });
parser.add_list('tags', { separator: ',', post_process: (tags: string[]) => new Set(tags) });
const group: ArgumentGroup = parser.add_argument_group('title', 'description');
group.add_mutually_exclusive_group({ required: true }).add_argument('-x');
const parser_class: ArgumentParserClass = Quiet;
const commands: SubparsersAction = parser.add_subparsers({ dest: 'verb', parser_class });
commands.add_parser('go', { aliases: ['g'] }).set_defaults({ go: true });

expectTypeOf(parser.parse_args()['anything']).toBeAny();
expectTypeOf(parser.parse_known_args<{ upper: string }>()).toEqualTypeOf<[{ upper: string }, string[]]>();
// @ts-expect-error: a misspelt option
parser.add_argument('-y', { defualt: 1 });

// What the lower layers know as a parser is all that a parser is.
expectTypeOf(commands.add_parser('stop')).toExtend<ArgumentParser>();

// A parser serves wherever a group does.
expectTypeOf<ArgumentParser>().toExtend<ArgumentGroup>();
expectTypeOf<ArgumentParser>().toExtend<ReturnType<ArgumentParser['add_argument_group']>>();
expectTypeOf<ArgumentGroup>().toExtend<ReturnType<ArgumentParser['add_mutually_exclusive_group']>>();

export class Plain extends HelpFormatter {
  override _get_help_string(action: Action) {
    return action.help;
  }
}

// The calls of ApeGears, and the options of the core.
parser.add_positional({ dest: 'n', nargs: '*', type: { from_string: (text) => text.length } });
parser.add_optional('v', { action: 'count', post_process: (count: number, { args }) => count + Number(args['n']) });
parser.add_optional('x', { secret: true, require_equals: true, allow_dash: true, include_negative: true });
parser.add_positional_list('rest', { passthrough: true, after_dashes: false });
parser.register_spec('upper', { from_string: (text) => text.toUpperCase(), names: ['upper'] });
expectTypeOf(sourceOf(parser.parse_args(), 'n')).toEqualTypeOf<string | undefined>();

// The options of plugins, which reach groups and subcommands.
const since = definePlugin({ name: 'since', argumentOptions: [defineArgumentOption('newIn', (_: number) => {})] });
const extended = new Quiet().use(config({})).use(specs()).use(since);
expectTypeOf(extended).toExtend<Quiet>();
expectTypeOf(new Quiet().use(specs())).toEqualTypeOf<Quiet>();
extended.add_argument('--a', { env: 'A', new_in: 2, type: (text) => text.length });
extended.add_argument('--plain');
extended.add_argument_group('more').add_mutually_exclusive_group().add_flag('b', { env: false });
extended.add_subparsers().add_parser('go').add_list('c', { new_in: 2 });
// @ts-expect-error: not the option's type
extended.add_flag('d', { new_in: 'two' });
// @ts-expect-error: no plugin of this parser's has it
parser.add_flag('e', { env: 'E' });

// Former names, tables, and the core's options for parsers.
const table = { port: { type: 'int', metavar: ['N'], deprecated_flags: ['--p'] }, fast: { kind: 'flag' } } as const;
expectTypeOf(parser.add_options(table)).toEqualTypeOf<Record<'port' | 'fast', Action>>();
extended.add_options({ size: { env: 'SIZE', short: 's', type: (text) => text.length }, all: { kind: 'count' } });
parser.add_argument('--color', { hidden_flags: ['--colour'] });
parser.add_dict('D', { const: '1' });
commands.add_parser('remove', { hidden_aliases: ['zap'], usage_exit_code: 64, flag_values: true });
// @ts-expect-error: a misspelt option
parser.add_options({ port: { shrot: 'p' } });
// @ts-expect-error: no plugin of this parser's has it
parser.add_options({ port: { env: 'PORT' } });
extended.use(rules()).add_argument('--in', { required_unless: ['--list'], requires: { '--format': 'csv' } });
