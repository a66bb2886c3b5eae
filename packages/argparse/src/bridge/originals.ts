// The core copies a `default` or `const` that is an object. argparse does not, and programs tell a sentinel by `===`.
import { type Argument, type HookContext, type Occurrence, sourceOf } from '@spargear/core';
import type { Action } from '../classes/action.js';
import { setOwn } from '../classes/namespace.js';
import { CoreAction } from '../define/extensions.js';

export class OriginalObjects {
  /** For each copy of a `const`. */
  readonly #constants = new Map<unknown, unknown>();

  notice({ coreOptions }: CoreAction, { value, words }: Occurrence): void {
    if (words.length === 0 && isObject(coreOptions['const'])) this.#constants.set(value, coreOptions['const']);
  }

  /** Puts them in the place of the copies. `actions` are those of the commands entered, the innermost first. */
  restore(
    { args, values }: HookContext,
    actions: readonly Action[],
    coreArguments: ReadonlyMap<Action, Argument>,
  ): void {
    const defaulted = new Set<string>();
    for (const action of actions) {
      if (!(action instanceof CoreAction) || defaulted.has(action.dest)) continue;
      const { dest } = action;
      const argument = coreArguments.get(action)!;
      const defaultValue = values.defaultOf(argument);
      if (defaultValue !== undefined) defaulted.add(dest);
      if (!storesObjectAsGiven(action, argument) || !isObject(args[dest])) continue;
      const original = sourceOf(args, dest) === 'default' ? defaultValue : this.#constants.get(args[dest]);
      if (isObject(original)) setOwn(args, dest, original);
    }
  }
}

/** A list or a dict is made anew from its default, and a spec's `postProcess` makes something else of it. */
function storesObjectAsGiven({ coreOptions }: CoreAction, { action, nargs, spec }: Argument): boolean {
  const isSingle = action === 'store' && (nargs ?? '?') === '?';
  return isSingle && (!spec.postProcess || coreOptions['postProcess'] !== undefined);
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}
