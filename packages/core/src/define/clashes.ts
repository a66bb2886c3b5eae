// Refuses a new argument that wants the flag or the key of an earlier one, or its place on the line.
import { DefinitionError } from '../errors/classes.js';
import { mostWords } from '../model/nargs.js';
import { isRemainder, capturesUnknownOptions } from '../model/predicates.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';

/** A program's arguments may share a key, but a plugin reads its own back, and has to find what it put there. */
export function checkKeyIsFree(argument: ArgumentModel, command: CommandModel): void {
  if (argument.dest === undefined) return;
  const holder = command.byKey.get(argument.dest)?.find(({ plugin }) => plugin !== argument.plugin);
  if (holder) {
    const [theirs, other] = holder.plugin === undefined ? [argument, holder] : [holder, argument];
    throw new DefinitionError(
      `${other.name} needs another dest: '${other.dest}' is the key of ${theirs.name} of plugin '${theirs.plugin}'`,
    );
  }
  if (command.parent) checkKeyIsFree(argument, command.parent);
}

/** Refuses positionals that would leave it open who gets the end of the line. */
export function checkPlaceOfPositional(argument: ArgumentModel, { options, arguments: own }: CommandModel): void {
  if (options.intermixed && isRemainder(argument)) {
    throw new DefinitionError(`${argument.name} takes the rest of the line, so the parser cannot be intermixed`);
  }
  const competitors = (first: ArgumentModel, second: ArgumentModel): boolean => {
    if (first.options.afterDashes) return second.options.afterDashes || isRemainder(second);
    if (second.options.afterDashes) return isRemainder(first);
    return capturesUnknownOptions(first) || (capturesUnknownOptions(second) && mostWords(first.nargs) === Infinity);
  };
  const rival = own.find((earlier) => earlier.flags.length === 0 && competitors(earlier, argument));
  if (rival) throw new DefinitionError(`${rival.name} and ${argument.name} would both take the end of the line`);
}

/** The parts of a command that settling a clash may change. */
interface Clashing extends CommandModel {
  readonly flags: Map<string, ArgumentModel>;
  readonly arguments: ArgumentModel[];
  readonly byKey: Map<string, ArgumentModel[]>;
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
  holder.unlisted = new Map([...holder.unlisted].filter(([other]) => other !== flag));
  holder.name = holder.flags.join('/');
  if (holder.flags.length > 0) return;
  for (const [other, owner] of command.flags) if (owner === holder) command.flags.delete(other);
  const sharers = command.byKey.get(holder.dest!);
  for (const list of [command.arguments, sharers, holder.exclusiveGroup?.arguments])
    list?.splice(list.indexOf(holder), 1);
  if (sharers?.length === 0) command.byKey.delete(holder.dest!);
}
