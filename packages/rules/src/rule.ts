// An argument's rules, with each flag that they name looked up.
import { type Argument, type Command, DefinitionError, suggest } from '@spargear/core';
import { conflicts, type ImpliedValue, implies, requires } from './options.js';

/** An argument that is given, or with `off` one that is turned off, as by `--no-x`. */
export interface Use {
  readonly argument: Argument;
  readonly off: boolean;
}

export interface Target extends Use {
  /** As the rule spells it. */
  readonly flag: string;
}

export interface Implication extends Target {
  readonly value: ImpliedValue;
}

export interface Rule {
  readonly argument: Argument;
  readonly requires: readonly Target[];
  readonly conflicts: readonly Target[];
  readonly implies: readonly Implication[];
}

/** The arguments of a command, and then of those above it. */
export function argumentsAt(command: Command | undefined): Argument[] {
  return command ? [...command.arguments, ...argumentsAt(command.parent)] : [];
}

export function rulesAt(command: Command): Rule[] {
  return argumentsAt(command)
    .filter((argument) => requires.of(argument) ?? conflicts.of(argument) ?? implies.of(argument))
    .map(ruleOf);
}

function ruleOf(argument: Argument): Rule {
  const targets = (option: typeof requires | typeof conflicts): Target[] =>
    [option.of(argument) ?? []].flat().map((flag) => targetOf(argument, option.name, flag));
  return {
    argument,
    requires: targets(requires),
    conflicts: targets(conflicts),
    implies: Object.entries(implies.of(argument) ?? {}).map(([flag, value]) => {
      const target = targetOf(argument, 'implies', flag);
      const { nargs, negativeFlags } = target.argument;
      const off = nargs === 0 ? !value : value === false && negativeFlags.length > 0;
      return { ...target, value, off };
    }),
  };
}

function targetOf(owner: Argument, option: string, flag: string): Target {
  const inReach = argumentsAt(owner.command);
  const argument = inReach.find((each) => namesOf(each).includes(flag));
  if (argument && argument !== owner) return { argument, flag, off: argument.negativeFlags.includes(flag) };
  const meant = argument ? undefined : suggest(flag, inReach.flatMap(namesOf));
  const flaw = argument ? 'is that argument itself' : `is not an argument of ${owner.command.prog}`;
  throw new DefinitionError(`${owner.name}: ${option}: '${flag}' ${flaw}${meant ? `; did you mean '${meant}'?` : ''}`);
}

function namesOf({ flags, negativeFlags, name, dest, action }: Argument): string[] {
  if (flags.length > 0) return [...flags, ...negativeFlags];
  return action === 'command' ? [] : [name, dest ?? name];
}
