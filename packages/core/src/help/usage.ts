// The usage line: builds its terms from the arguments, and lays them out as text.
import { defaultCommandOf } from '../match/default-command.js';
import { defaultAt } from '../model/default-lookup.js';
import type { UsageItem, UsageTerm } from '../model/help.js';
import { metavarsOf, valuesLabel } from '../model/labels.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { NO_COLOR, type RenderOptions } from './style.js';

/** Whether an argument's choices or commands are too many to spell out. */
export type ShouldElide = (argument: ArgumentModel) => boolean;

/**
 * Returns the terms of a usage line: options first, then positionals. An exclusive group is one term, at the place of its
 * positional if it has one, or else of its first option.
 */
export function usageTerms(
  command: CommandModel,
  shown: readonly ArgumentModel[],
  shouldElide: ShouldElide,
): UsageTerm[] {
  const isOption = ({ flags }: ArgumentModel): boolean => flags.length > 0;
  const unplaced = new Set(shown.filter(isOption));
  const termOf = (argument: ArgumentModel): UsageTerm => {
    const group = argument.exclusiveGroup;
    const members = (group?.arguments ?? [argument]).filter((member) => unplaced.delete(member));
    if (!isOption(argument)) members.push(argument);
    const alone = members.length === 1;
    return {
      required: (group?.required ?? false) || (alone && argument.required),
      items: members.map((member) => itemOf(command, member, shouldElide(member))),
    };
  };
  const positionals = shown.filter((argument) => !isOption(argument)).map(termOf);
  const options: UsageTerm[] = [];
  for (const argument of unplaced) options.push(termOf(argument));
  return [...options, ...positionals];
}

/** Returns the flag and the label that stand for one argument in the usage line. */
function itemOf(command: CommandModel, argument: ArgumentModel, elide: boolean): UsageItem {
  // A flag that is on by default is shown as `--no-x`, the only form that changes anything.
  const flag =
    (argument.isSwitch && defaultAt(command, argument) === true && argument.negativeFlags[0]) || argument.flags[0];
  const { usage, requireEquals } = argument.options;
  const label = valuesLabel(argument, elide);
  const hasDefaultCommand = argument.action === 'command' && defaultCommandOf(command)?.hidden === false;
  return {
    flag,
    flagText: usage,
    label: hasDefaultCommand ? `[${metavarsOf(argument, elide)[0]}] ...` : label,
    attached: requireEquals,
  };
}

const MAX_USAGE_LINES = 3;

/**
 * Replaces the optional options of a long usage by `[options]`, so that it does not push the error or the help off the
 * screen. `optionsWord` gives that word in the user's language.
 */
export function shortenUsage(
  prog: string,
  terms: readonly UsageTerm[],
  style: RenderOptions,
  optionsWord: () => string,
): readonly UsageTerm[] {
  const kept = terms.filter(({ required, items }) => required || items.some(({ flag }) => flag === undefined));
  const fits = kept.length === terms.length || generatedUsage(prog, terms, style).split('\n').length <= MAX_USAGE_LINES;
  return fits ? terms : [{ required: false, items: [{ flag: 'options', flagText: optionsWord() }] }, ...kept];
}

/** Lays out a usage line, with its prefix. A string is the program's own `usage`, and is not wrapped. */
export function layOutUsage(prog: string, usage: string | readonly UsageTerm[], style: RenderOptions): string {
  const body = typeof usage === 'string' ? style.paint('customUsage', usage) : generatedUsage(prog, usage, style);
  return style.paint('heading', style.usagePrefix) + body;
}

/** Lays out the program's name and the terms. Where they need several lines, the positionals start a new one. */
function generatedUsage(prog: string, terms: readonly UsageTerm[], style: RenderOptions): string {
  const lead = style.measure(style.usagePrefix);
  const name = style.paint('prog', prog);
  const isPositional = ({ items }: UsageTerm): boolean => items.some(({ flag }) => flag === undefined);
  const options = terms.filter((term) => !isPositional(term)).flatMap((term) => partsOf(term, style));
  const positionals = terms.filter(isPositional).flatMap((term) => partsOf(term, style));
  const oneLine = [prog && name, ...options, ...positionals].filter(Boolean).join(' ');
  if (terms.length === 0 || lead + style.measure(oneLine) <= style.width) return oneLine;

  const afterName = lead + style.measure(prog) + 1;
  if (afterName - 1 <= 0.75 * style.width) {
    const [first, second] = options.length > 0 ? [options, positionals] : [positionals, []];
    const lines = [...fill([name, ...first], lead, afterName, style), ...fill(second, afterName, afterName, style)];
    return lines.join(`\n${' '.repeat(afterName)}`);
  }
  // The program's name is too long to indent by, so the terms start on the next line.
  const under = (parts: string[]): string[] => fill(parts, lead, lead, style);
  const together = under([...options, ...positionals]);
  const lines = together.length > 1 ? [...under(options), ...under(positionals)] : together;
  return [name, ...lines].join(`\n${' '.repeat(lead)}`);
}

/** Formats a term as the pieces that a line may break between: `[-a |` and `-b]`. */
function partsOf({ required, items }: UsageTerm, { paint }: Pick<RenderOptions, 'paint'>): string[] {
  const grouped = items.length > 1;
  const parts = items.map(({ flag, flagText = flag, label, attached }) => {
    if (flag === undefined) return paint('usagePositional', grouped ? label!.replace(/^\[(.*)\]$/s, '$1') : label!);
    const role = flag.length > 2 ? 'usageLong' : 'usageShort';
    const text =
      label === undefined
        ? paint(role, flagText!)
        : `${paint(role, flagText!)}${attached ? '' : ' '}${paint('usageValue', label)}`;
    return required || grouped ? text : `[${text}]`;
  });
  if (!grouped) return parts;
  const [open, close] = required ? '()' : '[]';
  return parts.map((part, index) => `${index === 0 ? open : ''}${part}${index === parts.length - 1 ? close : ' |'}`);
}

/** Packs parts into lines, the first starting at column `first` and the others at `rest`. */
function fill(parts: readonly string[], first: number, rest: number, { width, measure }: RenderOptions): string[] {
  const lines: string[][] = [];
  let end = Infinity;
  for (const part of parts) {
    const size = measure(part);
    if (end + 1 + size > width) {
      end = (lines.length === 0 ? first : rest) - 1;
      lines.push([]);
    }
    lines.at(-1)!.push(part);
    end += 1 + size;
  }
  return lines.map((line) => line.join(' '));
}

/** Formats a usage without prefix, colour or wrapping, for `describe()`. */
export function usageOnOneLine(prog: string, usage: string | readonly UsageTerm[]): string {
  return typeof usage === 'string' ? usage : [prog, ...usage.flatMap((term) => partsOf(term, NO_COLOR))].join(' ');
}
