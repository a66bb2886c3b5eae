// Builds the labels that stand for an argument's values in help and errors: `FILE`, `{a,b}`, `N...`.
import { hidePasswordOfUrl } from '../text/passwords.js';
import { isCompact, isHiddenDefault, visibleNames } from './predicates.js';
import type { ArgumentModel, CommandModel } from './records.js';
import { formatValue, type Spec } from './spec.js';

/** Returns the argument's metavar, or one for each of its values. With `elide`, choices and commands are not listed. */
export function metavarsOf(argument: ArgumentModel, elide = false): readonly string[] {
  const { options, spec, keySpec, choices, flags, label } = argument;
  const listed = (type: Spec, values: readonly unknown[] | undefined): string | undefined =>
    values && !elide && !argument.secret
      ? `{${values.map((value) => hidePasswordOfUrl(formatValue(type, value))).join(',')}}`
      : undefined;
  if (typeof options.metavar === 'object') return options.metavar;
  if (argument.action === 'command')
    return [options.metavar ?? (elide ? 'COMMAND' : `{${namesInUsage(argument.command).join(',')}}`)];
  const own = options.metavar ?? listed(spec, choices);
  if (keySpec) {
    const key = options.keyMetavar ?? listed(keySpec, keySpec.choices) ?? keySpec.metavar ?? 'KEY';
    const value = `=${own ?? spec.metavar ?? 'VALUE'}`;
    if (options.metavar?.includes('=')) return [options.metavar];
    return [key + (argument.const === undefined ? value : `[${value}]`)];
  }
  // A positional goes by its own name, as in errors, and not by its type's: two paths must not both be PATH.
  if (flags.length === 0) return [own ?? label];
  return [own ?? spec.metavar ?? upperSnakeCase(label)];
}

/** Returns the commands to list in a usage line. Only argparse's layout lists their aliases too. */
function namesInUsage(command: CommandModel): string[] {
  return isCompact(command)
    ? command.subcommands.flatMap(({ name, hidden }) => (hidden ? [] : name))
    : visibleNames(command);
}

function upperSnakeCase(name: string): string {
  const separated = name === name.toLowerCase() ? name : name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_');
  return separated.replaceAll('-', '_').toUpperCase();
}

/** Returns the label for all of an argument's values, such as `[FILE...]` or `X Y`, or nothing if it takes none. */
export function valuesLabel(argument: ArgumentModel, elide = false): string | undefined {
  const label = repeatMetavars(argument, metavarsOf(argument, elide));
  if (argument.options.requireEquals) return label!.replace('[', '[=');
  return argument.options.afterDashes ? label!.replace(/^\[?/, '$&-- ') : label;
}

/** Repeats and brackets the metavars to show how many values `nargs` allows. */
function repeatMetavars({ nargs, command }: ArgumentModel, metavars: readonly string[]): string | undefined {
  const [first, second] = metavars;
  if ((nargs === '*' || nargs === '+') && second === undefined && isCompact(command))
    return nargs === '*' ? `[${first}...]` : `${first}...`;
  switch (nargs) {
    case 0:
      return undefined;
    case undefined:
      return first;
    case '?':
      return `[${first}]`;
    case '*':
      return second === undefined ? `[${first} ...]` : `[${first} [${second} ...]]`;
    case '+':
      return `${first} [${second ?? first} ...]`;
    case '...':
      return '...';
    case 'A...':
      return `${first} ...`;
    default:
      return Array.from({ length: nargs }, (_, index) => metavars[index] ?? first).join(' ');
  }
}

/** Returns a subcommand's `prog`: its parent's, then the positionals that must come before its name, then the name. */
export function progOfSubcommand(parent: CommandModel, name: string): string {
  const before = parent.arguments.slice(
    0,
    parent.arguments.findIndex(({ action }) => action === 'command'),
  );
  const labels = before
    .filter(({ flags, hidden }) => flags.length === 0 && !hidden)
    .map((argument) => valuesLabel(argument));
  return [parent.prog, ...labels, ...(isHiddenDefault(parent, name) ? [] : [name])].join(' ');
}

const MAX_NAME_LENGTH = 50;

/** Returns an argument's name for errors. Subcommands without `dest` or `metavar` are named `{a,b}`, or `COMMAND` if many. */
export function nameOf(argument: ArgumentModel): string {
  const { action, dest, options, name, command } = argument;
  if (action !== 'command' || dest !== undefined || options.metavar !== undefined) return name;
  const list = metavarsOf(argument)[0]!;
  return list.length > MAX_NAME_LENGTH && isCompact(command) ? metavarsOf(argument, true)[0]! : list;
}
