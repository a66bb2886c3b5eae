// Builds what `describe()` returns: the whole tree of commands as plain data, for docs and other tools.
import { callWaterfall } from '../hooks/driver.js';
import { defaultCommandOf } from '../match/default-command.js';
import type { HookContext } from '../model/context.js';
import type { Argument, Subcommand } from '../model/definitions.js';
import type { ArgumentDescription, CommandDescription } from '../model/description.js';
import { valuesLabel } from '../model/labels.js';
import { helpCommandFor } from '../model/predicates.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { formatValue } from '../model/spec.js';
import { loadSubcommand } from '../model/tree.js';
import { runMaybeAsync, type Steps } from '../steps.js';
import { hidePasswordOfUrl } from '../text/passwords.js';
import { toEnglish } from '../text/template.js';
import { defaultText } from './default-text.js';
import { dedentHelp, entryOf, type Notes, notesOf, usageOf } from './document.js';
import { negativesLast, termOf } from './layout.js';
import { documentWithHiddenDefault } from './hidden-default.js';
import { NO_COLOR } from './style.js';
import { type ShouldElide, usageOnOneLine } from './usage.js';

const MAX_LABEL_LENGTH = 60;

/** A fixed limit stands in for the terminal's width, so that the description is the same everywhere. */
const shouldElide: ShouldElide = (argument) => (valuesLabel(argument)?.length ?? 0) > MAX_LABEL_LENGTH;

const leaveInEnglish: HookContext['translate'] = (text, values) => toEnglish({ text, values });

/** Describes a program and every command below it. `contextAt` makes a new context for the hooks of each command. */
export async function describeTree(
  root: CommandModel,
  contextAt: (command: CommandModel) => HookContext,
): Promise<CommandDescription> {
  // JSON drops the fields that are `undefined`, and leaves nothing shared with the definitions.
  return JSON.parse(
    JSON.stringify(await runMaybeAsync(describeCommand(root, undefined, contextAt))),
  ) as CommandDescription;
}

/** Describes one command and those below it. `subcommand` is its entry in its parent's list, if it has a parent. */
function* describeCommand(
  command: CommandModel,
  subcommand: Subcommand | undefined,
  contextAt: (command: CommandModel) => HookContext,
): Steps<CommandDescription> {
  const commands: CommandDescription[] = [];
  for (const child of command.subcommands) {
    commands.push(yield* describeCommand(yield* loadSubcommand(command, child), child, contextAt));
  }
  // The description is English in every language, even where a hook translates a text of its own.
  const context = Object.assign(contextAt(command), { translate: leaveInEnglish });
  const notes = yield* notesOf(command.arguments, command, context);
  const owner = helpCommandFor(command);
  const usage =
    owner === command
      ? usageOf(command, shouldElide)
      : documentWithHiddenDefault(owner, command, notes, shouldElide).usage;
  const names = (list: readonly Argument[]): string[] => list.map(({ name }) => name);
  const description: CommandDescription = {
    name: subcommand?.name ?? command.prog,
    path: command.path,
    prog: command.prog,
    usage: usage === false ? undefined : usageOnOneLine(command.prog, usage),
    aliases: subcommand?.aliases ?? [],
    help: dedentHelp(command, subcommand?.help),
    group: subcommand?.group ?? command.parent?.choice?.section?.title,
    isDefault: !!command.parent && subcommand === defaultCommandOf(command.parent),
    description: dedentHelp(command, command.description),
    epilog: dedentHelp(command, command.options.epilog),
    version: dedentHelp(command, command.options.version),
    examples: (command.options.examples ?? []).map((example) => ({
      command: example.command,
      help: dedentHelp(command, example.help),
    })),
    hidden: subcommand ? subcommand.hidden || command.parent!.choice!.hidden : false,
    deprecated: subcommand?.deprecated ?? false,
    plugin: command.plugin,
    arguments: command.arguments.map((argument) => describeArgument(argument, notes)),
    groups: command.sections.map((section) => ({
      title: section.title,
      description: dedentHelp(command, section.description),
      arguments: names(command.arguments.filter((argument) => argument.section === section)),
    })),
    exclusiveGroups: command.exclusiveGroups.map((group) => ({
      required: group.required,
      arguments: names(group.arguments),
    })),
    commands,
  };
  return yield* callWaterfall(command.plugins, 'describe', [description, context]);
}

function describeArgument(argument: ArgumentModel, notes: Notes): ArgumentDescription {
  const {
    name,
    negativeFlags,
    dest,
    action,
    nargs,
    spec,
    choices,
    required,
    global,
    hidden,
    secret,
    deprecated,
    plugin,
  } = argument;
  const entry = entryOf(argument.command, argument, notes, shouldElide(argument));
  return {
    name,
    flags: negativesLast(entry),
    negativeFlags,
    term: termOf(entry, NO_COLOR),
    dest,
    action: typeof action === 'function' ? 'custom' : action,
    nargs,
    type: nargs === 0 || action === 'command' ? undefined : spec.name,
    help: entry.help,
    default: defaultText(argument.command, argument) || undefined,
    choices: secret ? undefined : choices?.map((choice) => hidePasswordOfUrl(formatValue(spec, choice))),
    required,
    global,
    hidden,
    secret,
    deprecated,
    notes: (notes.get(argument) ?? []).map(({ label, text, textMessage }) =>
      textMessage ? { label, text, textMessage } : { label, text },
    ),
    plugin,
  };
}
