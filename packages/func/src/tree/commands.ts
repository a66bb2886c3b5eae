// Makes a subcommand of each function in an object, and of each group of functions, to any depth. A subcommand's
// arguments are defined only once it is chosen.
import { type ArgumentParser, DefinitionError, type SubcommandOptions } from '@spargear/core';
import { commandNames } from '../command/names.js';
import { type CommandSource, descriptionOf, planCommand } from '../command/plan.js';
import { attach, type Program } from '../command/program.js';
import { planWithSpecs, throwErrorsOf, validatedPlan } from '../command/validate.js';
import { MESSAGES } from '../messages.js';
import { type AnyFunction, type CommandOverrides, type MainOptions, own, unknownKeyError } from '../options.js';
import { REBUILD } from '../signatures/built.js';
import type { Signatures } from '../signatures/format.js';
import type { WithSignatures } from '../signatures/load.js';
import { candidatesFor, type Scope, signatureOf } from '../signatures/lookup.js';
import {
  type Holder,
  isExport,
  isFunction,
  isInstance,
  isModule,
  type Listing,
  listingOf,
  noCommandsError,
  publicKeys,
  scopeOfGroup,
  scopeOfInstance,
} from './groups.js';

/** `main`'s argument, or a group inside it. */
interface Level {
  readonly holder: Holder;
  /** The keys that lead from `main`'s argument to the holder. */
  readonly path: readonly string[];
  readonly parent?: Level;
}

/** What every level of the tree is built with. */
interface TreeContext extends Pick<CommandSource, 'types' | 'pluginOptions'> {
  readonly program: Program;
  readonly withSignatures: WithSignatures;
}

type Overrides = NonNullable<MainOptions['commands']>;

interface Subcommand {
  readonly options: SubcommandOptions;
  /** Present for a function whose errors stop the program at its start. */
  readonly checkedAtStart?: () => CommandSource;
  /** Set for a module's export that cannot be a command. It is hidden, and reports why only if it is chosen. */
  readonly isUnusable?: boolean;
  readonly build: (parser: ArgumentParser<unknown>) => Promise<void>;
}

/** Adds the commands of one level to `parser`. */
export async function addCommands(
  parser: ArgumentParser<unknown>,
  level: Level,
  overrides: Overrides = {},
  context: TreeContext,
): Promise<void> {
  const commands = await context.withSignatures(async (signatures) => {
    const members = membersOf(level, scopeOf(level, signatures), overrides);
    const keys = [...members.keys()];
    const where = ['commands', ...level.path].join('.');
    const unknownKey = unknownKeyError(overrides, keys, `${where}: there is no function`);
    if (unknownKey) throw new DefinitionError(unknownKey);

    const byDefault = members.get('default');
    const names = commandNames(keys, overrides, isFunction(byDefault) ? byDefault.name : undefined);
    const all = [...members].map(([key, member]) => {
      const { name: _, ...given } = own(overrides, key) ?? {};
      const command = isFunction(member)
        ? functionCommand(level, key, member, given, context, signatures)
        : groupCommand(level, key, member, given, context);
      return { ...command, ...names.get(key)! };
    });
    // Unusable exports are passed over only if that leaves something to run.
    const checked = all.every(({ isUnusable }) => isUnusable) ? all : all.filter(({ isUnusable }) => !isUnusable);
    const sources = checked.flatMap(({ checkedAtStart }) => checkedAtStart?.() ?? []);
    // Classes are imported only for the command that is chosen, or to make a report of errors complete.
    if (sources.some((source) => planCommand(source).errors.length > 0))
      throwErrorsOf(await Promise.all(sources.map((source) => planWithSpecs(source, context.program.resolver))));
    return all;
  });

  parser.addSubparsers({ required: true, title: MESSAGES.commands }, (subparsers) => {
    for (const { name, legacyName, options, build } of commands) {
      const help = (options.description ?? '').trim().split('\n', 1)[0];
      const hiddenAliases = legacyName ? [...(options.hiddenAliases ?? []), legacyName] : options.hiddenAliases;
      subparsers.addParser(name, { help, ...options, hiddenAliases }, (command) => {
        context.program.showsDefaults.set(command.definition, options.helpStyle?.showDefaults);
        return build(command);
      });
    }
  });
}

/** Finds the signatures of a level's functions. */
function scopeOf({ holder, path, parent }: Level, signatures: Signatures): Scope {
  if (parent) return scopeOfGroup(scopeOf(parent, signatures), path.at(-1)!, holder);
  return isInstance(holder) ? scopeOfInstance(signatures, holder) : signatures;
}

/** Lists the functions and groups of a level by key. Throws if there are none. */
function membersOf({ holder, path }: Level, scope: Scope, overrides: Overrides): Map<string, AnyFunction | Listing> {
  // The objects that a module exports are not groups, unless the module is a group itself.
  const mayHaveGroups = path.length > 0 || !isModule(holder);
  const members = new Map<string, AnyFunction | Listing>();
  const untyped: string[] = [];
  // The methods of an instance, and the functions of `Math`, are not enumerable.
  const isEnumerable = !isInstance(holder) && Object.keys(holder).length > 0;
  for (const key of isEnumerable ? Object.keys(holder) : publicKeys(scope, holder)) {
    const value = holder[key];
    const member = isFunction(value)
      ? value
      : mayHaveGroups && Object(value) === value && listingOf(scope, holder, key);
    if (member) members.set(key, member);
    if (isFunction(value) && isExport(scope, holder, key) && candidatesFor(scope, value, key).length === 0)
      untyped.push(key);
  }
  // A module may export more than its types declare. If none of its functions has types, that is reported instead.
  const functionCount = [...members.values()].filter(isFunction).length;
  if (untyped.length < functionCount) for (const key of untyped) if (!own(overrides, key)) members.delete(key);
  // A module may repeat one of its functions as the default export.
  if ([...members].some(([key, member]) => key !== 'default' && member === members.get('default')))
    members.delete('default');
  if ([...members.values()].some((member) => isFunction(member) || !member.isOmitted)) return members;
  throw noCommandsError(scope, holder, path);
}

function functionCommand(
  level: Level,
  key: string,
  fn: AnyFunction,
  { params, commands, ...options }: CommandOverrides,
  { program, withSignatures, types, pluginOptions }: TreeContext,
  signatures: Signatures,
): Subcommand {
  const { holder, path } = level;
  const label = `function ${[...path, key].join('.')}`;
  if (commands) throw new DefinitionError(`${label} is no group, and has no commands to override`);
  const isMethod = !Object.hasOwn(holder, key);
  // Format 1 lists methods, but not which of them are private.
  const mayBePrivate = isMethod && signatures.format === 1;
  const common = { label, params, types, pluginOptions };
  const sourceIn = (found: Signatures): CommandSource => {
    if (mayBePrivate)
      throw new DefinitionError(`${label}: its signature is older than methods as commands: ${REBUILD}`);
    return { ...common, format: found.format, signature: signatureOf(scopeOf(level, found), fn, label, key) };
  };

  const scope = scopeOf(level, signatures);
  const [signature] = candidatesFor(scope, fn, key);
  const source = signature && { ...common, format: signatures.format, signature };
  const isUnusable = source && !params && isExport(scope, holder, key) && isBeyondRepair(source);
  const hidden = mayBePrivate || isUnusable;
  const call = (args: unknown[]): unknown => Reflect.apply(fn, holder, args);
  return {
    options: { description: source && descriptionOf(source), deprecated: signature?.deprecated, hidden, ...options },
    // A method or a nested function may be only a helper, so its errors wait until it is chosen.
    checkedAtStart: path.length === 0 && !isMethod ? () => sourceIn(signatures) : undefined,
    isUnusable,
    async build(parser) {
      await attach(parser, program, { call, plan: await validatedPlan(withSignatures, sourceIn, program.resolver) });
    },
  };
}

/** Whether a function has errors that its author cannot or need not fix: it is a library's, or it has no types. */
function isBeyondRepair(source: CommandSource): boolean {
  const plan = planCommand(source);
  const isUntyped = plan.arguments.some(({ reader }) => reader.kind === 'untyped');
  return plan.errors.length > 0 && (source.signature.fromLibrary ?? isUntyped);
}

function groupCommand(
  parent: Level,
  key: string,
  { description, deprecated, hidden, problem }: Listing,
  { params, commands, ...options }: CommandOverrides,
  context: TreeContext,
): Subcommand {
  const level = { holder: parent.holder[key] as Holder, path: [...parent.path, key], parent };
  const label = `group ${level.path.join('.')}`;
  if (params) throw new DefinitionError(`${label} has no parameters; give params to one of its commands`);
  return {
    options: { description, deprecated, hidden, ...options },
    build(parser) {
      if (problem) throw new DefinitionError(`${label}: ${problem}`);
      return addCommands(parser, level, commands, context);
    },
  };
}
