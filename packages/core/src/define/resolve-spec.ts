// Resolves an argument's `type` option, which may be a name, a function, a class or a spec, to the spec that converts
// its values.
import { DefinitionError, TranslatableError } from '../errors/classes.js';
import { callFirst, hasHook, translate } from '../hooks/driver.js';
import { MESSAGES } from '../messages.js';
import { builtinSpecs } from '../model/builtin-specs.js';
import type { HookContext } from '../model/context.js';
import type { CommandModel } from '../model/records.js';
import { isSpec, type Spec } from '../model/spec.js';
import { isAsyncFunction, runSync } from '../steps.js';
import { lookUp, TYPE_ADVICE } from './equivalents.js';

/**
 * Finds the spec for an argument's `type`: registered first, then from plugins, then built in. `argument` names it in
 * the error.
 */
export function resolveSpec(command: CommandModel, type: unknown, argument: unknown): Spec {
  if (type === undefined) return builtinSpecs.string;
  const spec = registered(command, type) ?? specFromPlugins(command, type) ?? builtIn(type);
  if (isSpec(spec)) return spec;
  const name = typeof type === 'function' ? type.name : type;
  const shown = typeof type === 'string' ? `'${type}'` : typeof name === 'string' ? name : `(${typeof type})`;
  const advice =
    lookUp(TYPE_ADVICE, name) ??
    'give a function of the text or a spec, or call use() or registerSpec() for this type before adding the argument' +
      (typeof type === 'object' ? '; an enum or a schema needs specs() from @spargear/specs' : '');
  const where = typeof argument === 'string' ? ` for ${argument}` : '';
  throw new DefinitionError(`unknown type ${shown}${where}: ${advice}`);
}

/** The spec that `registerSpec` gave this type, in the command or one above it. */
function registered(command: CommandModel | undefined, type: unknown): Spec | undefined {
  return command && (command.specs.get(type) ?? registered(command.parent, type));
}

/** What a type stands for without plugins. The caller checks that it is a spec. */
function builtIn(type: unknown): unknown {
  if (typeof type === 'string') {
    return Object.hasOwn(builtinSpecs, type) ? builtinSpecs[type as keyof typeof builtinSpecs] : undefined;
  }
  if (typeof type !== 'function') return type;
  if ('argSpec' in type) return type.argSpec;
  // A class is no converter. Most cannot be called, and `Date(text)` and `Boolean('false')` would give wrong values.
  const isClass = Object.getOwnPropertyDescriptor(type, 'prototype')?.writable === false;
  const converts = !isClass || [String, Number, BigInt, RegExp].some((builtin) => builtin === type);
  return converts ? functionSpec(type as (text: string) => unknown) : undefined;
}

/** Wraps a converter in a spec. `NaN` from a sync converter, as from `Number('x')`, is a usage error. */
function functionSpec(convert: (text: string) => unknown): Spec {
  // JavaScript names an inline function after the option that holds it, which would be no use in an error.
  const name = convert.name === 'type' || convert.name === 'keyType' ? undefined : convert.name;
  if (isAsyncFunction(convert)) return { name, fromString: async (text) => convert(text) };
  return {
    name,
    fromString(text) {
      const value = convert(text);
      if (Number.isNaN(value)) throw new TranslatableError(MESSAGES.expectedNumber);
      return value;
    },
  };
}

/** The first answer of the plugins' `resolveType` hooks. */
function specFromPlugins(command: CommandModel, type: unknown): Spec | undefined {
  const plugins = command.plugins.filter((plugin) => hasHook(plugin, 'resolveType'));
  if (plugins.length === 0) return undefined;
  const answer = callFirst(plugins, 'resolveType', type, definitionContext(command));
  return runSync(answer, 'types are resolved while a parser is defined, so it must return a spec at once');
}

/** The context for `resolveType` hooks. They run while arguments are added, so the members that need a parse throw. */
function definitionContext(command: CommandModel): HookContext {
  const noParse = (): never => {
    throw new DefinitionError('no parse is under way while a type is resolved');
  };
  const context: HookContext = {
    parser: command,
    commandPath: command.path,
    args: {},
    io: command.io,
    async: false,
    get signal() {
      return noParse();
    },
    get values() {
      return noParse();
    },
    fail(message) {
      throw new DefinitionError(message);
    },
    finish: noParse,
    complete: noParse,
    commandAt: noParse,
    formatHelp: noParse,
    describe: noParse,
    key: command,
    warn: noParse,
    report: noParse,
    translate: (text, values) => translate(command.plugins, { text, values }, context),
  };
  return context;
}
