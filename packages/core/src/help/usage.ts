// The usage line, as data and as text.
import { defaultCommandOf } from '../match/default-command.js';
import { defaultAt } from '../model/default-lookup.js';
import type { UsageItem, UsageTerm } from '../model/help.js';
import { metavarsOf, valuesLabel } from '../model/labels.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import type { RenderOptions } from './style.js';

/** Whether an argument's choices or commands are too many to spell out. */
export type ShouldElide = (argument: ArgumentModel) => boolean;

/** Options first, then positionals; an exclusive group stands where its positional, or else its first member, does. */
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

function itemOf(command: CommandModel, argument: ArgumentModel, elide: boolean): UsageItem {
  // For a flag that is on already, the negative is the one worth typing.
  const flag =
    (argument.isSwitch && defaultAt(command, argument) === true && argument.negativeFlags[0]) || argument.flags[0];
  const { usage, requireEquals } = argument.options;
  const label = valuesLabel(argument, elide);
  const isImplied = argument.action === 'command' && defaultCommandOf(command)?.hidden === false;
  return {
    flag,
    flagText: usage,
    label: isImplied ? `[${metavarsOf(argument, elide)[0]}] ...` : label,
    attached: requireEquals,
  };
}

const MAX_USAGE_LINES = 3;

/** A usage that would bury what follows it becomes `[options]`, and what must be given. */
export function shortenUsage(prog: string, terms: readonly UsageTerm[], style: RenderOptions): readonly UsageTerm[] {
  const needed = terms.filter(({ required, items }) => required || items.some(({ flag }) => flag === undefined));
  const fits =
    needed.length === terms.length || generatedUsage(prog, terms, style).split('\n').length <= MAX_USAGE_LINES;
  return fits ? terms : [{ required: false, items: [{ flag: 'options' }] }, ...needed];
}

export function layOutUsage(prog: string, usage: string | readonly UsageTerm[], style: RenderOptions): string {
  const body = typeof usage === 'string' ? style.paint('customUsage', usage) : generatedUsage(prog, usage, style);
  return style.paint('heading', style.usagePrefix) + body;
}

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
  // A long name gets a line to itself.
  const under = (parts: string[]): string[] => fill(parts, lead, lead, style);
  const together = under([...options, ...positionals]);
  const lines = together.length > 1 ? [...under(options), ...under(positionals)] : together;
  return [name, ...lines].join(`\n${' '.repeat(lead)}`);
}

/** The pieces of a term that a line may break between. */
function partsOf({ required, items }: UsageTerm, { paint }: Pick<RenderOptions, 'paint'>): string[] {
  const grouped = items.length > 1;
  const parts = items.map(({ flag, flagText = flag, label, attached }) => {
    if (flag === undefined) return paint('short', grouped ? label!.replace(/^\[(.*)\]$/s, '$1') : label!);
    const role = flag.length > 2 ? 'long' : 'short';
    const text =
      label === undefined
        ? paint(role, flagText!)
        : `${paint(role, flagText!)}${attached ? '' : ' '}${paint('value', label)}`;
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

export function usageOnOneLine(prog: string, usage: string | readonly UsageTerm[]): string {
  return typeof usage === 'string' ? usage : [prog, ...usage.flatMap((term) => partsOf(term, NO_COLOR))].join(' ');
}

export const NO_COLOR: Pick<RenderOptions, 'paint'> = { paint: (_, text) => text };
