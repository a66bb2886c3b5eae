// On a line with a mistake, any word may be a secret that has gone astray. So in a program that has one, a usage error
// repeats only the program's own names, and what looks like a misspelling of them.
import { suggest } from '../../errors/suggest.js';
import { hasPrefix } from '../../model/names.js';
import type { ErrorInfo } from '../../model/error-info.js';
import type { CommandModel } from '../../model/records.js';
import { tryLoadSubcommand } from '../../model/tree.js';
import type { Steps } from '../../steps.js';
import { HIDDEN } from '../../text/passwords.js';
import type { ErrorContext } from './context.js';
import { hideAll, SHORTEST_TO_SEARCH, withTypedWords } from './redact.js';

/** Builders may add commands without end. */
const MOST_COMMANDS = 5000;

/** `argv` is the line before any `@file` in it was read. */
export function* screened(
  state: ErrorContext,
  info: ErrorInfo<string>,
  argv: readonly string[],
): Steps<ErrorInfo<string>> {
  const { code, text = '', reason, hint, origin } = info;
  const isSetting = origin !== undefined && code !== 'missing-value';
  if (isSetting || !(text || reason || hint)) return info;
  const words = [text, ...argv, ...[...state.matches.values()].flatMap((line) => line.words)];
  const names = yield* namesBesideSecrets(state, words);
  if (!names) return info;

  const show = (word: string): string => {
    const name = word.split('=', 1)[0]!;
    return isName(name, names) ? name + (name === word ? '' : `=${HIDDEN}`) : HIDDEN;
  };
  const hide = (prose: string): string => {
    const parts = words.flatMap((word) => [word, ...word.split(/[=\s]/)]).filter((part) => prose.includes(part));
    return hideAll(
      prose,
      [...new Set(parts)].filter((part) => !isName(part, names)),
    );
  };
  // A converter may repeat any part of the text, in any letter case.
  const said =
    reason &&
    (code !== 'invalid-value' ? hide(reason) : sharesPart(reason, text) ? undefined : hideAll(reason, [text]));
  const details = info.details && {
    ...info.details,
    cause: undefined,
    ...(info.details.reason && { reason: said }),
  };
  return withTypedWords({ ...info, reason: said, origin: origin && hide(origin), cause: undefined, details }, show);
}

function isName(word: string, names: ReadonlySet<string>): boolean {
  if (names.has(word)) return true;
  const meant = word.length < SHORTEST_TO_SEARCH ? undefined : suggest(word, names);
  // What goes on after a name may be its value.
  return meant !== undefined && word.length <= meant.length + 1 && !word.startsWith(meant);
}

function sharesPart(reason: string, text: string): boolean {
  const [said, typed] = [reason.toLowerCase().slice(0, 2000), text.toLowerCase()];
  for (let at = 0; at + SHORTEST_TO_SEARCH <= said.length; at++)
    if (typed.includes(said.slice(at, at + SHORTEST_TO_SEARCH))) return true;
  return false;
}

/** All the program's flags and commands, unless it has no secret. */
function* namesBesideSecrets(
  { root, context }: ErrorContext,
  words: readonly string[],
): Steps<Set<string> | undefined> {
  const names = new Set(['--']);
  const commands: CommandModel[] = [root];
  const unbuilt: string[] = [];
  for (const command of commands) {
    for (const name of [...command.flags.keys(), ...command.subcommandsByName.keys()]) names.add(name);
    for (const subcommand of command.subcommands) {
      let built: CommandModel | undefined;
      try {
        if (commands.length < MOST_COMMANDS) built = yield* tryLoadSubcommand(command, subcommand, context.async);
      } catch {
        // The user's mistake is the one to report.
      }
      if (built) commands.push(built);
      else unbuilt.push(subcommand.name, ...subcommand.aliases);
    }
  }
  // A command that cannot be built may have a secret, which only its name or a flag of its own could have brought here.
  const isUnknownFlag = (word: string): boolean =>
    /^.\D/.test(word) && hasPrefix(word, root.prefixChars) && !names.has(word.split('=', 1)[0]!);
  const mayHave = unbuilt.length > 0 && words.some((word) => unbuilt.includes(word) || isUnknownFlag(word));
  return mayHave || commands.some((command) => command.arguments.some(({ secret }) => secret)) ? names : undefined;
}
