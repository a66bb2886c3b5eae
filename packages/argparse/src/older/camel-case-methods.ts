// Version 2 of argparse still answered to version 1's names, and programs written for it use them.
import type { ArgumentParser } from '../classes/shapes.js';
import { SubparsersAction } from '../classes/subparsers.js';
import { snakeCase } from '../python.js';

type Class = { readonly prototype: object };
type Methods = Record<string, (...call: unknown[]) => unknown>;

let ownLineConverter: unknown;

/** The words of a line in an `@file`. Version 1's programs replaced this method under its former name. */
export function argumentsOfLine(parser: ArgumentParser, line: string): Iterable<string> {
  const isReplaced = parser.convert_arg_line_to_args !== ownLineConverter;
  if (isReplaced) return parser.convert_arg_line_to_args(line);
  return (parser as unknown as Methods)['convertArgLineToArgs']!(line) as Iterable<string>;
}

/** The names are spelt out, since deriving them would take time at every start. */
export function addCamelCaseMethods(parserClass: Class, containerClass: Class, groupClass: Class): void {
  ownLineConverter = (parserClass.prototype as Methods)['convert_arg_line_to_args'];
  forward(containerClass, [
    'setDefaults',
    'getDefault',
    'addArgument',
    'addPositional',
    'addPositionalList',
    'addOptional',
    'addFlag',
    'addList',
    'addDict',
    'addOptions',
  ]);
  forward(groupClass, ['addMutuallyExclusiveGroup']);
  forward(parserClass, [
    'registerSpec',
    'positionalDests',
    'optionalDests',
    'addArgumentGroup',
    'addMutuallyExclusiveGroup',
    'addSubparsers',
    'parseArgs',
    'parseKnownArgs',
    'parseIntermixedArgs',
    'parseKnownIntermixedArgs',
    'convertArgLineToArgs',
    'formatUsage',
    'formatHelp',
    'printUsage',
    'printHelp',
  ]);
  forward(SubparsersAction, ['addParser']);
}

function forward({ prototype }: Class, names: readonly string[]): void {
  for (const name of names) {
    // Looked up at each call, so that a subclass's override is used.
    const value = function (this: Methods, ...call: unknown[]): unknown {
      return this[snakeCase(name)]!(...call);
    };
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}
