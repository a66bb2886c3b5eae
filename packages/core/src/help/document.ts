// From definitions to a help document.
import { defaultCommandOf } from '../match/default-command.js';
import type { HelpDocument, HelpEntry, HelpSection } from '../model/help.js';
import { metavarsOf, progOfSubcommand, valuesLabel } from '../model/labels.js';
import { helpFlagOf, inheritedOptions, isCompact, isShown, implicitSubcommandArg } from '../model/predicates.js';
import type { ArgumentModel, CommandModel, SubcommandModel } from '../model/records.js';
import { formatValue } from '../model/spec.js';
import { hidePasswordOfUrl } from '../text/passwords.js';
import { dedent } from '../text/wrap.js';
import { defaultText } from './default-text.js';
import type { Notes } from './notes.js';
import type { RenderOptions } from './style.js';
import { type ShouldElide, usageTerms } from './usage.js';

/** A user's text, without the indent of the source code around it. */
export function dedentHelp<Text extends string | false | undefined>(command: CommandModel, text: Text): string | Text {
  return text && (command.helpStyle.text ?? 'smart') === 'smart' ? dedent(text) : text;
}

/** The program's own arguments come before those of plugins, whatever the order of `use`. */
export function shownArguments(command: CommandModel): ArgumentModel[] {
  const isPluginOption = ({ plugin, flags }: ArgumentModel): number => Number(plugin !== undefined && flags.length > 0);
  const own = command.arguments.toSorted((a, b) => isPluginOption(a) - isPluginOption(b));
  return [...own, ...inheritedOptions(command)].filter(({ hidden }) => !hidden);
}

/** Spells choices and commands out where they fit on a line of the usage. */
export function elisionFor(command: CommandModel, { width, measure, usagePrefix }: RenderOptions): ShouldElide {
  const room = width - Math.min(measure(`${usagePrefix}${command.prog} `), width / 2);
  const compact = isCompact(command);
  const listsWords = ({ choices, keySpec, action }: ArgumentModel): boolean =>
    !!(choices ?? keySpec) || action === 'command';
  return (argument) =>
    compact && listsWords(argument) && measure(`[${argument.flags[0] ?? ''} ${valuesLabel(argument)}]`) > room;
}

export function usageOf(command: CommandModel, shouldElide: ShouldElide): HelpDocument['usage'] {
  return dedentHelp(command, command.options.usage) ?? usageTerms(command, shownArguments(command), shouldElide);
}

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
        title: 'positional arguments',
        entries: entries(own.filter(({ section, flags }) => !section && !flags.length)),
      },
      ...(listsCommands ? commandSections(command) : []),
      { title: 'options', entries: entries(own.filter(({ section, flags }) => !section && flags.length)) },
      ...sections.map((section) => ({
        title: section.title,
        description: dedentHelp(command, section.description),
        entries: entries(own.filter((argument) => argument.section === section)),
      })),
      { title: 'global options', entries: entries(shown.filter((argument) => argument.command !== command)) },
      ...(examples.length > 0 ? [{ title: 'examples', entries: examples }] : []),
    ],
    epilog: dedentHelp(command, command.options.epilog),
  };
}

export function entryOf(command: CommandModel, argument: ArgumentModel, notes: Notes, elide: boolean): HelpEntry {
  const { action, choices, spec, options, secret } = argument;
  const defaultValue =
    (command.helpStyle.showDefaults ?? true) && !argument.required ? defaultText(command, argument) : '';
  const unlisted = elide && !secret && options.metavar === undefined ? choices : undefined;
  const flags = [...argument.flags, ...argument.negativeFlags];
  const shown = flags.filter(
    (flag) => (argument.hidden || isShown(command, argument, flag)) && command.flags.get(flag) === argument,
  );
  const label = flags.length > 0 ? valuesLabel(argument, elide) : metavarsOf(argument, elide).join(' ');
  // A value must not seem to follow `--no-x`, so that form goes first.
  const isNegative = (flag: string): number => Number(label !== undefined && argument.negativeFlags.includes(flag));
  const listed =
    action === 'command' ? command.subcommands.filter(({ hidden, help }) => !hidden && help !== undefined) : [];
  return {
    flags: shown.sort((a, b) => isNegative(b) - isNegative(a)),
    label,
    attached: options.requireEquals,
    help: dedentHelp(command, argument.help),
    notes: [
      ...(unlisted
        ? [`one of: ${unlisted.map((choice) => hidePasswordOfUrl(formatValue(spec, choice))).join(', ')}`]
        : []),
      ...(defaultValue ? [`default: ${defaultValue}`] : []),
      ...(notes.get(argument) ?? []).map(({ label, text }) => `${label}: ${text}`),
    ],
    children: listed.map((subcommand) => commandEntry(command, subcommand)),
    argument,
  };
}

/** The commands without a `group` come first, and then each group in the order of its first command. */
function commandSections(command: CommandModel): HelpSection[] {
  const { choice } = command;
  if (!choice || choice.hidden) return [];
  const title = choice.section?.title ?? 'commands';
  const byTitle = new Map<string, HelpEntry[]>([[title, []]]);
  for (const subcommand of command.subcommands.filter(({ hidden }) => !hidden)) {
    const heading = subcommand.group ?? title;
    if (!byTitle.has(heading)) byTitle.set(heading, []);
    byTitle.get(heading)!.push(commandEntry(command, subcommand));
  }
  const intro = [choice.section?.description, choice.help, pointerToDefault(command)]
    .flatMap((text) => dedentHelp(command, text) ?? [])
    .join('\n');
  return [...byTitle].map(([heading, entries]) => ({
    title: heading,
    description: (heading === title && intro) || undefined,
    entries,
  }));
}

function pointerToDefault(command: CommandModel): string | undefined {
  const [defaultCommand, flag] = [defaultCommandOf(command), helpFlagOf(command)];
  if (!defaultCommand || defaultCommand.hidden || !flag) return undefined;
  return `see '${progOfSubcommand(command, defaultCommand.name)} ${flag}' for the options of the default command`;
}

function commandEntry(command: CommandModel, subcommand: SubcommandModel): HelpEntry {
  const { name, aliases, help } = subcommand;
  return {
    label: aliases.length > 0 ? `${name} (${aliases.join(', ')})` : name,
    help: dedentHelp(command, help),
    notes: subcommand === defaultCommandOf(command) ? ['default'] : [],
  };
}
