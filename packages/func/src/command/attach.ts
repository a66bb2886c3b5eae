import type { Argument, ArgumentParser, HelpEntry, Plugin } from '@spargear/core';
import { callArguments } from './call.js';
import { defineArguments, hasNewDefault } from './define.js';
import type { Plan, Slot } from './plan.js';
import { printResult } from './print.js';
import type { FindClass } from './readers.js';

export interface Attachment {
  readonly plan: Plan;
  readonly call: (args: unknown[]) => unknown;
  readonly findClass: FindClass;
  /** The command's arguments are entered here, for `functionDefaults`. */
  readonly slots: Map<Argument, Slot>;
}

/** Makes `parser` the command line of one function. */
export async function attach(
  parser: ArgumentParser<unknown>,
  { plan, call, findClass, slots }: Attachment,
): Promise<void> {
  const defined = await defineArguments(parser, plan, findClass);
  for (const [slot, argument] of defined) slots.set(argument, slot);
  parser.setHandler(async (args, context) => {
    const values = callArguments(plan, defined, args, (message) => context.fail(message));
    await printResult(await call(values), context.io.stdout);
  });
}

/** Has help show the defaults that will apply: the function's, rather than those of the parser or a spec. */
export function functionDefaults(slots: ReadonlyMap<Argument, Slot>, isShown: (argument: Argument) => boolean): Plugin {
  const corrected = (entry: HelpEntry): HelpEntry => {
    const slot = entry.argument && slots.get(entry.argument);
    if (!slot || !isShown(entry.argument!) || hasNewDefault(entry.argument!)) return entry;
    const preset = slot.parameter.default;
    const isTelling = preset !== undefined && !(slot.form === 'flag' && preset === 'false');
    return { ...entry, notes: isTelling ? [`default: ${preset}`] : [] };
  };
  return {
    name: 'func',
    formatHelp: (document) => ({
      ...document,
      sections: document.sections.map((section) => ({ ...section, entries: section.entries.map(corrected) })),
    }),
  };
}
