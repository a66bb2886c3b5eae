// Chooses the error that a failed parse reports. A parse stops at the first thing that it cannot use, which is often only
// a consequence: after `--exlude tmp`, a positional rejects `tmp`. So this looks at the whole command line, and reports an
// unknown option before anything else.
import { ArgumentError } from '../errors/classes.js';
import { callAll } from '../hooks/driver.js';
import { defaultCommandOf } from '../match/default-command.js';
import type { UnknownOption } from '../match/events.js';
import type { ErrorInfo } from '../model/error-info.js';
import type { CommandModel } from '../model/records.js';
import { loadSubcommand } from '../model/tree.js';
import type { Steps } from '../steps.js';
import type { CommandMatch, ErrorContext } from './errors/context.js';
import { createError, sourceOfError } from './errors/create.js';
import { secretsOnCommandLine } from './errors/redact.js';
import { hintForUnknown, lackingValueBefore, nameOfUnknown } from './errors/unknown-option.js';
import { orUndefined, scanCommandLine } from './lookahead.js';
import type { ParseState } from './state.js';

/** Gives what to throw in the place of `thrown`. With `allowExtras`, an unknown option is not an error. */
export function* diagnose(state: ParseState, thrown: unknown, allowExtras: boolean): Steps<unknown> {
  if (!(thrown instanceof ArgumentError)) return thrown;
  const { root, innermost, context, droppedLines, secrets } = state;
  const matches = yield* scanCommandLine(state, context.async);
  state.noteSecrets(secretsOnCommandLine(matches));
  const source = sourceOfError(thrown);
  const at = (current: CommandModel): ErrorContext => ({
    root,
    innermost,
    current,
    matches,
    context,
    droppedLines,
    secrets,
  });

  const reportsUnknown =
    !root.options.argparseErrors && (!allowExtras || source?.info.code === 'unrecognized-arguments');
  for (const [command, match] of reportsUnknown ? matches : []) {
    const option = firstUnknown(at(command), match, allowExtras && !command.plugin);
    if (!option) continue;
    state.current = command;
    yield* addMentionedCommands(state, command, matches);
    const extras = [...matches.values()].flatMap(({ extras }) => extras);
    const candidates = extras.includes(option.word) ? extras : [option.word, ...extras];
    const flag = nameOfUnknown(at(command), option);
    const info: ErrorInfo = { code: 'unrecognized-arguments', flag, text: option.word, candidates };
    return createError({ ...at(command), commandNames: yield* commandNames(state, command, info) }, info);
  }
  if (!source) return thrown;
  const { command, info } = source;
  const error = createError({ ...at(command), commandNames: yield* commandNames(state, command, info) }, info);
  // Keep the first error where nothing was learnt, since a plugin may have caught it and added to it.
  const typedIn = ({ text, candidates, hint }: ArgumentError): string => JSON.stringify([text, candidates, hint]);
  return error.message === source.message && typedIn(error) === typedIn(thrown) ? thrown : error;
}

/** Gives a command's first unknown option. One that stands where an option's value is due may be that value instead. */
function firstUnknown(
  state: ErrorContext,
  { unknown, longDash, events }: CommandMatch,
  allowExtras: boolean,
): UnknownOption | undefined {
  const lackingBefore = lackingValueBefore(events);
  const mayBeValue = (option: UnknownOption): boolean => {
    const lacking = lackingBefore.get(option.word)?.argument;
    if (!lacking) return false;
    return lacking.secret || !(option.word.includes('=') || hintForUnknown(state, nameOfUnknown(state, option)));
  };
  const first = allowExtras && longDash ? undefined : unknown.find((option) => !mayBeValue(option));
  return first && longDash && longDash.at < first.at ? longDash : (first ?? longDash);
}

/**
 * Adds the commands that are named among the words of a default command, or of a plugin's such as `help`. The unknown
 * option may be theirs, and its value their secret.
 */
function* addMentionedCommands(
  state: ParseState,
  command: CommandModel,
  matches: Map<CommandModel, CommandMatch>,
): Steps<void> {
  if (!command.plugin && !isDefaultCommand(command)) return;
  let parent: CommandModel | undefined = command.parent;
  for (const word of matches.get(command)!.words) {
    const subcommand = parent?.subcommandsByName.get(word);
    if (!subcommand) continue;
    parent = yield* orUndefined(loadSubcommand(parent!, subcommand), state.context.async);
    if (parent && !matches.has(parent))
      matches.set(parent, { words: [], offset: 0, events: [], extras: [], unknown: [], longDash: undefined });
  }
}

function isDefaultCommand({ parent, path }: CommandModel): boolean {
  return !!parent && defaultCommandOf(parent)?.name === path.at(-1);
}

/** Asks plugins for the names that they accept where the user may have misspelt a command. */
function* commandNames(state: ParseState, command: CommandModel, { argument, code }: ErrorInfo): Steps<string[]> {
  const isUnknownCommand = code === 'invalid-choice' && argument?.action === 'command';
  // A misspelt name goes to the default command, if there is one.
  if (!isUnknownCommand && !isDefaultCommand(command)) return [];
  const owner = isUnknownCommand ? command : command.parent!;
  if (!owner.suggestOnError) return [];
  return (yield* callAll(owner.plugins, 'commandNames', owner, state.contextAt(owner))).flat();
}
