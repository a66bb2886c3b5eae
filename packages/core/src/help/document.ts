// From definitions to a help document.
import type { HelpDocument, HelpEntry } from '../model/help.js';
import { metavarsOf, valuesLabel } from '../model/labels.js';
import { inheritedOptions, isShown, spareChoice } from '../model/questions.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { dedent } from '../text/wrap.js';
import { defaultText } from './default-text.js';
import type { Notes } from './notes.js';
import { usageTerms } from './usage.js';

/** A user's text, without the indent of the source code around it. */
export function tidied<Text extends string | false | undefined>(command: CommandModel, text: Text): string | Text {
  return text && (command.helpStyle.text ?? 'smart') === 'smart' ? dedent(text) : text;
}

/** The program's own arguments come before those of plugins, whatever the order of `use`. */
export function shownArguments(command: CommandModel): ArgumentModel[] {
  const isPluginOption = ({ plugin, flags }: ArgumentModel): number => Number(plugin !== undefined && flags.length > 0);
  const own = command.arguments.toSorted((a, b) => isPluginOption(a) - isPluginOption(b));
  return [...own, ...inheritedOptions(command)].filter(({ hidden }) => !hidden);
}

export function usageOf(command: CommandModel): HelpDocument['usage'] {
  return tidied(command, command.options.usage) ?? usageTerms(shownArguments(command));
}

export function documentOf(command: CommandModel, notes: Notes): HelpDocument {
  const shown = shownArguments(command);
  const own = shown.filter((argument) => argument.command === command);
  const entries = (list: ArgumentModel[]): HelpEntry[] => list.map((argument) => entryOf(command, argument, notes));
  return {
    prog: command.prog,
    usage: usageOf(command),
    description: tidied(command, command.description),
    sections: [
      {
        title: 'positional arguments',
        entries: entries(own.filter(({ section, flags }) => !section && !flags.length)),
      },
      { title: 'commands', entries: spareChoice(command) ? commandEntries(command) : [] },
      { title: 'options', entries: entries(own.filter(({ section, flags }) => !section && flags.length)) },
      ...command.sections.map((section) => ({
        title: section.title,
        description: tidied(command, section.description),
        entries: entries(own.filter((argument) => argument.section === section)),
      })),
      { title: 'global options', entries: entries(shown.filter((argument) => argument.command !== command)) },
    ],
    epilog: tidied(command, command.options.epilog),
  };
}

export function entryOf(command: CommandModel, argument: ArgumentModel, notes: Notes): HelpEntry {
  const preset = (command.helpStyle.showDefaults ?? true) && !argument.required ? defaultText(argument) : '';
  const flags = [...argument.flags, ...argument.negativeFlags];
  return {
    flags: flags.filter((flag) => (argument.hidden || isShown(argument, flag)) && command.flags.get(flag) === argument),
    label: flags.length > 0 ? valuesLabel(argument) : metavarsOf(argument).join(' '),
    help: tidied(command, argument.help),
    notes: [
      ...(preset ? [`default: ${preset}`] : []),
      ...(notes.get(argument) ?? []).map(({ label, text }) => `${label}: ${text}`),
    ],
    children: argument.action === 'command' ? commandEntries(command) : [],
    argument,
  };
}

function commandEntries(command: CommandModel): HelpEntry[] {
  return command.subcommands
    .filter(({ hidden, help }) => !hidden && help !== undefined)
    .map(({ name, aliases, help }) => ({
      label: aliases.length > 0 ? `${name} (${aliases.join(', ')})` : name,
      help: tidied(command, help),
    }));
}
