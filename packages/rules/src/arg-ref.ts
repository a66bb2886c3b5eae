// References to arguments, and the lookup of the names that rules are written with, such as '--key' or '--no-color'.
import { type Argument, type Command, DefinitionError, negativeFlagOf, suggest } from '@spargear/core';

/** An argument in one of its two states. Rules treat `--color` and `--no-color` as different things. */
export interface ArgRef {
  readonly argument: Argument;
  /** True for an argument that is turned off, as by `--no-color` or a setting of `false`. */
  readonly off: boolean;
}

/** An argument that a rule names. */
export interface Target extends ArgRef {
  /** The name to show in help and errors: the one that the rule uses, or the visible flag if that one is hidden. */
  readonly flag: string;
}

/** A map keyed by argument and state. A plain `Map` would tell two equal `ArgRef` objects apart. */
export class ArgRefMap<Value> {
  readonly #on = new Map<Argument, Value>();
  readonly #off = new Map<Argument, Value>();

  get({ argument, off }: ArgRef): Value | undefined {
    return (off ? this.#off : this.#on).get(argument);
  }

  set({ argument, off }: ArgRef, value: Value): void {
    (off ? this.#off : this.#on).set(argument, value);
  }
}

/** The argument's name in errors, or its `--no-x` flag if it is turned off. */
export function nameOf({ argument, off }: ArgRef): string {
  return (off && argument.negativeFlags[0]) || argument.name;
}

/** The arguments that a command's rules can name: its own, and then those of each command above it. */
export function argumentsInScope(command: Command | undefined): Argument[] {
  return command ? [...command.arguments, ...argumentsInScope(command.parent)] : [];
}

/** Looks up the names in rules. It indexes each command once, since a program may have thousands of rules. */
export class TargetResolver {
  readonly #indexes = new Map<Command, Map<string, Target>>();

  /**
   * Finds the argument that `name` refers to in one of `owner`'s rules, or throws a `DefinitionError`.
   * `option` is the kind of rule, such as `requires`, for that error's message.
   */
  resolve(owner: Argument, option: string, name: string): Target {
    const target = this.#indexOf(owner.command).get(name);
    if (target && target.argument !== owner) return target;
    const similar = target ? undefined : suggest(name, argumentsInScope(owner.command).flatMap(visibleNames));
    const reason = target ? 'is that argument itself' : `is not an argument of ${owner.command.prog}`;
    const hint = similar ? `; did you mean '${similar}'?` : '';
    throw new DefinitionError(`${owner.name}: ${option}: '${name}' ${reason}${hint}`);
  }

  #indexOf(command: Command): Map<string, Target> {
    let index = this.#indexes.get(command);
    if (!index) {
      // Outer commands go in first, so that an inner command's argument replaces an outer one of the same name.
      index = new Map(argumentsInScope(command).reverse().flatMap(targetsByName));
      this.#indexes.set(command, index);
    }
    return index;
  }
}

/** Every name by which a rule can refer to an argument, hidden and deprecated flags included. */
function targetsByName(argument: Argument): [string, Target][] {
  const { flags, negativeFlags, hiddenFlags, deprecatedFlags, command } = argument;
  const isLong = (flag: string): boolean => flag.length > 2;
  const entries: [string, Target][] = [];
  for (const name of [...hiddenFlags, ...deprecatedFlags]) {
    entries.push([name, { argument, flag: flags.find(isLong) ?? flags[0]!, off: false }]);
    const negative = isLong(name) && negativeFlagOf(name, command.prefixChars);
    if (negative && negativeFlags[0]) entries.push([negative, { argument, flag: negativeFlags[0], off: true }]);
  }
  for (const flag of visibleNames(argument))
    entries.push([flag, { argument, flag, off: negativeFlags.includes(flag) }]);
  return entries;
}

/** An option's flags, or a positional's name and dest. A rule cannot name the choice of a subcommand. */
function visibleNames({ flags, negativeFlags, name, dest, action }: Argument): string[] {
  if (flags.length > 0) return [...flags, ...negativeFlags];
  return action === 'command' ? [] : [name, dest ?? name];
}
