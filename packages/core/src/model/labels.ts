// What stands for an argument's values in help: `FILE`, `{a,b}`, `N [N ...]`.
import { visibleNames } from './questions.js';
import type { ArgumentModel, CommandModel } from './records.js';
import { formatValue, type Spec } from './spec.js';

/** One name, or a name for each of several values. */
export function metavarsOf(argument: ArgumentModel): readonly string[] {
  const { options, spec, keySpec, choices, flags, label } = argument;
  if (typeof options.metavar === 'object') return options.metavar;
  if (argument.action === 'command') return [options.metavar ?? `{${visibleNames(argument.command).join(',')}}`];
  const own = options.metavar ?? (choices && !argument.secret ? listed(spec, choices) : undefined);
  if (keySpec) {
    const key = options.keyMetavar ?? (keySpec.choices && listed(keySpec, keySpec.choices)) ?? keySpec.metavar ?? 'KEY';
    return [options.metavar?.includes('=') ? options.metavar : `${key}=${own ?? spec.metavar ?? 'VALUE'}`];
  }
  // Errors call a positional by its name, so help does too: two paths must not both be PATH.
  if (flags.length === 0) return [own ?? label];
  return [own ?? spec.metavar ?? label.replace(/(?<=[a-z\d])(?=[A-Z])|-/g, '_').toUpperCase()];
}

function listed(spec: Spec, choices: readonly unknown[]): string {
  return `{${choices.map((choice) => formatValue(spec, choice)).join(',')}}`;
}

/** The metavars, arranged to show how many values there are. */
export function valuesLabel(argument: ArgumentModel): string | undefined {
  const { nargs } = argument;
  const metavars = metavarsOf(argument);
  const [first, second] = metavars;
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
  const labels = before.filter(({ flags, hidden }) => flags.length === 0 && !hidden).map(valuesLabel);
  return [parent.prog, ...labels, name].join(' ');
}
