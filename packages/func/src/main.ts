import { type Argument, ArgumentParser, DefinitionError, type Plugin, type TypeRule } from '@spargear/core';
import { type Caller, findClass } from './classes/find.js';
import { attach, type Attachment, functionDefaults } from './command/attach.js';
import { kebabCase, planOf, type Slot } from './command/plan.js';
import {
  type AnyFunction,
  type AnyPlugin,
  checkKeys,
  type CommandOverrides,
  type FuncOptions,
  type MainOptions,
  own,
} from './options.js';
import { pathOf } from './paths.js';
import { withSignatures } from './signatures/load.js';
import { labelOf, signatureOf } from './signatures/lookup.js';

/**
 * Runs a program with one subcommand per function, and sets and returns the exit status.
 * @param url `import.meta.url`, or `__filename` in CommonJS
 * @param functions an object of functions, or a module's exports
 * @example await main(import.meta.url, { hello, bye });
 */
export async function main<Functions extends object>(
  url: string | URL,
  functions: Functions,
  options: MainOptions<NoInfer<Functions>> = {},
): Promise<number> {
  const { commands: given = {}, types, signatures, ...parserOptions } = options;
  const overrides = given as Readonly<Record<string, CommandOverrides>>;
  const origin = { url, file: pathOf(url), trace: new Error() };
  const entries = commandsIn(functions);
  checkKeys(overrides, [...entries.keys()], 'commands: there is no function');

  const { source, commands } = await withSignatures(origin.file, signatures, (found) => ({
    source: found.source,
    commands: [...entries].map(([key, fn]) => {
      const { params, name = kebabCase(key === 'default' ? fn.name : key), ...rest } = own(overrides, key) ?? {};
      return { fn, name, rest, plan: planOf(signatureOf(found, fn, key), labelOf(fn, key), params, types) };
    }),
  }));

  const showsDefaults = ({ command }: Argument): boolean | undefined =>
    commands.find(({ name }) => name === command.path[0])?.rest.helpStyle?.showDefaults;
  const { parser, ...shared } = createProgram(parserOptions, { ...origin, source }, showsDefaults);
  parser.addSubparsers({ required: true, title: 'commands' }, (subparsers) => {
    for (const { fn, name, rest, plan } of commands) {
      const { description, deprecated } = plan.signature;
      const help = (rest.description ?? description ?? '').trim().split('\n', 1)[0];
      const call = (args: unknown[]): unknown => Reflect.apply(fn, functions, args);
      subparsers.addParser(name, { description, help, deprecated, ...rest }, (command) =>
        attach(command, { ...shared, plan, call }),
      );
    }
  });
  return parser.run();
}

/**
 * Runs one function as the whole program, and sets and returns the exit status.
 * @param url `import.meta.url`, or `__filename` in CommonJS
 * @example await singleMain(import.meta.url, hello, { params: { user: { positional: true } } });
 */
export async function singleMain(url: string | URL, fn: AnyFunction, options?: FuncOptions): Promise<number> {
  return (await funcParser(url, fn, options)).run();
}

/** The type names that plugins bring. */
type TypesOf<Used> = Used extends Plugin<unknown, infer Types extends TypeRule> ? Types : never;

/**
 * Gives the core parser for one function, to extend by hand. Its handler calls the function.
 * @param url `import.meta.url`, or `__filename` in CommonJS
 * @example const parser = await funcParser(import.meta.url, hello); await parser.addFlag('--trace').run();
 */
export async function funcParser<const Plugins extends readonly AnyPlugin[] = []>(
  url: string | URL,
  fn: AnyFunction,
  options: FuncOptions<Plugins> = {},
): Promise<ArgumentParser<Record<string, unknown>, TypesOf<Plugins[number]>>> {
  const { params, types, signatures, ...parserOptions } = options;
  const origin = { url, file: pathOf(url), trace: new Error() };
  if (!isCommand(fn)) throw new DefinitionError('the second argument must be a function; main takes several');

  const { source, plan } = await withSignatures(origin.file, signatures, (found) => ({
    source: found.source,
    plan: planOf(signatureOf(found, fn), labelOf(fn), params, types),
  }));
  const { description } = plan.signature;
  const { parser, ...shared } = createProgram({ description, ...parserOptions }, { ...origin, source });
  await attach(parser, { ...shared, plan, call: (args) => Reflect.apply(fn, undefined, args) });
  return parser as never;
}

function isCommand(value: unknown): value is AnyFunction {
  // Only a class has a prototype that cannot be replaced.
  return typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false;
}

/** A module also exports constants and classes, and may repeat one of its functions as the default. */
function commandsIn(functions: object): Map<string, AnyFunction> {
  const values = typeof functions === 'object' ? Object.entries(functions ?? {}) : [];
  const commands = new Map(values.filter((entry): entry is [string, AnyFunction] => isCommand(entry[1])));
  if ([...commands].some(([key, fn]) => key !== 'default' && fn === commands.get('default')))
    commands.delete('default');
  if (commands.size > 0) return commands;
  throw new DefinitionError('main takes an object of functions, such as { hello, bye }; singleMain takes one function');
}

interface Program extends Pick<Attachment, 'slots' | 'findClass'> {
  readonly parser: ArgumentParser<unknown>;
}

function createProgram(
  { argv, plugins = [], ...options }: Omit<FuncOptions, 'params' | 'types' | 'signatures'>,
  caller: Caller,
  showsDefaults?: (argument: Argument) => boolean | undefined,
): Program {
  const parser = new ArgumentParser(argv ? { ...options, io: { ...options.io, argv } } : options);
  const slots = new Map<Argument, Slot>();
  // First, so that other plugins' help hooks see the finished entries.
  parser.use(
    functionDefaults(slots, (argument) => showsDefaults?.(argument) ?? options.helpStyle?.showDefaults ?? true),
  );
  for (const plugin of plugins) parser.use(plugin);
  return { parser, slots, findClass: (type) => findClass(type, caller, parser.definition) };
}
