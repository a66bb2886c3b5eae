// Conflicts between a new argument and the earlier ones: over a flag, a key in the result, or the end of the command
// line.
import { DefinitionError } from '../errors/classes.js';
import { mostWords } from '../model/nargs.js';
import { isRemainder, capturesUnknownOptions } from '../model/predicates.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';

/**
 * Throws if a plugin's argument would share its key with anyone else's, in this command or one above it. The program's
 * own arguments may share a key, but a plugin must be able to read back its own value.
 */
export function checkKeyIsFree(argument: ArgumentModel, command: CommandModel): void {
  if (argument.dest === undefined) return;
  const existing = command.byKey.get(argument.dest)?.find(({ plugin }) => plugin !== argument.plugin);
  if (existing) {
    const [ofPlugin, other] = existing.plugin === undefined ? [argument, existing] : [existing, argument];
    throw new DefinitionError(
      `${other.name} needs another dest: '${other.dest}' is the key of ${ofPlugin.name} of plugin '${ofPlugin.plugin}'`,
    );
  }
  if (command.parent) checkKeyIsFree(argument, command.parent);
}

/**
 * Throws if a positional that takes the end of the command line would compete for it with another, or with intermixed
 * options.
 */
export function checkPlaceOfPositional(argument: ArgumentModel, { options, arguments: own }: CommandModel): void {
  if (options.intermixed && isRemainder(argument)) {
    throw new DefinitionError(`${argument.name} takes the rest of the line, so the parser cannot be intermixed`);
  }
  const compete = (first: ArgumentModel, second: ArgumentModel): boolean => {
    if (first.options.afterDashes) return second.options.afterDashes || isRemainder(second);
    if (second.options.afterDashes) return isRemainder(first);
    return capturesUnknownOptions(first) || (capturesUnknownOptions(second) && mostWords(first.nargs) === Infinity);
  };
  const competitor = own.find((earlier) => earlier.flags.length === 0 && compete(earlier, argument));
  if (competitor)
    throw new DefinitionError(`${competitor.name} and ${argument.name} would both take the end of the line`);
}

/** A command, with the parts that resolving a conflict may change. */
interface MutableCommand extends CommandModel {
  readonly flags: Map<string, ArgumentModel>;
  readonly arguments: ArgumentModel[];
  readonly byKey: Map<string, ArgumentModel[]>;
}

/**
 * Handles a flag that an `existing` argument has already. It throws, or with `conflictHandler: 'resolve'` takes the
 * flag away from that argument, and removes the argument if it has no flag left.
 */
export function resolveConflict(
  command: MutableCommand,
  flag: string,
  existing: ArgumentModel,
  added: ArgumentModel,
): void {
  if (command.options.conflictHandler !== 'resolve') {
    const negative = existing.negativeFlags.includes(flag) || added.negativeFlags.includes(flag);
    const owner = `${existing.global ? 'the global ' : ''}${existing.name}${existing.plugin ? ` of plugin '${existing.plugin}'` : ''}`;
    const remedy = negative ? '; includeNegative: false leaves a negative form out' : '';
    throw new DefinitionError(`${added.name}: the flag ${flag} conflicts with ${owner}${remedy}`);
  }
  command.flags.delete(flag);
  // A global option of a command above keeps its flag there.
  if (existing.command !== command) return;
  existing.flags = existing.flags.filter((other) => other !== flag);
  existing.negativeFlags = existing.negativeFlags.filter((other) => other !== flag);
  existing.unlisted = new Map([...existing.unlisted].filter(([other]) => other !== flag));
  existing.name = existing.flags.join('/');
  if (existing.flags.length > 0) return;
  for (const [other, owner] of command.flags) if (owner === existing) command.flags.delete(other);
  const sharers = command.byKey.get(existing.dest!);
  for (const list of [command.arguments, sharers, existing.exclusiveGroup?.arguments])
    list?.splice(list.indexOf(existing), 1);
  if (sharers?.length === 0) command.byKey.delete(existing.dest!);
}
