// Checks at run time what the types check at compile time, since JavaScript callers get no compile errors: that names
// are strings, and that an options object has only the options that apply.
import { DefinitionError } from '../errors/classes.js';
import { suggest } from '../errors/suggest.js';
import type { HelpStyle } from '../model/help.js';
import type {
  CommandDefaults,
  CommandOptions,
  ExclusiveGroupOptions,
  GroupOptions,
  ParserOptions,
  SubcommandOptions,
  SubparsersOptions,
} from '../model/options.js';
import { isWords } from '../model/plain-data.js';
import { lookUp, OPTION_ADVICE, SYNONYMS } from './equivalents.js';

/** The names of a type's options, as keys. With `satisfies`, the compiler finds a name that is missing or misspelt. */
export type Names<Options> = Record<keyof Options, 1>;

/** Throws a `DefinitionError` if `options` has an option that does not apply. `where` names the call. */
export type OptionsCheck = (options: object, where: string) => void;

/** Makes a check that allows only the options in `groups`. An option that is `undefined` counts as absent. */
export function allowOnly(...groups: readonly object[]): OptionsCheck {
  return (options, where) => {
    for (const name in options) {
      if (groups.some((group) => Object.hasOwn(group, name))) continue;
      if ((options as Record<string, unknown>)[name] === undefined) continue;
      const advice = adviceOn(name, groups.flatMap(Object.keys));
      throw new DefinitionError(`option '${name}' does not apply to ${where}${advice ? `; ${advice}` : ''}`);
    }
  };
}

/**
 * What to write instead of an unknown option: our equivalent of another parser's, or the option that is one typo away.
 */
function adviceOn(name: string, allowed: readonly string[]): string | undefined {
  const isArgument = allowed.includes('postProcess');
  const advice = isArgument ? lookUp(OPTION_ADVICE, name) : undefined;
  if (advice) return advice;
  const synonym = lookUp(SYNONYMS, name);
  const meant = synonym && allowed.includes(synonym) ? synonym : suggest(name, allowed);
  return meant && `did you mean '${meant}'?`;
}

const SHARED = {
  epilog: 1,
  version: 1,
  prefixChars: 1,
  fromfilePrefixChars: 1,
  splitArgumentFile: 1,
  allowAbbrev: 1,
  strictAbbrev: 1,
  addHelp: 1,
  conflictHandler: 1,
  intermixed: 1,
  suggestOnError: 1,
  argparseErrors: 1,
  helpStyle: 1,
  helpOnEmpty: 1,
  flagValues: 1,
  usageExitCode: 1,
} satisfies Names<CommandDefaults>;
const COMMAND = { prog: 1, usage: 1, description: 1, examples: 1, commandDefaults: 1 } satisfies Names<
  Omit<CommandOptions, keyof CommandDefaults>
>;
const PARSER = { parents: 1, exitOnError: 1, handleSignals: 1, io: 1 } satisfies Names<
  Omit<ParserOptions, keyof CommandOptions>
>;
const SUBCOMMAND = {
  parents: 1,
  help: 1,
  aliases: 1,
  hiddenAliases: 1,
  group: 1,
  hidden: 1,
  deprecated: 1,
} satisfies Names<Omit<SubcommandOptions, keyof CommandOptions>>;
const SUBPARSERS = {
  dest: 1,
  required: 1,
  default: 1,
  title: 1,
  description: 1,
  help: 1,
  metavar: 1,
  hidden: 1,
  onMatch: 1,
} satisfies Names<SubparsersOptions>;
const HELP_STYLE = {
  text: 1,
  showDefaults: 1,
  width: 1,
  color: 1,
  theme: 1,
  compact: 1,
  usagePrefix: 1,
  indent: 1,
  maxHelpColumn: 1,
  measure: 1,
} satisfies Names<HelpStyle>;

export const checkCommandDefaults = allowOnly(SHARED);
export const checkParserOptions = allowOnly(SHARED, COMMAND, PARSER);
export const checkSubcommandOptions = allowOnly(SHARED, COMMAND, SUBCOMMAND);
export const checkSubparsersOptions = allowOnly(SUBPARSERS);
export const checkGroupOptions = allowOnly({ title: 1, description: 1 } satisfies Names<GroupOptions>);
export const checkExclusiveGroupOptions = allowOnly({ required: 1 } satisfies Names<ExclusiveGroupOptions>);
export const checkHelpStyle = allowOnly(HELP_STYLE);

/** Throws unless `names` is an array of strings, none of them empty. */
export function checkNames(names: unknown, where: string): asserts names is readonly string[] {
  if (!isWords(names) || names.includes('')) throw new DefinitionError(`${where} must be an array of names`);
}

/** Throws unless `name` is a string that is not empty. */
export function checkName(name: unknown, where: string): asserts name is string {
  if (typeof name !== 'string' || name === '') {
    throw new DefinitionError(`${where}: a name must be a string that is not empty, and options come last`);
  }
}
