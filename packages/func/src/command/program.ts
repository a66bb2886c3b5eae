import { type Argument, ArgumentParser, type Command, type Spec } from '@spargear/core';
import { type Caller, findClass } from '../classes/find.js';
import type { CoreType, FuncOptions } from '../options.js';
import { type Attachment, functionDefaults } from './attach.js';
import type { ClassType, Slot } from './slot.js';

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
  const slots = new Map<Argument, Slot>();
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
