// Help for a command whose default subcommand is hidden. Users never type that subcommand's name, so its arguments are
// shown as if they were the command's own.
import type { HelpDocument, HelpSection } from '../model/help.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { visibleNames } from '../model/predicates.js';
import { dedentHelp, documentOf, type Notes, pluginOptionsLast, shownArguments } from './document.js';
import { type ShouldElide, usageTerms } from './usage.js';

/** Merges the help documents of a command and its hidden default subcommand, joining sections of the same title. */
export function documentWithHiddenDefault(
  command: CommandModel,
  hiddenDefault: CommandModel,
  notes: Notes,
  shouldElide: ShouldElide,
): HelpDocument {
  const [outer, inner] = [documentOf(command, notes, shouldElide), documentOf(hiddenDefault, notes, shouldElide)];
  // A flag that both commands have, such as `-h`, is matched by the outer one, so only that one's entry is shown.
  const own = shownArguments(hiddenDefault).filter(({ flags }) => !flags.some((flag) => command.flags.has(flag)));
  const sections = [...outer.sections];
  for (const section of inner.sections) {
    const entries = section.entries.filter(({ argument }) => !argument || own.includes(argument as ArgumentModel));
    const place = sections.findIndex(({ title }) => title === section.title);
    const merged: HelpSection = {
      ...section,
      ...sections[place],
      entries: [...(sections[place]?.entries ?? []), ...entries].sort((a, b) =>
        pluginOptionsLast(a.argument, b.argument),
      ),
    };
    sections.splice(place < 0 ? sections.length : place, place < 0 ? 0 : 1, merged);
  }
  const shown = shownArguments(command);
  const generated = usageTerms(
    hiddenDefault,
    [...shown.filter(({ action }) => action !== 'command'), ...own],
    shouldElide,
  );
  const stated = dedentHelp(command, command.options.usage) ?? dedentHelp(hiddenDefault, hiddenDefault.options.usage);
  const hasCommands =
    command.options.usage === undefined && visibleNames(command).length > 0 && !command.choice!.hidden;
  return {
    ...outer,
    usage: stated ?? generated,
    otherUsage: hasCommands ? usageTerms(command, shown, shouldElide) : undefined,
    description: outer.description ?? inner.description,
    sections,
    epilog: outer.epilog ?? inner.epilog,
  };
}
