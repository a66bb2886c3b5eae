// What stands for an argument's values in help: `FILE`, `{a,b}`, `N...`.
import { hidePasswordOfUrl } from '../text/passwords.js';
import { isCompact, isHiddenDefault, visibleNames } from './predicates.js';
import type { ArgumentModel, CommandModel } from './records.js';
import { formatValue, type Spec } from './spec.js';

/** One name, or a name for each of several values. If `brief`, choices and commands are not spelt out. */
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
  // Errors call a positional by its name, so help does too: two paths must not both be PATH.
  if (flags.length === 0) return [own ?? label];
  return [own ?? spec.metavar ?? upperSnakeCase(label)];
}

function namesInUsage(command: CommandModel): string[] {
  return isCompact(command)
    ? command.subcommands.flatMap(({ name, hidden }) => (hidden ? [] : name))
    : visibleNames(command);
}

function upperSnakeCase(name: string): string {
  const separated = name === name.toLowerCase() ? name : name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_');
  return separated.replaceAll('-', '_').toUpperCase();
}

/** The metavars, arranged to show how many values there are. */
export function valuesLabel(argument: ArgumentModel, elide = false): string | undefined {
  const label = repeatMetavars(argument, metavarsOf(argument, elide));
  if (argument.options.requireEquals) return label!.replace('[', '[=');
  return argument.options.afterDashes ? label!.replace(/^\[?/, '$&-- ') : label;
}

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

/** A subcommand's usage starts with the positionals that have to come before its name. */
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

/** A choice of commands that has neither dest nor metavar goes by its commands, while they are few. */
export function nameOf(argument: ArgumentModel): string {
  const { action, dest, options, name, command } = argument;
  if (action !== 'command' || dest !== undefined || options.metavar !== undefined) return name;
  const list = metavarsOf(argument)[0]!;
  return list.length > MAX_NAME_LENGTH && isCompact(command) ? metavarsOf(argument, true)[0]! : list;
}
