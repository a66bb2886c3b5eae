// The three entry points. Each loads the calling module's signatures, plans a command for each function, and defines it
// on a parser of the core.
import { type ArgumentParser, DefinitionError } from '@spargear/core';
import { descriptionOf, type CommandSource } from './command/plan.js';
import { attach, createProgram } from './command/program.js';
import { validatedPlan } from './command/validate.js';
import {
  type AnyFunction,
  type AnyPlugin,
  type FuncOptions,
  type MainOptions,
  overrideNamesWith,
  type TypesOf,
} from './options.js';
import { pathOf } from './paths.js';
import type { Signatures } from './signatures/format.js';
import { loadSignatures } from './signatures/load.js';
import { signatureOf } from './signatures/lookup.js';
import { addCommands } from './tree/commands.js';
import { isFunction, isObject } from './tree/groups.js';

/**
 * Runs a program with one subcommand per function, and sets and returns the exit status.
 * @param url `import.meta.url`, or `__filename` in CommonJS
 * @param functions an object of functions and of further such objects, a module's exports, or an instance of a class
 * @example await main(import.meta.url, { status, remote: { add, remove } });
 */
export async function main<Functions extends object, const Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[]>(
  url: string | URL,
  functions: Functions,
  options: MainOptions<NoInfer<Functions>, Plugins> = {},
): Promise<number> {
  const { commands, types, signatures, ...parserOptions } = options;
  const origin = { url, file: pathOf(url), trace: new Error() };
  if (!isObject(functions)) {
    throw new DefinitionError(
      'main takes an object of functions, such as { hello, bye }; singleMain takes one function',
    );
  }

  const withSignatures = await loadSignatures(origin.file, signatures);
  const source = await withSignatures((found) => found.source);
  const { parser, ...program } = createProgram(parserOptions, { ...origin, source });
  const overrides = commands as MainOptions['commands'];
  const context = { ...program, withSignatures, types, overrideNames: overrideNamesWith(options.plugins ?? []) };
  await addCommands(parser, { holder: functions, path: [] }, overrides, context);
  return parser.run();
}

/**
 * Runs one function as the whole program, and sets and returns the exit status.
 * @param url `import.meta.url`, or `__filename` in CommonJS
 * @example await singleMain(import.meta.url, hello, { params: { user: { positional: true } } });
 */
export async function singleMain<const Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[]>(
  url: string | URL,
  fn: AnyFunction,
  options?: FuncOptions<Plugins>,
): Promise<number> {
  return (await funcParser(url, fn, options)).run();
}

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
  if (!isFunction(fn)) throw new DefinitionError('the second argument must be a function; main takes several');

  const label = fn.name ? `function ${fn.name}` : 'the anonymous function';
  const withSignatures = await loadSignatures(origin.file, signatures);
  const overrideNames = overrideNamesWith(options.plugins ?? []);
  const commandSourceIn = (found: Signatures): CommandSource => ({
    signature: signatureOf(found, fn, label),
    format: found.format,
    label,
    params,
    types,
    overrideNames,
  });
  const { source, description } = await withSignatures((found) => ({
    source: found.source,
    description: descriptionOf(commandSourceIn(found)),
  }));
  const { parser, ...program } = createProgram({ description, ...parserOptions }, { ...origin, source });
  const plan = await validatedPlan(withSignatures, commandSourceIn, program.resolver);
  await attach(parser, { ...program, plan, call: (args) => Reflect.apply(fn, undefined, args) });
  return parser as never;
}
