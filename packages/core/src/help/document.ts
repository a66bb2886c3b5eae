// Builds a command's help document: the sections and entries, in English, that `formatHelp` hooks get before layout.
import { callAll } from '../hooks/driver.js';
import { defaultCommandOf } from '../match/default-command.js';
import { MESSAGES } from '../messages.js';
import type { HookContext } from '../model/context.js';
import type { Argument } from '../model/definitions.js';
import type { Note } from '../model/description.js';
import type { HelpDocument, HelpEntry, HelpSection } from '../model/help.js';
import { metavarsOf, progOfSubcommand, valuesLabel } from '../model/labels.js';
import { helpFlagOf, inheritedOptions, isCompact, isShown, implicitSubcommandArg } from '../model/predicates.js';
import type { ArgumentModel, CommandModel, SubcommandModel } from '../model/records.js';
import { formatValue } from '../model/spec.js';
import type { Steps } from '../steps.js';
import { hidePasswordOfUrl } from '../text/passwords.js';
import { type Message, toEnglish } from '../text/template.js';
import { dedent } from '../text/wrap.js';
import { defaultText } from './default-text.js';
import type { RenderOptions } from './style.js';
import { type ShouldElide, usageTerms } from './usage.js';

/** The plugins' notes on each argument, such as the name of its environment variable. */
export type Notes = ReadonlyMap<Argument, readonly Note[]>;

/** Asks the `argumentNotes` hooks of a command about each argument in `list`. */
export function* notesOf(list: readonly Argument[], { plugins }: CommandModel, context: HookContext): Steps<Notes> {
  const notes = new Map<Argument, Note[]>();
  for (const argument of list)
    notes.set(argument, (yield* callAll(plugins, 'argumentNotes', argument, context)).flat());
  return notes;
}

/** Removes the indent that a template literal has in the source code, unless `helpStyle.text` says to keep it. */
export function dedentHelp<Text extends string | false | undefined>(command: CommandModel, text: Text): string | Text {
  return text && (command.helpStyle.text ?? 'smart') === 'smart' ? dedent(text) : text;
}

/** Returns the arguments that a command's help shows: its own, and then the global options that it inherits. */
export function shownArguments(command: CommandModel): ArgumentModel[] {
  return [command.arguments, inheritedOptions(command)]
    .flatMap((list) => list.toSorted(pluginOptionsLast))
    .filter(({ hidden }) => !hidden);
}

/** Sorts the options that plugins add after the program's own, whatever the order of `use`. */
export function pluginOptionsLast(a: Argument | undefined, b: Argument | undefined): number {
  const rank = (argument?: Argument): number => Number(argument?.plugin !== undefined && argument.flags.length > 0);
  return rank(a) - rank(b);
}

/** Returns the test for whether an argument's choices or commands are too wide for one line of the usage. */
export function elisionFor(command: CommandModel, { width, measure, usagePrefix }: RenderOptions): ShouldElide {
  const room = width - Math.min(measure(`${usagePrefix}${command.prog} `), width / 2);
  const compact = isCompact(command);
  const listsWords = ({ choices, keySpec, action }: ArgumentModel): boolean =>
    !!(choices ?? keySpec) || action === 'command';
  return (argument) =>
    compact && listsWords(argument) && measure(`[${argument.flags[0] ?? ''} ${valuesLabel(argument)}]`) > room;
}

/** Returns the command's own `usage`, or else the terms generated from its arguments. */
export function usageOf(command: CommandModel, shouldElide: ShouldElide): HelpDocument['usage'] {
  return dedentHelp(command, command.options.usage) ?? usageTerms(command, shownArguments(command), shouldElide);
}

/** Builds the help document of one command. Sections may be empty; the layout leaves those out. */
export function documentOf(command: CommandModel, notes: Notes, shouldElide: ShouldElide): HelpDocument {
  const compact = isCompact(command);
  const shown = shownArguments(command).filter(({ action }) => !compact || action !== 'command');
  const own = shown.filter((argument) => argument.command === command);
  const entries = (list: ArgumentModel[]): HelpEntry[] =>
    list.map((argument) => entryOf(command, argument, notes, shouldElide(argument)));
  const listsCommands = compact || implicitSubcommandArg(command) !== undefined;
  const sections = command.sections.filter((section) => !listsCommands || section !== command.choice?.section);
  const examples = (command.options.examples ?? []).map((example) => ({
    label: example.command,
    help: dedentHelp(command, example.help),
    alone: true,
  }));
  return {
    prog: command.prog,
    usage: usageOf(command, shouldElide),
    description: dedentHelp(command, command.description),
    sections: [
      {
        title: MESSAGES.positionalsTitle,
        entries: entries(own.filter(({ section, flags }) => !section && !flags.length)),
      },
      ...(listsCommands ? commandSections(command) : []),
      { title: MESSAGES.optionsTitle, entries: entries(own.filter(({ section, flags }) => !section && flags.length)) },
      ...sections.map((section) => ({
        title: section.title,
        description: dedentHelp(command, section.description),
        entries: entries(own.filter((argument) => argument.section === section)),
      })),
      {
        title: MESSAGES.globalOptionsTitle,
        entries: entries(shown.filter((argument) => argument.command !== command)),
      },
      ...(examples.length > 0 ? [{ title: MESSAGES.examplesTitle, entries: examples }] : []),
    ],
    epilog: dedentHelp(command, command.options.epilog),
  };
}

/** Builds the row of one argument. With `elide`, its choices move from the label into a note. */
export function entryOf(command: CommandModel, argument: ArgumentModel, notes: Notes, elide: boolean): HelpEntry {
  const { action, choices, spec, options, secret } = argument;
  const defaultValue = (command.helpStyle.showDefaults ?? true) ? defaultText(command, argument) : '';
  const elidedChoices = elide && !secret && options.metavar === undefined ? choices : undefined;
  const choiceList = elidedChoices?.map((choice) => hidePasswordOfUrl(formatValue(spec, choice))).join(', ');
  const flags = [...argument.flags, ...argument.negativeFlags];
  const label = flags.length > 0 ? valuesLabel(argument, elide) : metavarsOf(argument, elide).join(' ');
  const isRepeatable = flags.length > 0 && isCompact(command) && ACCUMULATING_ACTIONS.includes(action);
  const subcommands =
    action === 'command' ? command.subcommands.filter(({ hidden, help }) => !hidden && help !== undefined) : [];
  const shown = flags.filter(
    (flag) => (argument.hidden || isShown(command, argument, flag)) && command.flags.get(flag) === argument,
  );
  const negatives = shown.filter((flag) => argument.negativeFlags.includes(flag));
  return {
    // A hook may print the label after the last flag, so that must be one that takes a value.
    flags: label === undefined ? shown : [...new Set([...negatives, ...shown])],
    label,
    attached: options.requireEquals,
    repeatable: isRepeatable && label === undefined ? true : undefined,
    help: dedentHelp(command, argument.help),
    notes: [
      // `--tag TAG...` means several values after one flag, so an option that takes just one gets a note instead.
      ...(isRepeatable && label !== undefined && !label.includes('...') ? [MESSAGES.repeatableNote] : []),
      ...(choiceList === undefined ? [] : [`${MESSAGES.choicesLabel}: ${choiceList}`]),
      ...(defaultValue ? [`${MESSAGES.defaultLabel}: ${defaultValue}`] : []),
      ...(notes.get(argument) ?? []).map(({ label, text }) => `${label}: ${text}`),
    ],
    children: subcommands.map((subcommand) => commandEntry(command, subcommand)),
    argument,
  };
}

/** The actions for which each use of an option adds to the earlier ones. */
const ACCUMULATING_ACTIONS: readonly Argument['action'][] = ['append', 'append_const', 'extend', 'dict', 'count'];

/** Lists the subcommands: first those without a `group`, then each group in the order of its first command. */
function commandSections(command: CommandModel): HelpSection[] {
  const { choice } = command;
  if (!choice || choice.hidden) return [];
  const title = choice.section?.title ?? MESSAGES.commandsTitle;
  const byTitle = new Map<string, HelpEntry[]>([[title, []]]);
  for (const subcommand of command.subcommands.filter(({ hidden }) => !hidden)) {
    const heading = subcommand.group ?? title;
    if (!byTitle.has(heading)) byTitle.set(heading, []);
    byTitle.get(heading)!.push(commandEntry(command, subcommand));
  }
  const intro = commandsIntro(command).map(toEnglish).join('\n');
  return [...byTitle].map(([heading, entries]) => ({
    title: heading,
    description: (heading === title && intro) || undefined,
    entries,
  }));
}

/** Returns the texts above the list of commands, which are joined into that section's description. */
export function commandsIntro(command: CommandModel): Message[] {
  const { choice } = command;
  const intro = [choice?.section?.description, choice?.help].flatMap((text): Message[] =>
    text === undefined ? [] : [{ text: dedentHelp(command, text) }],
  );
  const [defaultCommand, flag] = [defaultCommandOf(command), helpFlagOf(command)];
  if (!defaultCommand || defaultCommand.hidden || !flag) return intro;
  const values = { command: `'${progOfSubcommand(command, defaultCommand.name)} ${flag}'` };
  return [...intro, { text: MESSAGES.seeDefaultCommand, values }];
}

/** Builds the row of one subcommand: `remove (rm)   delete a file`. */
function commandEntry(command: CommandModel, subcommand: SubcommandModel): HelpEntry {
  const { name, aliases, help } = subcommand;
  return {
    label: aliases.length > 0 ? `${name} (${aliases.join(', ')})` : name,
    help: dedentHelp(command, help),
    notes: subcommand === defaultCommandOf(command) ? [MESSAGES.defaultLabel] : [],
  };
}
