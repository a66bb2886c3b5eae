import type { Argument, ArgumentParser, HelpEntry, Plugin } from '@spargear/core';
import { printResult } from '../results/print.js';
import { callArguments } from './call.js';
import { defineArguments, hasNewDefault } from './define.js';
import type { Plan } from './plan.js';
import type { Resolver } from './readers.js';
import type { Slot } from './slot.js';

export interface Attachment {
  readonly plan: Plan;
  readonly call: (args: unknown[]) => unknown;
  readonly resolver: Resolver;
  /** The command's arguments are entered here, for `functionDefaults`. */
  readonly slots: Map<Argument, Slot>;
}

/** Makes `parser` the command line of one function. */
export async function attach(
  parser: ArgumentParser<unknown>,
  { plan, call, resolver, slots }: Attachment,
): Promise<void> {
  const defined = await defineArguments(parser, plan, resolver);
  for (const [slot, argument] of defined) slots.set(argument, slot);
  parser.setHandler(async (args, context) => {
    const values = callArguments(plan, defined, args, (message) => context.fail(message));
    await printResult(await call(values), context.io.stdout);
  });
}

/** Has help and `describe()` show the defaults that will apply: the function's, rather than those of a spec. */
export function functionDefaults(slots: ReadonlyMap<Argument, Slot>, isShown: (argument: Argument) => boolean): Plugin {
  const presetOf = (argument: Argument | undefined): { text?: string } | undefined => {
    const slot = argument && !hasNewDefault(argument) && slots.get(argument);
    if (!slot) return undefined;
    const text = slot.parameter.default;
    return argument.secret || (slot.form === 'flag' && text === 'false') ? {} : { text };
  };
  const corrected = (entry: HelpEntry): HelpEntry => {
    const preset = presetOf(entry.argument);
    if (!preset || !isShown(entry.argument!)) return entry;
    const notes = entry.notes?.filter((note) => !note.startsWith('default: ')) ?? [];
    return { ...entry, notes: preset.text === undefined ? notes : [`default: ${preset.text}`, ...notes] };
  };
  return {
    name: 'func',
    formatHelp: (document) => ({
      ...document,
      sections: document.sections.map((section) => ({ ...section, entries: section.entries.map(corrected) })),
    }),
    describe: (command, { parser }) => ({
      ...command,
      arguments: command.arguments.map((described, index) => {
        const preset = presetOf(parser.arguments[index]);
        return preset ? { ...described, default: preset.text } : described;
      }),
    }),
  };
}
