// What can be asked for.
import type { Argument, ExclusiveGroup, Subcommand } from '@spargear/core';
import { question } from './option.js';

export function canAsk(missing: Argument | ExclusiveGroup): boolean {
  if ('arguments' in missing) return membersOnOffer(missing).length > 0;
  if (missing.action === 'command') return commandsOnOffer(missing).length > 0;
  return question.of(missing) !== false && missing.choices?.length !== 0;
}

export function membersOnOffer(group: ExclusiveGroup): Argument[] {
  return group.arguments.filter((member) => !member.hidden && canAsk(member));
}

/** A plugin's command, such as `help`, is not what the program lacks. */
export function commandsOnOffer({ command, hidden }: Argument): Subcommand[] {
  return hidden ? [] : command.subcommands.filter((each) => !each.hidden && each.plugin === undefined);
}
