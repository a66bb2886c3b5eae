// Matches the command line of a command that has a default subcommand, which gets the line when none is named.
import { DefinitionError } from '../errors/classes.js';
import { hasPrefix } from '../model/names.js';
import type { CommandModel, SubcommandModel } from '../model/records.js';
import { loadSubcommand } from '../model/tree.js';
import type { Steps } from '../steps.js';
import type { Match, Matching } from './events.js';
import { matchWords } from './match.js';

export function defaultCommandOf(command: CommandModel): SubcommandModel | undefined {
  const name = command.choice?.options.default as string | undefined;
  if (name === undefined) return undefined;
  const subcommand = command.subcommandsByName.get(name);
  if (!subcommand) throw new DefinitionError(`the default command '${name}' is not a command of ${command.prog}`);
  return subcommand;
}

/**
 * Matches as `matchWords` does, but never takes a flag of the default command for an abbreviation of one of its
 * parent's. The default command is built only if some word could be such a flag.
 */
export function* matchLine(command: CommandModel, words: readonly string[], atCommand = false): Steps<Matching> {
  const matching = matchWords(command, words, { atCommand });
  const fallback = defaultCommandOf(command);
  if (!fallback) return matching;
  const own = words.slice(0, (matching.events.at(-1) as Match).positions[0]).map((word) => word.split('=', 1)[0]!);
  const isUnsure = (name: string): boolean =>
    name.length > 2 && hasPrefix(name, command.prefixChars) && !command.flags.has(name);
  if (!own.some(isUnsure)) return matching;
  const { flags } = yield* loadSubcommand(command, fallback);
  const first = own.findIndex((name) => isUnsure(name) && flags.has(name));
  return first < 0 ? matching : matchWords(command, words, { tailAt: first, atCommand });
}
