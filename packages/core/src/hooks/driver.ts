// Calls plugins' hooks, in the order of `use`. Each hook is of one kind: a waterfall, first answer wins, all answers
// are gathered, or middleware. What a hook throws becomes a `PluginError` that names the plugin.
import { ArgumentError, CliError, DefinitionError, Finished, PluginError } from '../errors/classes.js';
import type { HookContext } from '../model/context.js';
import type { Hooks } from '../model/hooks.js';
import { awaitStep, isThenable, type Steps } from '../steps.js';
import { type Message, renderMessage } from '../text/template.js';
import { checkAnswer, type HookName } from './answers.js';

type Inputs<Name extends HookName> = Parameters<NonNullable<Hooks[Name]>>;
type Answered<Name extends HookName> = Exclude<Awaited<ReturnType<NonNullable<Hooks[Name]>>>, void | undefined>;

/**
 * Whether a plugin has a hook. It tests for a function, since a plugin may keep data under a name that later became a
 * hook's.
 */
export function hasHook<Plugin extends Hooks>(plugin: Plugin, name: keyof Plugin): boolean {
  return typeof plugin[name] === 'function';
}

/** Wraps what a plugin threw in a `PluginError`, unless it was a deliberate way to end the parse. */
export function toPluginError(plugin: Hooks, hook: string, thrown: unknown): unknown {
  const deliberate = [Finished, ArgumentError, CliError, DefinitionError].some((kind) => thrown instanceof kind);
  return deliberate ? thrown : new PluginError(plugin.name, hook, thrown);
}

/** Calls a plugin's synchronous code, and names the plugin if that code throws. */
export function callPlugin<Result>(plugin: Hooks, hook: string, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    throw toPluginError(plugin, hook, thrown);
  }
}

function* call<Name extends HookName>(
  plugin: Hooks,
  name: Name,
  inputs: Inputs<Name>,
): Steps<Answered<Name> | undefined> {
  try {
    const hook = plugin[name] as (...inputs: unknown[]) => Answered<Name> | undefined;
    let output = hook.apply(plugin, inputs);
    if (isThenable(output))
      output = yield* awaitStep<typeof output>(output, `the ${name} hook of plugin '${plugin.name}'`);
    return checkAnswer(name, output);
  } catch (thrown) {
    throw toPluginError(plugin, name, thrown);
  }
}

/** Passes the first input through each hook in turn. An answer that `isFinal` ends the chain. */
export function* callWaterfall<Name extends HookName>(
  plugins: readonly Hooks[],
  name: Name,
  inputs: Inputs<Name>,
  isFinal?: (value: unknown) => boolean,
): Steps<Inputs<Name>[0] | Answered<Name>> {
  let value: Inputs<Name>[0] | Answered<Name> = inputs[0];
  for (const plugin of plugins) {
    if (!hasHook(plugin, name) || isFinal?.(value)) continue;
    value = (yield* call(plugin, name, [value, ...inputs.slice(1)] as Inputs<Name>)) ?? value;
  }
  return value;
}

/** Calls each plugin's hook until one answers, and gives that answer. */
export function* callFirst<Name extends HookName>(
  plugins: readonly Hooks[],
  name: Name,
  ...inputs: Inputs<Name>
): Steps<Answered<Name> | undefined> {
  for (const plugin of plugins) {
    const answer = hasHook(plugin, name) ? yield* call(plugin, name, inputs) : undefined;
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** Calls every hook, and gathers the answers. */
export function* callAll<Name extends HookName>(
  plugins: readonly Hooks[],
  name: Name,
  ...inputs: Inputs<Name>
): Steps<Answered<Name>[]> {
  const answers: Answered<Name>[] = [];
  for (const plugin of plugins) {
    const answer = hasHook(plugin, name) ? yield* call(plugin, name, inputs) : undefined;
    if (answer !== undefined) answers.push(answer);
  }
  return answers;
}

/** Runs each hook around the next, and the last around `work`. A hook that returns nothing passes on the result. */
export async function callMiddleware(
  plugins: readonly Hooks[],
  name: 'aroundHandler',
  work: () => unknown,
  context: HookContext,
): Promise<unknown> {
  const place = plugins.findIndex((plugin) => hasHook(plugin, name));
  const plugin = plugins[place];
  if (!plugin) return work();
  const running = new Set<Promise<unknown>>();
  const failures: unknown[] = [];
  let result: unknown;
  const next = (): Promise<unknown> => {
    const inner = callMiddleware(plugins.slice(place + 1), name, work, context).then(
      (value) => (result = value),
      (error: unknown) => (failures.push(error), Promise.reject(error)),
    );
    const done = (): boolean => running.delete(inner);
    running.add(inner);
    inner.then(done, done);
    return inner;
  };
  try {
    const own: unknown = await plugin[name]!(next, context);
    // Wait for `next` even if the hook forgot to, so that the run neither ends early nor loses a failure.
    await Promise.all(running);
    return own === undefined ? result : own;
  } catch (thrown) {
    throw failures.includes(thrown) ? thrown : toPluginError(plugin, name, thrown);
  }
}

/**
 * Gives a message in the language of the first plugin that knows its text, or else in English. It is not a generator,
 * since texts are needed where nothing can wait.
 */
export function translate(plugins: readonly Hooks[], message: Message, context: HookContext): string {
  return renderMessage(message, (text, values) => {
    for (const plugin of plugins) {
      if (!hasHook(plugin, 'translate')) continue;
      const template = callPlugin(plugin, 'translate', () =>
        checkAnswer('translate', plugin.translate!(text, values, context)),
      );
      if (template !== undefined) return template;
    }
    return undefined;
  });
}
