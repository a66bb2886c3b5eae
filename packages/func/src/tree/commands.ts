// Makes a subcommand of each function in an object, and of each group of functions, to any depth.
import { type ArgumentParser, DefinitionError, type SubcommandOptions } from '@spargear/core';
import { attach } from '../command/attach.js';
import { kebabCase, type Plan, planOf } from '../command/plan.js';
import type { Program } from '../command/program.js';
import { type AnyFunction, checkKeys, type CommandOverrides, type MainOptions, own } from '../options.js';
import { REBUILD } from '../signatures/built.js';
import type { Signatures } from '../signatures/format.js';
import type { WithSignatures } from '../signatures/load.js';
import { candidatesFor, type Scope, signatureOf } from '../signatures/lookup.js';
import { type Listing, listingOf, noCommands, publicKeys, scopeOfGroup, scopeOfInstance } from './groups.js';
import { type Holder, isFunction, isInstance, isModule } from './values.js';

/** `main`'s argument, or a group inside it. */
interface Level {
  readonly holder: Holder;
  /** The keys that lead to it. */
  readonly path: readonly string[];
  readonly parent?: Level;
}

interface Setting extends Program, Pick<MainOptions, 'types'> {
  readonly withSignatures: WithSignatures;
}

interface Subcommand {
  readonly name: string;
  readonly options: SubcommandOptions;
  readonly build: (parser: ArgumentParser<unknown>) => Promise<void>;
}

export async function addCommands(
  parser: ArgumentParser<unknown>,
  level: Level,
  overrides: MainOptions['commands'] = {},
  setting: Setting,
): Promise<void> {
  const commands = await setting.withSignatures((signatures) => {
    const members = membersOf(level, scopeOf(level, signatures));
    checkKeys(overrides, [...members.keys()], `${['commands', ...level.path].join('.')}: there is no function`);
    return [...members].map(([key, member]) => {
      const given = own(overrides, key) ?? {};
      return isFunction(member)
        ? functionCommand(level, key, member, given, setting, signatures)
        : groupCommand(level, key, member, given, setting);
    });
  });
  parser.addSubparsers({ required: true, title: 'commands' }, (subparsers) => {
    for (const { name, options, build } of commands) {
      const help = (options.description ?? '').trim().split('\n', 1)[0];
      subparsers.addParser(name, { help, ...options }, (command) => {
        setting.showsDefaults.set(command.definition, options.helpStyle?.showDefaults);
        return build(command);
      });
    }
  });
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
  throw noCommands(scope, holder, path);
}

function functionCommand(
  level: Level,
  key: string,
  fn: AnyFunction,
  { name = kebabCase(key === 'default' ? fn.name || key : key), params, commands, ...options }: CommandOverrides,
  setting: Setting,
  signatures: Signatures,
): Subcommand {
  const { holder, path } = level;
  const label = `function ${[...path, key].join('.')}`;
  if (commands) throw new DefinitionError(`${label} is no group, and has no commands to override`);
  const isMethod = !Object.hasOwn(holder, key);
  // Format 1 lists methods, but not which of them are private.
  const isDoubtful = isMethod && signatures.format === 1;
  const plan = (found: Signatures): Plan => {
    if (isDoubtful) throw new DefinitionError(`${label}: its signature is older than methods as commands: ${REBUILD}`);
    return planOf(signatureOf(scopeOf(level, found), fn, label, key), label, params, setting.types);
  };
  // A method or a nested function may be only a helper, so what is wrong with it waits until it is chosen.
  if (path.length === 0 && !isMethod) plan(signatures);

  const [{ description, deprecated } = {}] = candidatesFor(scopeOf(level, signatures), fn, key);
  const call = (args: unknown[]): unknown => Reflect.apply(fn, holder, args);
  return {
    name,
    options: { description, deprecated, hidden: isDoubtful, ...options },
    build: async (parser) => attach(parser, { ...setting, call, plan: await setting.withSignatures(plan) }),
  };
}

function groupCommand(
  parent: Level,
  key: string,
  { description, deprecated, hidden, problem }: Listing,
  { name = kebabCase(key), params, commands, ...options }: CommandOverrides,
  setting: Setting,
): Subcommand {
  const level = { holder: parent.holder[key] as Holder, path: [...parent.path, key], parent };
  const label = `group ${level.path.join('.')}`;
  if (params) throw new DefinitionError(`${label} has no parameters; give params to one of its commands`);
  return {
    name,
    options: { description, deprecated, hidden, ...options },
    build(parser) {
      if (problem) throw new DefinitionError(`${label}: ${problem}`);
      return addCommands(parser, level, commands, setting);
    },
  };
}
