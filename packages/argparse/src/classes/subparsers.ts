// Subcommands: the action that `add_subparsers` returns, and a walk over a program's parsers.
import { keywords, splitCall } from '../python.js';
import { Action } from './action.js';
import { PARSER, SUPPRESS } from './constants.js';
import type { ActionConstructorOptions, ArgumentParserClass, SubArgumentParserOptions } from './options.js';
import type { ArgumentParser } from './shapes.js';

/** One subcommand, as `add_parser` recorded it. */
export interface Command {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly hiddenAliases: readonly string[];
  readonly deprecated: boolean;
  readonly parser: ArgumentParser;
  /** The entry that help shows for the command. A command without the `help` option has none. */
  readonly row: Action | undefined;
}

type Options = ActionConstructorOptions & { prog: string; parser_class: ArgumentParserClass };

const SUBPARSERS_OPTIONS: readonly (keyof Options)[] = [
  'option_strings',
  'prog',
  'parser_class',
  'dest',
  'required',
  'help',
  'metavar',
];

/** The subcommands of a parser. `add_subparsers` returns it, and its `add_parser` adds each command. */
export class SubparsersAction extends Action {
  /** The parser for each command name and alias. */
  declare choices: Record<string, ArgumentParser>;
  /** @internal */
  readonly commands: Command[] = [];
  /** @internal The hidden aliases. They are not in `choices`, because help shows that. */
  readonly _hidden = new Set<string>();
  /** @internal The parser whose `add_subparsers` created this action. */
  owner!: ArgumentParser;
  /** @internal */
  readonly _prog_prefix: string;
  /** @internal */
  readonly _parser_class: ArgumentParserClass;

  constructor(given: ActionConstructorOptions) {
    const {
      prog,
      parser_class,
      dest = SUPPRESS,
      ...options
    } = keywords<Options>('add_subparsers', [given], SUBPARSERS_OPTIONS);
    super({ ...options, dest, nargs: PARSER, choices: Object.create(null) as object });
    this._prog_prefix = prog;
    this._parser_class = parser_class;
  }

  /** Adds a subcommand and returns its parser, to which you add the command's own arguments. */
  add_parser(name: string, options?: SubArgumentParserOptions): ArgumentParser;
  add_parser(...call: unknown[]): ArgumentParser {
    const [values, given] = splitCall(call);
    const {
      name = values[0] as string,
      aliases = [],
      hidden_aliases: hiddenAliases = [],
      deprecated = false,
      help,
      ...options
    } = given as SubArgumentParserOptions & { name?: string };
    if (typeof name !== 'string') throw new TypeError('add_parser() needs a name');
    if (!Array.isArray(hiddenAliases) || hiddenAliases.some((alias) => typeof alias !== 'string' || alias === ''))
      throw new TypeError('hidden_aliases must be an array of names');
    const taken = [name, ...aliases, ...hiddenAliases].find((word) => word in this.choices || this._hidden.has(word));
    if (taken !== undefined) throw new TypeError(`conflicting subparser${taken === name ? '' : ' alias'}: ${taken}`);

    const prog = options.prog ?? `${this._prog_prefix} ${name}`;
    const parser = new this._parser_class({ ...options, prog, color: options.color ?? this.owner.color });
    parser.debug ??= this.owner.debug;
    parser.usage_exit_code ??= this.owner.usage_exit_code;
    parser.flag_values ??= this.owner.flag_values;
    parser._origin = { parser: this.owner, name };
    const metavar = aliases.length > 0 ? `${name} (${aliases.join(', ')})` : name;
    // As in argparse, even `help: undefined` lists the command in the help.
    const row =
      'help' in Object(call.at(-1)) ? new Action({ option_strings: [], dest: name, help, metavar }) : undefined;
    if (row) parser._check_help(row);
    for (const word of [name, ...aliases]) this.choices[word] = parser;
    for (const word of hiddenAliases) this._hidden.add(word);
    this.commands.push({
      name,
      aliases: [...new Set(aliases)].filter((alias) => alias !== name),
      hiddenAliases: [...new Set(hiddenAliases)].filter((alias) => !(alias in this.choices)),
      deprecated,
      parser,
      row,
    });
    return parser;
  }
}

/** All the parsers of the program that `parser` belongs to: the top one first, and then every subcommand's. */
export function parsersOfProgram(parser: ArgumentParser): ArgumentParser[] {
  if (parser._origin) return parsersOfProgram(parser._origin.parser);
  const found = [parser];
  for (const { _actions } of found) {
    for (const action of _actions)
      if (action instanceof SubparsersAction) for (const command of action.commands) found.push(command.parser);
  }
  return found;
}

/** A parser and the parsers above it, the top one first. */
export function parsersFromTop(parser: ArgumentParser): ArgumentParser[] {
  return parser._origin ? [...parsersFromTop(parser._origin.parser), parser] : [parser];
}
