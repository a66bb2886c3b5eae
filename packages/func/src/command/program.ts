import { type Argument, ArgumentParser, type Command, type HelpEntry, type Plugin, type Spec } from '@spargear/core';
import type { CoreType, FuncOptions } from '../options.js';
import { printResult } from '../results/print.js';
import type { ClassType, ArgumentPlan } from './argument-plan.js';
import { callArguments } from './call.js';
import { defineArguments, hasOverriddenDefault } from './define.js';
import { type Caller, findClass } from './find-class.js';
import type { CommandPlan } from './plan.js';
import type { Resolver } from './specs.js';

/** What all the commands of one program share. */
export interface Program extends Pick<Attachment, 'slots' | 'resolver'> {
  /** `helpStyle.showDefaults`, for each command that sets it. */
  readonly showsDefaults: Map<Command, boolean | undefined>;
}

export function createProgram(
  { argv, plugins = [], ...options }: Omit<FuncOptions, 'params' | 'types' | 'signatures'>,
  caller: Caller,
): Program & { readonly parser: ArgumentParser<unknown> } {
  const parser = new ArgumentParser(argv ? { ...options, io: { ...options.io, argv } } : options);
  const slots = new Map<Argument, ArgumentPlan>();
  const showsDefaults = new Map([[parser.definition, options.helpStyle?.showDefaults]]);
  const isShown = (command: Command | undefined): boolean =>
    !command || (showsDefaults.get(command) ?? isShown(command.parent));
  // First, so that other plugins' help hooks see the finished entries.
  parser.use(functionDefaults(slots, ({ command }) => isShown(command)));
  for (const plugin of plugins) parser.use(plugin);

  // The core resolves a type only for an argument, so one is added to a copy of the parser.
  const specOf = (type: CoreType): Spec =>
    new ArgumentParser({ parents: [parser], addHelp: false, conflictHandler: 'resolve', io: options.io })
      .addOptional('--type', { type: type as Spec, dest: false })
      .definition.arguments.at(-1)!.spec;
  const classes = new Map<ClassType, Promise<object | undefined>>();
  const resolver = {
    specOf,
    findClass(type) {
      if (!classes.has(type)) classes.set(type, findClass(type, caller, parser.definition));
      return classes.get(type)!;
    },
  } satisfies Program['resolver'];
  return { parser, slots, showsDefaults, resolver };
}

export interface Attachment {
  readonly plan: CommandPlan;
  readonly call: (args: unknown[]) => unknown;
  readonly resolver: Resolver;
  /** The command's arguments are entered here, for `functionDefaults`. */
  readonly slots: Map<Argument, ArgumentPlan>;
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
function functionDefaults(
  slots: ReadonlyMap<Argument, ArgumentPlan>,
  isShown: (argument: Argument) => boolean,
): Plugin {
  const defaultOf = (argument: Argument | undefined): { text?: string } | undefined => {
    const slot = argument && !hasOverriddenDefault(argument) && slots.get(argument);
    if (!slot) return undefined;
    const text = slot.parameter.default;
    return argument.secret || (slot.form === 'flag' && text === 'false') ? {} : { text };
  };
  const corrected = (entry: HelpEntry): HelpEntry => {
    const shown = defaultOf(entry.argument);
    if (!shown || !isShown(entry.argument!)) return entry;
    const notes = entry.notes?.filter((note) => !note.startsWith('default: ')) ?? [];
    return { ...entry, notes: shown.text === undefined ? notes : [`default: ${shown.text}`, ...notes] };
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
        const shown = defaultOf(parser.arguments[index]);
        return shown ? { ...described, default: shown.text } : described;
      }),
    }),
  };
}
