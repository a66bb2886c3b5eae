// `set_defaults` for arguments that are not the parser's own actions: plugins' options, and global ones from above.
import type { Command } from '@spargear/core';
import { SUPPRESS } from '../classes/constants.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { CoreAction } from '../define/extensions.js';
import { coreAcceptsDefault } from '../define/trial.js';
import { type Keywords, snakeCase } from '../python.js';

/** Those that the core has to know, by its keys. `command` is the core's side of `parser`. */
export function sharedDefaults(parser: ArgumentParser, command: Command): Keywords {
  const { _defaults } = parser;
  const shared = globalDefaultsOf(parser).map((key) => [key, _defaults[key]]);
  for (let at: Command | undefined = command; at; at = at.parent) {
    for (const { plugin, dest } of at.arguments)
      if (plugin && dest && snakeCase(dest) in _defaults) shared.push([dest, _defaults[snakeCase(dest)]]);
  }
  return Object.fromEntries(shared) as Keywords;
}

/** The keys of the global options that a command has a default for. Unlike its other defaults, these yield to a value. */
export function globalDefaultsOf({ _origin, _defaults, _actions }: ArgumentParser): string[] {
  return Object.keys(_defaults).filter(
    (key) => !_actions.some(({ dest }) => dest === key) && hasGlobal(_origin?.parser, key, _defaults[key]),
  );
}

function hasGlobal(parser: ArgumentParser | undefined, key: string, defaultValue: unknown): boolean {
  if (!parser || defaultValue === undefined || defaultValue === SUPPRESS) return false;
  const owner = parser._actions.find((action) => action.dest === key && action.coreOptions?.['global']);
  return owner instanceof CoreAction
    ? coreAcceptsDefault(owner.adder, defaultValue)
    : hasGlobal(parser._origin?.parser, key, defaultValue);
}
