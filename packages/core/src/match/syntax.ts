// Describes a command's flags to the lexer (tokens.ts), and reads clusters of short flags.
import type { Nargs } from '../model/nargs.js';
import { isNegative, isShown } from '../model/predicates.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import type { FlagCandidate, Syntax } from './tokens.js';

export function syntaxOf(command: CommandModel): Syntax {
  const { prefixChars, flags, options } = command;
  return {
    prefixChars,
    flags,
    canShorten: (flag) => (options.allowAbbrev ?? true) && !flags.get(flag)!.unlisted.has(flag),
    meanTheSame(first, second) {
      const argument = flags.get(first)!;
      return (
        !options.strictAbbrev &&
        argument === flags.get(second) &&
        isNegative(argument, first) === isNegative(argument, second)
      );
    },
    rank(flag) {
      const argument = flags.get(flag)!;
      if (argument.options.yieldAbbrev === 'always') return 3;
      if (!(argument.options.yieldAbbrev ?? (argument.plugin !== undefined || !isShown(command, argument, flag))))
        return 0;
      // Adding a plugin with a `--no-input` must not take `--no-in` from the program's `--no-index`.
      return argument.plugin === undefined && argument.negativeFlags.includes(flag) ? 1 : 2;
    },
    claimsNextWord(candidate) {
      const { flag, rest } = candidate.rest && !candidate.equals ? lastOfCluster(command, candidate) : candidate;
      const argument = flags.get(flag);
      return rest === undefined && !!argument?.options.allowDash && nargsOfFlag(argument, flag) === undefined;
    },
  };
}

/** Gives how many values follow this flag of an argument. A `--no-…` form takes none. */
export function nargsOfFlag(argument: ArgumentModel, flag: string): Nargs | undefined {
  return isNegative(argument, flag) ? 0 : argument.nargs;
}

/** Gives the next option in a word such as `-xvf`, if this candidate is a short flag that takes no value. */
export function nextInCluster(
  { flags, prefixChars }: CommandModel,
  { flag, rest, equals }: FlagCandidate,
): FlagCandidate | undefined {
  if (!rest || equals || flags.get(flag)?.nargs !== 0) return undefined;
  if (prefixChars.includes(flag[1]!) || prefixChars.includes(rest[0]!)) return undefined;
  const isAssigned = rest[1] === '=';
  return {
    flag: flag[0]! + rest[0]!,
    equals: isAssigned,
    rest: rest.length > 1 ? rest.slice(isAssigned ? 2 : 1) : undefined,
  };
}

function lastOfCluster(command: CommandModel, candidate: FlagCandidate): FlagCandidate {
  for (let next; (next = nextInCluster(command, candidate));) candidate = next;
  return candidate;
}

/** Whether a word that looks like an option is wholly made of the command's flags. */
export function isOwnOption(command: CommandModel, candidates: readonly FlagCandidate[] | undefined): boolean {
  return candidates?.some((candidate) => command.flags.has(lastOfCluster(command, candidate).flag)) ?? false;
}
