// The three entry points. Each loads the calling module's signatures, plans a command for each function, and defines it
// on a parser of the core.
import { type ArgumentParser, DefinitionError } from '@spargear/core';
import { type CommandSource, descriptionOf } from './command/plan.js';
import { attach, createProgram } from './command/program.js';
import { validatedPlan } from './command/validate.js';
import {
  type AnyFunction,
  type AnyPlugin,
  type FuncOptions,
  type MainOptions,
  pluginOptionsOf,
  type TypesOf,
} from './options.js';
import { pathOf } from './paths.js';
import type { Signatures } from './signatures/format.js';
import { loadSignatures } from './signatures/load.js';
import { signatureOf } from './signatures/lookup.js';
import { addCommands } from './tree/commands.js';
import { isFunction, isObject } from './tree/groups.js';

/**
 * Runs a program that has one subcommand for each function. A function's parameters become the subcommand's options,
 * its doc comment becomes the help, and what it returns is printed.
 * @param url `import.meta.url`, or `__filename` in CommonJS. The functions' types are read from that module.
 * @param functions An object of functions, a module's exports, or an instance of a class. An object inside it becomes a
 * command with subcommands of its own.
 * @returns The exit code, which is also set as `process.exitCode`.
 * @example
 * ```ts
 * const status = () => 'clean';
 * const add = (name: string, url: string) => `added ${name} at ${url}`;
 * // Takes `status`, and `remote add --name NAME --url URL`.
 * await main(import.meta.url, { status, remote: { add } });
 * ```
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
  const program = createProgram(parserOptions, { ...origin, source });
  const context = { program, withSignatures, types, pluginOptions: pluginOptionsOf(options.plugins) };
  await addCommands(program.parser, { holder: functions, path: [] }, commands as MainOptions['commands'], context);
  return program.parser.run();
}

/**
 * Runs one function as the whole program. Its parameters become the options, its doc comment becomes the help, and what
 * it returns is printed.
 * @param url `import.meta.url`, or `__filename` in CommonJS. The function's types are read from that module.
 * @returns The exit code, which is also set as `process.exitCode`.
 * @example
 * ```ts
 * const hello = (user: string, times = 1) => `Hello, ${user}!\n`.repeat(times);
 * // Takes `Ada --times 2`.
 * await singleMain(import.meta.url, hello, { params: { user: { positional: true } } });
 * ```
 */
export async function singleMain<const Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[]>(
  url: string | URL,
  fn: AnyFunction,
  options?: FuncOptions<Plugins>,
): Promise<number> {
  return (await parserFor(url, fn, options, false)).run();
}

/**
 * Builds the parser for one function without running it, so that you can add to it. The parser's handler calls the
 * function and prints the result.
 * @param url `import.meta.url`, or `__filename` in CommonJS. The function's types are read from that module.
 * @example
 * ```ts
 * const hello = (user: string) => `Hello, ${user}!`;
 * const helloParser = await funcParser(import.meta.url, hello);
 * await helloParser.addFlag('--trace').run();
 * ```
 */
export async function funcParser<const Plugins extends readonly AnyPlugin[] = []>(
  url: string | URL,
  fn: AnyFunction,
  options: FuncOptions<Plugins> = {},
): Promise<ArgumentParser<Record<string, unknown>, TypesOf<Plugins[number]>>> {
  return (await parserFor(url, fn, options, true)) as never;
}

async function parserFor<Plugins extends readonly AnyPlugin[]>(
  url: string | URL,
  fn: AnyFunction,
  { params, types, signatures, ...parserOptions }: FuncOptions<Plugins> = {},
  extensible: boolean,
): Promise<ArgumentParser<unknown>> {
  const origin = { url, file: pathOf(url), trace: new Error() };
  if (!isFunction(fn)) throw new DefinitionError('the second argument must be a function; main takes several');

  const label = fn.name ? `function ${fn.name}` : 'the anonymous function';
  const withSignatures = await loadSignatures(origin.file, signatures);
  const pluginOptions = params && pluginOptionsOf(parserOptions.plugins);
  const sourceIn = (found: Signatures): CommandSource => {
    return { signature: signatureOf(found, fn, label), format: found.format, label, params, types, pluginOptions };
  };
  const { source, description } = await withSignatures((found) => ({
    source: found.source,
    description: descriptionOf(sourceIn(found)),
  }));
  const program = createProgram({ description, ...parserOptions }, { ...origin, source });
  const plan = await validatedPlan(withSignatures, sourceIn, program.resolver);
  await attach(program.parser, program, { plan, call: (args) => Reflect.apply(fn, undefined, args), extensible });
  return program.parser;
}
