// Adds the arguments of a command's plan to a parser of the core.
import {
  type ActionFunction,
  type Argument,
  type ArgumentParser,
  type Command,
  DefinitionError,
  negativeFlagOf,
} from '@spargear/core';
import { type CoreType, OWN_OVERRIDES } from '../options.js';
import {
  type ArgumentPlan,
  hasBuiltInType,
  isNameInUse,
  isRequired,
  mayBeAbsent,
  pathOfParameter,
} from './argument-plan.js';
import { metavarOf, tupleOptions, unionMetavar } from './composite-specs.js';
import { beforeFirstUse } from './first-use.js';
import { kebabCase } from './names.js';
import { isBooleanOption } from './overloads.js';
import { type CommandPlan, formatError } from './plan.js';
import { builtInTypeOf, coreTypeOf, type Resolver } from './specs.js';

/** The core's argument for each planned one. */
export type DefinedArguments = ReadonlyMap<ArgumentPlan, Argument>;

type AdderName =
  'addPositional' | 'addPositionalList' | 'addOptional' | 'addFlag' | 'addList' | 'addDict' | 'addArgument';

/** The parser's methods without their types. Those infer from literal options, and these are made at run time. */
type Adders = Record<AdderName, (...call: unknown[]) => unknown>;

interface CoreTypes {
  readonly type: CoreType | undefined;
  readonly keyType?: CoreType;
}

const initialDefaults = new WeakMap<Argument, unknown>();

/** Whether `setDefaults` or an override has given the argument a default, which then replaces the function's. */
export function hasOverriddenDefault(argument: Argument): boolean {
  return initialDefaults.get(argument) !== argument.default;
}

/** What the arguments of one function are defined with. */
interface DefineContext {
  readonly resolver: Resolver;
  /** Receives the plan of each argument that is defined. */
  readonly plans: Map<Argument, ArgumentPlan>;
  /** Whether the program gets the parser, and may add arguments of its own. */
  readonly extensible: boolean;
}

/**
 * Defines every argument. On an `extensible` parser, the yielding ones wait until it is first used, so that they can
 * give way to what the program adds. They join the returned map then.
 */
export async function defineArguments(
  parser: ArgumentParser<unknown>,
  command: CommandPlan,
  context: DefineContext,
): Promise<DefinedArguments> {
  const defined = new Map<ArgumentPlan, Argument>();
  const postponed: (() => void)[] = [];
  for (const plan of command.arguments) {
    try {
      const types = hasBuiltInType(plan)
        ? { type: plan.form === 'flag' ? undefined : builtInTypeOf(plan.reader) }
        : await coreTypesOf(plan, context.resolver);
      const define = (): void => {
        if (plan.yields && mustGiveWay(plan, command, parser.definition, context)) return;
        const argument = defineArgument(parser, plan, types, command, context);
        defined.set(plan, argument);
        context.plans.set(argument, plan);
      };
      if (plan.yields && context.extensible) postponed.push(define);
      else define();
    } catch (cause) {
      if (!(cause instanceof DefinitionError)) throw cause;
      const error = { path: pathOfParameter(plan), reason: cause.message };
      throw new DefinitionError(formatError(command.label, error), { cause });
    }
  }
  if (postponed.length > 0) beforeFirstUse(parser, () => postponed.forEach((define) => define()));
  return defined;
}

/** Whether a yielding argument is dropped, because another has its key, its flag or its place among the positionals. */
function mustGiveWay(plan: ArgumentPlan, command: CommandPlan, owner: Command, { plans }: DefineContext): boolean {
  const inScope = argumentsInScope(owner);
  const keys = [
    ...inScope.flatMap(({ dest }) => dest ?? []),
    ...command.arguments.flatMap(({ yields, overrides, name }) => (yields ? [] : (overrides.dest ?? name))),
  ];
  if (keys.some((key) => kebabCase(key) === plan.name)) return true;
  const foreign = inScope.filter((argument) => !plans.has(argument));
  if (plan.positional) return foreign.some(({ flags }) => flags.length === 0);
  const flags = foreign.flatMap((one) => [...one.flags, ...one.hiddenFlags, ...one.deprecatedFlags]);
  return isNameInUse(plan, command.arguments, flags);
}

async function coreTypesOf({ reader, keyReader }: ArgumentPlan, resolver: Resolver): Promise<CoreTypes> {
  return { type: await coreTypeOf(reader, resolver), keyType: keyReader && (await coreTypeOf(keyReader, resolver)) };
}

/** Adds one argument to the parser, and returns it. */
function defineArgument(
  parser: ArgumentParser<unknown>,
  planned: ArgumentPlan,
  types: CoreTypes,
  command: CommandPlan,
  { extensible }: DefineContext,
): Argument {
  const others = argumentsInScope(parser.definition);
  const ownerOf = (flag: string): Argument | undefined =>
    others.find(({ flags, negativeFlags }) => flags.includes(flag) || negativeFlags.includes(flag));
  // If a plugin has the flag, the legacy name stays.
  const keepsLegacyName = planned.legacyName && ownerOf(`--${planned.name}`);
  const plan = keepsLegacyName ? { ...planned, name: planned.legacyName!, legacyName: undefined } : planned;
  const short = plan.yields && extensible ? undefined : shortFlagOf(plan, command, ownerOf);
  const names = plan.positional ? [plan.name] : short ? [short, `--${plan.name}`] : [`--${plan.name}`];

  // The core would report a clash with a plugin's key too, but would advise `dest`, when a new name is what helps.
  const existing =
    names.map(ownerOf).find(Boolean) ??
    others.find(({ plugin, dest }) => plugin && dest && kebabCase(dest) === plan.name);
  if (existing) throw conflictError(plan, existing);

  const takesOptionalWord = command.overloads.length > 1 && isBooleanOption(plan);
  const options = { ...optionsOf(plan, command), ...types, ...(takesOptionalWord && optionalWordOptions(plan)) };
  const adder = takesOptionalWord ? 'addArgument' : adderOf(plan);
  (parser as unknown as Adders)[adder](...names, withOverrides(options, plan));

  const argument = parser.definition.arguments.at(-1)!;
  const sameKey = others.find(({ dest }) => dest === argument.dest);
  if (sameKey) throw conflictError(plan, sameKey);
  if (plan.overrides.default === undefined) initialDefaults.set(argument, argument.default);
  return argument;
}

/** Lists a command's own arguments, and the global ones of the commands above it. */
function argumentsInScope({ arguments: own, parent }: Command): readonly Argument[] {
  return parent ? own.concat(argumentsInScope(parent).filter(({ global }) => global)) : own.slice();
}

/** Returns the short flag from the overrides, or else the name's initial, unless that is taken or reserved. */
function shortFlagOf(
  { name, overrides, yields }: ArgumentPlan,
  command: CommandPlan,
  ownerOf: (flag: string) => Argument | undefined,
): string | undefined {
  if (overrides.short !== undefined) return overrides.short ? `-${overrides.short}` : undefined;
  const initial = name[0]!;
  const isReserved = command.arguments.some(
    (other) => other.overrides.short === initial || (yields && !other.yields && other.name.startsWith(initial)),
  );
  return /[a-z]/i.test(initial) && !isReserved && !ownerOf(`-${initial}`) ? `-${initial}` : undefined;
}

function conflictError({ parameter }: ArgumentPlan, existing: Argument): DefinitionError {
  const owner = existing.plugin ? ` of plugin '${existing.plugin}'` : '';
  return new DefinitionError(
    `it clashes with ${existing.name}${owner}; rename it with params: { ${parameter.name}: { name: … } }`,
  );
}

function adderOf({ form, positional }: ArgumentPlan): AdderName {
  if (form === 'flag') return 'addFlag';
  if (form === 'tuple') return 'addArgument';
  if (form === 'one') return positional ? 'addPositional' : 'addOptional';
  if (form === 'map' || form === 'record') return 'addDict';
  return positional ? 'addPositionalList' : 'addList';
}

/** Returns the adder's options. The function's default is not among them: only a call can evaluate it. */
function optionsOf(plan: ArgumentPlan, command: CommandPlan): object {
  const { parameter, form, positional, reader, legacyName, yields } = plan;
  const common = {
    help: parameter.help,
    deprecated: parameter.deprecated,
    ...(yields && !positional && { yieldAbbrev: 'always' }),
  };
  // For a flag that is on by default, help then shows the `--no-…` form. A `@default` tag only changes the help.
  if (form === 'flag') return { ...common, default: parameter.default === 'true' };
  const required = isRequired(plan) || (positional && mustKeepItsWord(plan, command));
  const hasLayout = reader.kind === 'tuple' || reader.kind === 'union' || legacyName;
  return { ...common, required, ...(hasLayout && layoutOf(plan)) };
}

/**
 * Whether a positional stays required, because an earlier one of variable length would take its word. This is for one
 * that is `T | null`, or that only a further overload does without.
 */
function mustKeepItsWord(plan: ArgumentPlan, command: CommandPlan): boolean {
  if (mayBeAbsent(plan) || plan.overrides.default !== undefined) return false;
  const index = command.arguments.findIndex(({ parameter }) => parameter === plan.parameter);
  return command.arguments.slice(0, index).some((earlier) => {
    const { positional, form, reader } = earlier;
    const isCounted = reader.kind === 'tuple' ? reader.least === reader.items.length : form === 'one';
    return positional && (mayBeAbsent(earlier) || !isCounted);
  });
}

/** Returns the `nargs` and `metavar` that the core would not work out by itself. */
function layoutOf(plan: ArgumentPlan): object | undefined {
  const { name, reader, overrides } = plan;
  if (reader.kind === 'tuple') return tupleOptions(plan, reader);
  if (reader.kind === 'union') return { metavar: unionMetavar(plan, reader) };
  // The core would name the value after `dest`, which follows the legacy name.
  const isUnnamed = hasBuiltInType(plan) && reader.kind !== 'boolean' && reader.kind !== 'choice' && !overrides.choices;
  return isUnnamed ? { metavar: metavarOf(name, plan) } : undefined;
}

/**
 * Makes an option work as a flag, though it still takes a word. This is for `{ async: true }` in the first overload:
 * `--async true` is what that overload alone gives, and `--async` or `--no-async` is what the others lead one to type.
 */
function optionalWordOptions({ name, reader }: ArgumentPlan): object {
  const words = reader.kind === 'choice' ? reader.choices.map(([word]) => word) : ['true', 'false'];
  if (!words.includes('true')) return {};
  const negative = negativeFlagOf(`--${name}`);
  const action: ActionFunction = (value, _, { flag }) => (flag === negative ? !value : value);
  const hiddenFlags = negative && words.includes('false') ? [negative] : undefined;
  return { nargs: '?', const: true, action, hiddenFlags, metavar: words.join('|') };
}

/** Adds the overrides that are the adder's own options, and what keeps a legacy name working. */
function withOverrides(options: object, { overrides, legacyName, positional }: ArgumentPlan): object {
  const all: Record<string, unknown> = { ...options };
  if (legacyName) all.dest = legacyName.replace(/-(.)/g, (_, initial: string) => initial.toUpperCase());
  Object.entries(overrides).forEach(([key, value]) => {
    if (value !== undefined && !Object.hasOwn(OWN_OVERRIDES, key)) all[key] = value;
  });
  if (legacyName && !positional) all.hiddenFlags = (overrides.hiddenFlags ?? []).concat(`--${legacyName}`);
  return all;
}
