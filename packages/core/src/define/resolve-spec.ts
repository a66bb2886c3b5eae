import { DefinitionError, TranslatableError } from '../errors/classes.js';
import { callFirst, hasHook, translate } from '../hooks/driver.js';
import { MESSAGES } from '../messages.js';
import { builtinSpecs } from '../model/builtin-specs.js';
import type { HookContext } from '../model/context.js';
import type { CommandModel } from '../model/records.js';
import { isSpec, type Spec } from '../model/spec.js';
import { isAsyncFunction, runSync } from '../steps.js';

/** Finds the spec for an argument's `type`: registered first, then from plugins, then built in. */
export function resolveSpec(command: CommandModel, type: unknown): Spec {
  if (type === undefined) return builtinSpecs.string;
  const spec = registered(command, type) ?? specFromPlugins(command, type) ?? builtIn(type);
  if (isSpec(spec)) return spec;
  const shown = typeof type === 'string' ? `'${type}'` : typeof type === 'function' ? type.name : `(${typeof type})`;
  throw new DefinitionError(
    `unknown type ${shown}: give a function of the text or a spec, ` +
      'or call use() or registerSpec() for this type before adding the argument',
  );
}

function registered(command: CommandModel | undefined, type: unknown): Spec | undefined {
  return command && (command.specs.get(type) ?? registered(command.parent, type));
}

function builtIn(type: unknown): unknown {
  if (typeof type === 'string') {
    return Object.hasOwn(builtinSpecs, type) ? builtinSpecs[type as keyof typeof builtinSpecs] : undefined;
  }
  if (typeof type !== 'function') return type;
  if ('argSpec' in type) return type.argSpec;
  // Classes cannot be called, and these give nonsense when they are: `Date(text)` is now, `Boolean('false')` true.
  const isClass = Object.getOwnPropertyDescriptor(type, 'prototype')?.writable === false;
  const converts = !isClass || [String, Number, BigInt, RegExp].some((builtin) => builtin === type);
  return converts ? functionSpec(type as (text: string) => unknown) : undefined;
}

function functionSpec(convert: (text: string) => unknown): Spec {
  // An inline arrow function is named after the option that holds it.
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

function specFromPlugins(command: CommandModel, type: unknown): Spec | undefined {
  const plugins = command.plugins.filter((plugin) => hasHook(plugin, 'resolveType'));
  if (plugins.length === 0) return undefined;
  const answer = callFirst(plugins, 'resolveType', type, definitionContext(command));
  return runSync(answer, 'types are resolved while a parser is defined, so it must return a spec at once');
}

/** For `resolveType`, which runs while arguments are added, before there is any parse. */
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
