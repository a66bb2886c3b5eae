// Finds the arguments that rules name.
import { type Argument, type Command, DefinitionError, suggest } from '@spargear/core';
import type { Use } from './use.js';

export interface Target extends Use {
  /** As the rule spells it, unless that is a hidden flag: then the present one. */
  readonly flag: string;
}

/** The arguments of a command, and then of those above it. */
export function argumentsAt(command: Command | undefined): Argument[] {
  return command ? [...command.arguments, ...argumentsAt(command.parent)] : [];
}

export class Names {
  readonly #byCommand = new Map<Command, Map<string, Target>>();

  /** What `name` stands for in the `option` of `owner`. */
  find(owner: Argument, option: string, name: string): Target {
    const target = this.#inReach(owner.command).get(name);
    if (target && target.argument !== owner) return target;
    const meant = target ? undefined : suggest(name, argumentsAt(owner.command).flatMap(shownNames));
    const flaw = target ? 'is that argument itself' : `is not an argument of ${owner.command.prog}`;
    const hint = meant ? `; did you mean '${meant}'?` : '';
    throw new DefinitionError(`${owner.name}: ${option}: '${name}' ${flaw}${hint}`);
  }

  #inReach(command: Command): Map<string, Target> {
    let targets = this.#byCommand.get(command);
    // Backwards, so that a name goes to the innermost argument that has it.
    if (!targets) this.#byCommand.set(command, (targets = new Map(argumentsAt(command).reverse().flatMap(namesOf))));
    return targets;
  }
}

function namesOf(argument: Argument): [string, Target][] {
  const { flags, negativeFlags, hiddenFlags, deprecatedFlags } = argument;
  const names: [string, Target][] = [];
  for (const name of [...hiddenFlags, ...deprecatedFlags]) {
    names.push([name, { argument, flag: flags.find(({ length }) => length > 2) ?? flags[0]!, off: false }]);
    if (negativeFlags[0] && name.length > 2)
      names.push([name.replace(/^(.)\1?/, '$1$1no-'), { argument, flag: negativeFlags[0], off: true }]);
  }
  for (const flag of shownNames(argument)) names.push([flag, { argument, flag, off: negativeFlags.includes(flag) }]);
  return names;
}

function shownNames({ flags, negativeFlags, name, dest, action }: Argument): string[] {
  if (flags.length > 0) return [...flags, ...negativeFlags];
  return action === 'command' ? [] : [name, dest ?? name];
}
