// Shows a function's defaults in help and in `describe()`. The parser does not have them, since only a call applies them.
import type { Argument, Command, HelpDocument, HelpEntry, Plugin, UsageTerm } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import type { ArgumentPlan } from './argument-plan.js';
import { hasOverriddenDefault } from './define.js';

/** Returns the plugin. `plans` has the function's arguments, and `showsDefaults` each command's `helpStyle.showDefaults`. */
export function functionDefaults(
  plans: ReadonlyMap<Argument, ArgumentPlan>,
  showsDefaults: ReadonlyMap<Command, boolean | undefined>,
): Plugin {
  const planOf = (argument: Argument | undefined): ArgumentPlan | undefined =>
    argument && !hasOverriddenDefault(argument) ? plans.get(argument) : undefined;
  const isShown = (command: Command | undefined): boolean =>
    !command || (showsDefaults.get(command) ?? isShown(command.parent));

  /** Returns the `--no-…` forms of a flag whose `@default` tag is `true`. The core takes it for off, and hides them. */
  function hiddenNegativesOf(argument: Argument | undefined): readonly string[] {
    return planOf(argument)?.parameter.documentedDefault === 'true' && !argument!.default
      ? argument!.negativeFlags
      : [];
  }

  function correctEntry(entry: HelpEntry): HelpEntry {
    const { argument } = entry;
    const plan = planOf(argument);
    if (!argument || !plan) return entry;
    const flags = entry.flags?.concat(hiddenNegativesOf(argument));
    if (!isShown(argument.command)) return { ...entry, flags };
    // A note is `label: text`. Hooks see the label as its translation key, which is the same in every language.
    const label = `${MESSAGES.defaultLabel}: `;
    const notes = entry.notes?.filter((note) => !note.startsWith(label)) ?? [];
    const text = defaultText(argument, plan);
    return { ...entry, flags, notes: text === undefined ? notes : [label + text, ...notes] };
  }

  /** Shows a flag that is on by default as `--no-…`, the only form that changes anything. */
  function correctUsage(usage: HelpDocument['usage'], own: readonly Argument[]): HelpDocument['usage'] {
    const shownFlag = (flag: string | undefined): string | undefined =>
      hiddenNegativesOf(own.find(({ flags }) => flags[0] === flag))[0] ?? flag;
    const correctTerm = (term: UsageTerm): UsageTerm => ({
      ...term,
      items: term.items.map((item) => ({ ...item, flag: shownFlag(item.flag) })),
    });
    return typeof usage === 'object' ? usage.map(correctTerm) : usage;
  }

  return {
    name: 'func',
    formatHelp: (document, { parser }) => ({
      ...document,
      usage: correctUsage(document.usage, parser.arguments),
      sections: document.sections.map((section) => ({ ...section, entries: section.entries.map(correctEntry) })),
    }),
    describe: (command, { parser }) => ({
      ...command,
      arguments: command.arguments.map((described, index) => {
        const argument = parser.arguments[index]!;
        const plan = planOf(argument);
        if (!plan) return described;
        const negatives = hiddenNegativesOf(argument);
        const term = [described.term, ...negatives].join(', ');
        return { ...described, flags: [...described.flags, ...negatives], term, default: defaultText(argument, plan) };
      }),
    }),
  };
}

/** Returns the default that the function applies when the argument is absent, or `undefined` to show none. */
function defaultText({ secret }: Argument, { parameter, form }: ArgumentPlan): string | undefined {
  const text = parameter.default ?? parameter.documentedDefault;
  return secret || (form === 'flag' && text === 'false') ? undefined : text;
}
