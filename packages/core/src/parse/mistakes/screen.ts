// On a line with a mistake, any word may be a secret that has gone astray. So in a program that has one, a usage error
// repeats only the program's own names, and what looks like a misspelling of them.
import { suggest } from '../../errors/suggest.js';
import type { Problem } from '../../model/problem.js';
import type { CommandModel } from '../../model/records.js';
import { enterIfReady } from '../../model/tree.js';
import type { Steps } from '../../steps.js';
import { HIDDEN } from '../../text/passwords.js';
import type { Progress } from './progress.js';
import { hideAll, SHORTEST_TO_SEARCH, withTypedWords } from './secrets.js';

/** Builders may add commands without end. */
const MOST_COMMANDS = 5000;

/** `argv` is the line before any `@file` in it was read. */
export function* screened(state: Progress, problem: Problem, argv: readonly string[]): Steps<Problem> {
  const { code, text = '', reason, hint, origin } = problem;
  const isSetting = origin !== undefined && code !== 'missing-value';
  const names = !isSetting && (text || reason || hint) ? yield* namesBesideSecrets(state) : undefined;
  if (!names) return problem;

  const show = (word: string): string => {
    const name = word.split('=', 1)[0]!;
    return isName(name, names) ? name + (name === word ? '' : `=${HIDDEN}`) : HIDDEN;
  };
  const words = [text, ...argv, ...[...state.lines.values()].flatMap((line) => line.words)];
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
  const details = problem.details && {
    ...problem.details,
    cause: undefined,
    ...(problem.details.reason && { reason: said }),
  };
  return withTypedWords({ ...problem, reason: said, origin: origin && hide(origin), cause: undefined, details }, show);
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

/** All the program's flags and commands, unless it has no secret. A command that cannot be built may have one. */
function* namesBesideSecrets({ root, context }: Progress): Steps<Set<string> | undefined> {
  const names = new Set(['--']);
  const commands: CommandModel[] = [root];
  let hasSecret = false;
  for (const command of commands) {
    hasSecret ||= command.arguments.some(({ secret }) => secret);
    for (const name of [...command.flags.keys(), ...command.subcommandsByName.keys()]) names.add(name);
    for (const subcommand of command.subcommands) {
      try {
        const built =
          commands.length < MOST_COMMANDS ? yield* enterIfReady(command, subcommand, context.async) : undefined;
        if (built) commands.push(built);
        else hasSecret = true;
      } catch {
        hasSecret = true;
      }
    }
  }
  return hasSecret ? names : undefined;
}
