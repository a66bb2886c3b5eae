// Version 2 of argparse still answered to version 1's names, and programs written for it use them.
import { SubparsersAction } from '../classes/subparsers.js';
import { snakeCase } from '../python.js';

type Class = { readonly prototype: object };
type Methods = Record<string, (...call: unknown[]) => unknown>;

/** The names are spelt out, since deriving them would take time at every start. */
export function addFormerNames(parserClass: Class, containerClass: Class, groupClass: Class): void {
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
