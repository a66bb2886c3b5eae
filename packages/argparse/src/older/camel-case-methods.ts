// The camelCase method names of argparse 1.x, such as `addArgument`. Version 2 still accepted them, so many programs
// use them. Each forwards to the snake_case method.
import type { ArgumentParser } from '../classes/shapes.js';
import { SubparsersAction } from '../classes/subparsers.js';
import { snakeCase } from '../python.js';

type Class = { readonly prototype: object };
type Methods = Record<string, (...call: unknown[]) => unknown>;

/** The original `convert_arg_line_to_args`, to tell whether a program has overridden it. */
let ownLineConverter: unknown;

/** Splits a line of an `@file` into arguments. The program may have overridden the method under either of its names. */
export function argumentsOfLine(parser: ArgumentParser, line: string): Iterable<string> {
  const isReplaced = parser.convert_arg_line_to_args !== ownLineConverter;
  if (isReplaced) return parser.convert_arg_line_to_args(line);
  return (parser as unknown as Methods)['convertArgLineToArgs']!(line) as Iterable<string>;
}

/** Adds the camelCase names to the classes. They are listed here because deriving them would slow every start. */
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
    // The method is looked up at each call, so that a subclass's override is used.
    const value = function (this: Methods, ...call: unknown[]): unknown {
      return this[snakeCase(name)]!(...call);
    };
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}
