// Creates a program's root parser, and turns a parser into the command line of one function.
import { type Argument, ArgumentParser, type Command, type Plugin, type Spec } from '@spargear/core';
import type { CoreType, FuncOptions } from '../options.js';
import { printResult } from '../results/print.js';
import type { ArgumentPlan, ClassType } from './argument-plan.js';
import { callArguments } from './call.js';
import { defineArguments } from './define.js';
import { type Caller, findClass } from './find-class.js';
import { functionDefaults } from './help-defaults.js';
import type { CommandPlan } from './plan.js';
import type { Resolver } from './specs.js';

/** What all the commands of one program share. */
export interface Program {
  readonly parser: ArgumentParser<unknown>;
  readonly resolver: Resolver;
  /** The plan of each argument that has been defined, from which help takes the function's default. */
  readonly plans: Map<Argument, ArgumentPlan>;
  /** `helpStyle.showDefaults`, for each command that sets it. */
  readonly showsDefaults: Map<Command, boolean | undefined>;
}

export function createProgram(
  { argv, plugins, ...options }: Omit<FuncOptions, 'params' | 'types' | 'signatures'>,
  caller: Caller,
): Program {
  const parser = new ArgumentParser(argv ? { ...options, io: { ...options.io, argv } } : options);
  const program: Program = {
    parser,
    resolver: new ProgramResolver(parser, options.io, caller),
    plans: new Map(),
    showsDefaults: new Map<Command, boolean | undefined>().set(parser.definition, options.helpStyle?.showDefaults),
  };
  // This plugin comes first, so that the help hooks of the others see the finished entries.
  parser.use(functionDefaults(program.plans, program.showsDefaults));
  plugins?.forEach((plugin) => parser.use(plugin));
  return program;
}

/** Defines a plan's arguments on `parser`, and a handler that passes their values to `call` and prints the result. */
export async function attach(
  parser: ArgumentParser<unknown>,
  { resolver, plans }: Program,
  { plan, call, extensible = false }: { plan: CommandPlan; call: (args: unknown[]) => unknown; extensible?: boolean },
): Promise<void> {
  const defined = await defineArguments(parser, plan, { resolver, plans, extensible });
  parser.setHandler(async (args, context) =>
    printResult(await call(callArguments(plan, defined, args, context)), context.io.stdout),
  );
}

/** Resolves types as the program's own parser does, with its plugins and registered specs. */
class ProgramResolver implements Resolver {
  readonly #parser: ArgumentParser<unknown>;
  readonly #io: FuncOptions['io'];
  readonly #caller: Caller;
  readonly #classes = new Map<ClassType, Promise<object | undefined>>();

  constructor(parser: ArgumentParser<unknown>, io: FuncOptions['io'], caller: Caller) {
    this.#parser = parser;
    this.#io = io;
    this.#caller = caller;
  }

  findClass(type: ClassType): Promise<object | undefined> {
    if (!this.#classes.has(type)) this.#classes.set(type, findClass(type, this.#caller, this.#parser.definition));
    return this.#classes.get(type)!;
  }

  /** The core resolves a type only for an argument, so one is added to a copy of the parser. */
  specOf(type: CoreType, lastPlugin?: Plugin): Spec {
    const options = { parents: [this.#parser], addHelp: false, conflictHandler: 'resolve', io: this.#io } as const;
    const copy = new ArgumentParser(options);
    if (lastPlugin) copy.use(lastPlugin);
    return copy.addOptional('--type', { type: type as Spec, dest: false }).definition.arguments.at(-1)!.spec;
  }

  hasPluginSpec(type: CoreType): boolean {
    const none: Spec = { fromString: String };
    return this.specOf(type, { name: 'func-fallback', resolveType: () => none }) !== none;
  }
}
