// JavaScript callers get no compile errors, so what the types rule out is checked here as well.
import { DefinitionError } from '../errors/classes.js';
import { suggest } from '../errors/suggest.js';
import { isWords } from '../model/plain-data.js';

/** Returns a check that refuses any option but the space-separated `names`. */
export function allowOnly(names: string): (options: object, where: string) => void {
  let allowed: Set<string> | undefined;
  return (options, where) => {
    for (const name in options) {
      allowed ??= new Set(names.split(' '));
      if (allowed.has(name) || (options as Record<string, unknown>)[name] === undefined) continue;
      const meant = suggest(name, allowed);
      throw new DefinitionError(
        `option '${name}' does not apply to ${where}${meant ? `; did you mean '${meant}'?` : ''}`,
      );
    }
  };
}

const SHARED =
  'epilog version prefixChars fromfilePrefixChars splitArgumentFile allowAbbrev strictAbbrev addHelp conflictHandler intermixed ' +
  'suggestOnError argparseErrors helpStyle helpOnEmpty flagValues usageExitCode';
const COMMAND = `${SHARED} prog usage description examples parents commandDefaults`;

export const checkCommandDefaults = allowOnly(SHARED);
export const checkParserOptions = allowOnly(`${COMMAND} exitOnError handleSignals io`);
export const checkSubcommandOptions = allowOnly(`${COMMAND} help aliases hiddenAliases group hidden deprecated`);
export const checkSubparsersOptions = allowOnly('dest required default title description help metavar hidden onMatch');
export const checkGroupOptions = allowOnly('title description');
export const checkExclusiveGroupOptions = allowOnly('required');
export const checkHelpStyle = allowOnly(
  'text showDefaults width color compact usagePrefix indent maxHelpColumn measure theme',
);

export function checkNames(names: unknown, where: string): asserts names is readonly string[] {
  if (!isWords(names) || names.includes('')) throw new DefinitionError(`${where} must be an array of names`);
}

export function checkName(name: unknown, where: string): asserts name is string {
  if (typeof name !== 'string' || name === '') {
    throw new DefinitionError(`${where}: a name must be a string that is not empty, and options come last`);
  }
}
