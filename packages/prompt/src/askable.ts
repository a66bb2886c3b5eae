// What can be asked for.
import type { Argument, ExclusiveGroup, Subcommand } from '@spargear/core';
import { question } from './option.js';

export function canAsk(missing: Argument | ExclusiveGroup): boolean {
  if ('arguments' in missing) return selectableMembers(missing).length > 0;
  if (missing.action === 'command') return selectableCommands(missing).length > 0;
  return question.of(missing) !== false && missing.choices?.length !== 0;
}

export function selectableMembers(group: ExclusiveGroup): Argument[] {
  return group.arguments.filter((member) => !member.hidden && canAsk(member));
}

/** A plugin's command, such as `help`, is not what the program lacks. */
export function selectableCommands({ command, hidden }: Argument): Subcommand[] {
  return hidden ? [] : command.subcommands.filter((each) => !each.hidden && each.plugin === undefined);
}
