// What happens when a new argument wants a flag that an earlier one has.
import { DefinitionError } from '../errors/classes.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';

/** The parts of a command that settling a clash may change. */
interface Clashing extends CommandModel {
  readonly flags: Map<string, ArgumentModel>;
  readonly arguments: ArgumentModel[];
}

/** Refuses a flag that is taken, or with `conflictHandler: 'resolve'` takes it from its holder. */
export function settleClash(command: Clashing, flag: string, holder: ArgumentModel, newcomer: ArgumentModel): void {
  if (command.options.conflictHandler !== 'resolve') {
    const negative = holder.negativeFlags.includes(flag) || newcomer.negativeFlags.includes(flag);
    const owner = `${holder.global ? 'the global ' : ''}${holder.name}${holder.plugin ? ` of plugin '${holder.plugin}'` : ''}`;
    const remedy = negative ? '; includeNegative: false leaves a negative form out' : '';
    throw new DefinitionError(`${newcomer.name}: the flag ${flag} conflicts with ${owner}${remedy}`);
  }
  command.flags.delete(flag);
  // An inherited option is only shadowed here.
  if (holder.command !== command) return;
  holder.flags = holder.flags.filter((other) => other !== flag);
  holder.negativeFlags = holder.negativeFlags.filter((other) => other !== flag);
  holder.name = holder.flags.join('/');
  if (holder.flags.length > 0) return;
  for (const negative of holder.negativeFlags) command.flags.delete(negative);
  for (const list of [command.arguments, holder.exclusiveGroup?.arguments]) list?.splice(list.indexOf(holder), 1);
}
