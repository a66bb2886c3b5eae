// Makes a subcommand of each function in an object, and of each group of functions, to any depth.
import { type ArgumentParser, DefinitionError, type SubcommandOptions } from '@spargear/core';
import { legacyNameOf, type Names, namesOf } from '../command/names.js';
import { descriptionOf, planCommand, type CommandSource } from '../command/plan.js';
import { attach, type Program } from '../command/program.js';
import { throwIfErrors, validatePlan, validatedPlan } from '../command/validate.js';
import { type AnyFunction, type CommandOverrides, type MainOptions, own, unknownKeyError } from '../options.js';
import { REBUILD } from '../signatures/built.js';
import type { Signatures } from '../signatures/format.js';
import type { WithSignatures } from '../signatures/load.js';
import { candidatesFor, type Scope, signatureOf } from '../signatures/lookup.js';
import {
  type Holder,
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
  /** The keys that lead to it. */
  readonly path: readonly string[];
  readonly parent?: Level;
}

interface TreeContext extends Program, Pick<CommandSource, 'types' | 'overrideNames'> {
  readonly withSignatures: WithSignatures;
}

interface Subcommand {
  readonly options: SubcommandOptions;
  /** For a function whose errors stop the program at its start. */
  readonly request?: CommandSource;
  readonly build: (parser: ArgumentParser<unknown>) => Promise<void>;
}

export async function addCommands(
  parser: ArgumentParser<unknown>,
  level: Level,
  overrides: MainOptions['commands'] = {},
  context: TreeContext,
): Promise<void> {
  const commands = await context.withSignatures(async (signatures) => {
    const members = membersOf(level, scopeOf(level, signatures));
    const unknownKey = unknownKeyError(
      overrides,
      [...members.keys()],
      `${['commands', ...level.path].join('.')}: there is no function`,
    );
    if (unknownKey) throw new DefinitionError(unknownKey);
    const names = commandNames(members, overrides);
    const all = [...members].map(([key, member]) => {
      const { name: _, ...given } = own(overrides, key) ?? {};
      const command = isFunction(member)
        ? functionCommand(level, key, member, given, context, signatures)
        : groupCommand(level, key, member, given, context);
      return { ...command, ...names.get(key)! };
    });
    await validateAll(
      all.flatMap(({ request }) => request ?? []),
      context,
    );
    return all;
  });
  parser.addSubparsers({ required: true, title: 'commands' }, (subparsers) => {
    for (const { name, legacyName, options, build } of commands) {
      const help = (options.description ?? '').trim().split('\n', 1)[0];
      const hiddenAliases = legacyName ? [...(options.hiddenAliases ?? []), legacyName] : options.hiddenAliases;
      subparsers.addParser(name, { help, ...options, hiddenAliases }, (command) => {
        context.showsDefaults.set(command.definition, options.helpStyle?.showDefaults);
        return build(command);
      });
    }
  });
}

function commandNames(members: ReadonlyMap<string, unknown>, overrides: MainOptions['commands']): Map<string, Names> {
  const all = [...members].map(([key, member]) => {
    const { name, aliases = [], hiddenAliases = [] } = own(overrides, key) ?? {};
    const written = (key === 'default' && isFunction(member) && member.name) || key;
    return { key, name, written, taken: [name ?? legacyNameOf(written), ...aliases, ...hiddenAliases] };
  });
  const taken = all.flatMap((one) => one.taken);
  return new Map(all.map(({ key, name, written }) => [key, name === undefined ? namesOf(written, taken) : { name }]));
}

/** Classes are fetched only for the command that is chosen, or to make a report of errors complete. */
async function validateAll(requests: readonly CommandSource[], { resolver }: TreeContext): Promise<void> {
  if (requests.every((request) => planCommand(request).errors.length === 0)) return;
  const plans = await Promise.all(requests.map((request) => validatePlan(request, resolver)));
  throwIfErrors(plans.flatMap(({ errors }) => errors));
}

function scopeOf({ holder, path, parent }: Level, signatures: Signatures): Scope {
  if (parent) return scopeOfGroup(scopeOf(parent, signatures), path.at(-1)!, holder);
  return isInstance(holder) ? scopeOfInstance(signatures, holder) : signatures;
}

/** A module also exports constants, objects and classes, and may repeat one of its functions as the default. */
function membersOf({ holder, path }: Level, scope: Scope): Map<string, AnyFunction | Listing> {
  const mayHaveGroups = path.length > 0 || !isModule(holder);
  const members = new Map<string, AnyFunction | Listing>();
  for (const key of isInstance(holder) ? publicKeys(scope, holder) : Object.keys(holder)) {
    const value = holder[key];
    const member = isFunction(value)
      ? value
      : mayHaveGroups && Object(value) === value && listingOf(scope, holder, key);
    if (member) members.set(key, member);
  }
  if ([...members].some(([key, member]) => key !== 'default' && member === members.get('default')))
    members.delete('default');
  if (members.size > 0) return members;
  throw noCommandsError(scope, holder, path);
}

function functionCommand(
  level: Level,
  key: string,
  fn: AnyFunction,
  { params, commands, ...options }: CommandOverrides,
  context: TreeContext,
  signatures: Signatures,
): Subcommand {
  const { holder, path } = level;
  const label = `function ${[...path, key].join('.')}`;
  if (commands) throw new DefinitionError(`${label} is no group, and has no commands to override`);
  const isMethod = !Object.hasOwn(holder, key);
  // Format 1 lists methods, but not which of them are private.
  const mayBePrivate = isMethod && signatures.format === 1;
  const commandSourceIn = (found: Signatures): CommandSource => {
    if (mayBePrivate)
      throw new DefinitionError(`${label}: its signature is older than methods as commands: ${REBUILD}`);
    const { types, overrideNames } = context;
    const signature = signatureOf(scopeOf(level, found), fn, label, key);
    return { signature, format: found.format, label, params, types, overrideNames };
  };
  // A method or a nested function may be only a helper, so what is wrong with it waits until it is chosen.
  const request = path.length === 0 && !isMethod ? commandSourceIn(signatures) : undefined;

  const [signature] = candidatesFor(scopeOf(level, signatures), fn, key);
  const description = signature && descriptionOf({ ...context, signature, format: signatures.format, label, params });
  const call = (args: unknown[]): unknown => Reflect.apply(fn, holder, args);
  return {
    options: { description, deprecated: signature?.deprecated, hidden: mayBePrivate, ...options },
    request,
    async build(parser) {
      const plan = await validatedPlan(context.withSignatures, commandSourceIn, context.resolver);
      await attach(parser, { ...context, call, plan });
    },
  };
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
