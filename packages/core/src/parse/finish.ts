// The stages after matching: defaults, the check of what is required, and postProcess.
import type { ArgumentModel } from '../define/argument.js';
import type { CommandModel } from '../define/command.js';
import { visibleNames } from '../define/subcommands.js';
import { ArgumentError } from '../errors/classes.js';
import { suggest } from '../errors/suggest.js';
import { withoutPrefix } from '../define/names.js';
import { settle, type Steps } from '../steps.js';
import { Converter } from './convert.js';
import { isShown } from './match.js';
import type { ParseState } from './state.js';
import { copyOf } from './values.js';

/** Inner commands come first, so their defaults win; a value that was given always stays. */
export function* applyDefaults(state: ParseState, command: CommandModel): Steps<void> {
  const { values } = state;
  for (const argument of command.arguments) {
    const { dest, default: preset } = argument;
    if (dest === undefined || preset === undefined || values.origins.has(dest)) continue;
    const isFinal = typeof preset !== 'string' && typeof preset !== 'object';
    values.set(
      dest,
      isFinal ? preset : yield* new Converter(state, argument, 'its default').default(),
      'default',
      argument,
    );
  }
  for (const [dest, preset] of command.defaults) {
    if (preset === undefined) values.declare(dest);
    else if (!values.origins.has(dest)) values.set(dest, copyOf(preset), 'default');
  }
}

export function checkRequired(state: ParseState, command: CommandModel, extras: readonly string[]): void {
  const missing = command.arguments.filter((argument) => argument.required && !isSatisfied(state, argument));
  if (missing.length > 0) {
    const candidates = missing.map(nameOf);
    state.fail({ code: 'missing-required', candidates, flag: flagMeant(command, extras) });
  }
  for (const group of command.exclusiveGroups) {
    if (!group.required || state.chosen.has(group)) continue;
    const candidates = group.arguments.filter(({ hidden }) => !hidden).map(({ name }) => name);
    state.fail({ code: 'missing-one-of', candidates, flag: flagMeant(command, extras) });
  }
}

function isSatisfied({ given, values }: ParseState, argument: ArgumentModel): boolean {
  if (!given.has(argument)) return false;
  if (!argument.nonEmpty || argument.dest === undefined) return true;
  const value = values.args[argument.dest];
  return (value instanceof Map ? value.size : (value as unknown[]).length) !== 0;
}

/** A choice of commands that has neither dest nor metavar goes by its commands. */
export function nameOf({ action, dest, options, name, command }: ArgumentModel): string {
  const nameless = action === 'command' && dest === undefined && options.metavar === undefined;
  return nameless ? `{${visibleNames(command).join(',')}}` : name;
}

/** The flag that the first unknown option was probably a typo for. */
export function flagMeant({ flags, prefixChars }: CommandModel, extras: readonly string[]): string | undefined {
  const typed = extras.find((word) => word.length > 2 && prefixChars.includes(word[0]!))?.split('=', 1)[0];
  if (typed === undefined || flags.has(typed)) return undefined;
  const byName = new Map<string, string>();
  for (const [flag, argument] of flags) if (isShown(argument, flag)) byName.set(withoutPrefix(flag, prefixChars), flag);
  return byName.get(suggest(withoutPrefix(typed, prefixChars).toLowerCase(), byName.keys()) ?? '');
}

export function* postProcess(state: ParseState): Steps<void> {
  const { values } = state;
  for (const [dest, { source, argument }] of values.origins) {
    if (!argument || !(argument.options.postProcess ?? argument.spec.postProcess)) continue;
    const value = values.args[dest];
    if (value === undefined) continue;
    const { spec, options } = argument;
    try {
      const pending = options.postProcess ? options.postProcess(value, state.context) : spec.postProcess!(value);
      const result = yield* settle(pending, `the postProcess of ${argument.name}`);
      if (spec.close && spec.postProcess && !options.postProcess) state.opened.push({ spec, value: result });
      values.set(dest, result, source, argument);
    } catch (cause) {
      if (!(cause instanceof Error) || cause instanceof ArgumentError) throw cause;
      state.fail({ code: 'custom', argument, reason: cause.message, cause });
    }
  }
}
