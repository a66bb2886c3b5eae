// From definitions to a help document.
import type { HelpDocument, HelpEntry } from '../model/help.js';
import { metavarsOf, valuesLabel } from '../model/labels.js';
import { isPlainObject } from '../model/plain-data.js';
import { inheritedOptions, isShown, takesMany } from '../model/questions.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { formatValue, type Spec } from '../model/spec.js';
import { hidePasswords } from '../text/passwords.js';
import { dedent } from '../text/wrap.js';
import { usageTerms } from './usage.js';

/** A user's text, without the indent of the source code around it. */
export function tidied<Text extends string | false | undefined>(command: CommandModel, text: Text): string | Text {
  return text && (command.helpStyle.text ?? 'smart') === 'smart' ? dedent(text) : text;
}

/** The program's own arguments come before those of plugins, whatever the order of `use`. */
function shownArguments(command: CommandModel): ArgumentModel[] {
  const isPluginOption = ({ plugin, flags }: ArgumentModel): number => Number(plugin !== undefined && flags.length > 0);
  const own = command.arguments.toSorted((a, b) => isPluginOption(a) - isPluginOption(b));
  return [...own, ...inheritedOptions(command)].filter(({ hidden }) => !hidden);
}

export function usageOf(command: CommandModel): HelpDocument['usage'] {
  return tidied(command, command.options.usage) ?? usageTerms(shownArguments(command));
}

export function documentOf(command: CommandModel): HelpDocument {
  const shown = shownArguments(command);
  const own = shown.filter((argument) => argument.command === command);
  const entries = (list: ArgumentModel[]): HelpEntry[] => list.map((argument) => entryOf(command, argument));
  return {
    prog: command.prog,
    usage: usageOf(command),
    description: tidied(command, command.description),
    sections: [
      {
        title: 'positional arguments',
        entries: entries(own.filter(({ section, flags }) => !section && !flags.length)),
      },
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

function entryOf(command: CommandModel, argument: ArgumentModel): HelpEntry {
  const preset = (command.helpStyle.showDefaults ?? true) && !argument.required ? defaultText(argument) : '';
  const flags = [...argument.flags, ...argument.negativeFlags];
  return {
    flags: flags.filter((flag) => isShown(argument, flag) && command.flags.get(flag) === argument),
    label: flags.length > 0 ? valuesLabel(argument) : metavarsOf(argument).join(' '),
    help: tidied(command, argument.help),
    notes: preset ? [`default: ${hidePasswords(preset)}`] : [],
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

/** The default as a user would type it. Empty if there is nothing worth showing. */
function defaultText(argument: ArgumentModel): string {
  const { default: value, action, nargs, negativeFlags, spec, keySpec } = argument;
  if (argument.secret) return '';
  if (nargs === 0) return value === true && negativeFlags.length > 0 ? 'true' : '';
  if (keySpec && (value instanceof Map || isPlainObject(value))) {
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    return entries.map(([key, item]) => `${presetText(keySpec, key)}=${presetText(spec, item)}`).join(', ');
  }
  const isOneValue = action === 'store' && !takesMany(argument) && spec.format;
  return Array.isArray(value) && !isOneValue
    ? value.map((item) => presetText(spec, item)).join(', ')
    : presetText(spec, value);
}

function presetText(spec: Spec, value: unknown): string {
  if (value === undefined || value === null || typeof value === 'function') return '';
  if (typeof value === 'string' && !spec.choices?.includes(value)) return value;
  if (spec.format || typeof value !== 'object') return formatValue(spec, value);
  if (value instanceof Date) return value.toISOString();
  // An object that has no text of its own would show as [object Object].
  return typeof value.toString === 'function' && value.toString !== Object.prototype.toString ? String(value) : '';
}
