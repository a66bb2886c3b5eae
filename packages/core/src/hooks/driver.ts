// Every hook is called here, in `use` order, by one of three kinds of call.
import { ArgumentError, CliError, DefinitionError, Finished, PluginError } from '../errors/classes.js';
import type { HookContext } from '../model/context.js';
import type { Hooks } from '../model/hooks.js';
import { settle, type Steps } from '../steps.js';
import { checkAnswer, type HookName } from './answers.js';

type Input<Name extends HookName> = Parameters<NonNullable<Hooks[Name]>>[0];
type Output<Name extends HookName> = Exclude<Awaited<ReturnType<NonNullable<Hooks[Name]>>>, void | undefined>;

/** Blames a plugin for what it threw, unless that was a deliberate way to end the parse. */
export function blame(plugin: Hooks, hook: string, thrown: unknown): unknown {
  const deliberate = [Finished, ArgumentError, CliError, DefinitionError].some((kind) => thrown instanceof kind);
  return deliberate ? thrown : new PluginError(plugin.name, hook, thrown);
}

function* call<Name extends HookName>(
  plugin: Hooks,
  name: Name,
  input: Input<Name>,
  context: HookContext,
): Steps<Output<Name> | undefined> {
  try {
    const hook = plugin[name] as (input: unknown, context: HookContext) => Output<Name> | undefined;
    const output = yield* settle(hook.call(plugin, input, context), `the ${name} hook of plugin '${plugin.name}'`);
    if (output === undefined || output === null) return undefined;
    checkAnswer(name, output);
    return output;
  } catch (thrown) {
    throw blame(plugin, name, thrown);
  }
}

/** Passes a value through each hook in turn. An answer that `isFinal` ends the chain. */
export function* chained<Name extends HookName>(
  plugins: readonly Hooks[],
  name: Name,
  input: Input<Name>,
  context: HookContext,
  isFinal?: (value: unknown) => boolean,
): Steps<Input<Name> | Output<Name>> {
  let value: Input<Name> | Output<Name> = input;
  for (const plugin of plugins) {
    if (plugin[name] && !isFinal?.(value)) value = (yield* call(plugin, name, value as Input<Name>, context)) ?? value;
  }
  return value;
}

export function* firstAnswer<Name extends HookName>(
  plugins: readonly Hooks[],
  name: Name,
  input: Input<Name>,
  context: HookContext,
): Steps<Output<Name> | undefined> {
  for (const plugin of plugins) {
    const answer = plugin[name] && (yield* call(plugin, name, input, context));
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** Calls every hook, and gathers the answers. */
export function* collected<Name extends HookName>(
  plugins: readonly Hooks[],
  name: Name,
  input: Input<Name>,
  context: HookContext,
): Steps<Output<Name>[]> {
  const answers: Output<Name>[] = [];
  for (const plugin of plugins) {
    const answer = plugin[name] && (yield* call(plugin, name, input, context));
    if (answer !== undefined) answers.push(answer);
  }
  return answers;
}
