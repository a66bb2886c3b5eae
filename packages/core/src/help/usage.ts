// The usage line, as data and as text.
import { defaultCommandOf } from '../match/default-command.js';
import { defaultAt } from '../model/default-lookup.js';
import type { UsageItem, UsageTerm } from '../model/help.js';
import { metavarsOf, valuesLabel } from '../model/labels.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import type { Page } from './style.js';

/** Whether an argument's choices or commands are too many to spell out. */
export type IsBrief = (argument: ArgumentModel) => boolean;

/** Options first, then positionals; an exclusive group stands where its positional, or else its first member, does. */
export function usageTerms(command: CommandModel, shown: readonly ArgumentModel[], isBrief: IsBrief): UsageTerm[] {
  const isOption = ({ flags }: ArgumentModel): boolean => flags.length > 0;
  const unplaced = new Set(shown.filter(isOption));
  const termOf = (argument: ArgumentModel): UsageTerm => {
    const group = argument.exclusiveGroup;
    const members = (group?.arguments ?? [argument]).filter((member) => unplaced.delete(member));
    if (!isOption(argument)) members.push(argument);
    const alone = members.length === 1;
    return {
      required: (group?.required ?? false) || (alone && argument.required),
      items: members.map((member) => itemOf(command, member, isBrief(member))),
    };
  };
  const positionals = shown.filter((argument) => !isOption(argument)).map(termOf);
  const options: UsageTerm[] = [];
  for (const argument of unplaced) options.push(termOf(argument));
  return [...options, ...positionals];
}

function itemOf(command: CommandModel, argument: ArgumentModel, brief: boolean): UsageItem {
  // For a flag that is on already, the negative is the one worth typing.
  const flag =
    (argument.isSwitch && defaultAt(command, argument) === true && argument.negativeFlags[0]) || argument.flags[0];
  const { usage, requireEquals } = argument.options;
  const label = valuesLabel(argument, brief);
  const isImplied = argument.action === 'command' && defaultCommandOf(command)?.hidden === false;
  return {
    flag,
    flagText: usage,
    label: isImplied ? `[${metavarsOf(argument, brief)[0]}] ...` : label,
    attached: requireEquals,
  };
}

const MOST_LINES = 3;

/** A usage that would bury what follows it becomes `[options]`, and what must be given. */
export function shortened(prog: string, terms: readonly UsageTerm[], page: Page): readonly UsageTerm[] {
  const needed = terms.filter(({ required, items }) => required || items.some(({ flag }) => flag === undefined));
  const fits = needed.length === terms.length || generatedUsage(prog, terms, page).split('\n').length <= MOST_LINES;
  return fits ? terms : [{ required: false, items: [{ flag: 'options' }] }, ...needed];
}

export function layOutUsage(prog: string, usage: string | readonly UsageTerm[], page: Page): string {
  const body = typeof usage === 'string' ? page.paint('customUsage', usage) : generatedUsage(prog, usage, page);
  return page.paint('heading', page.usagePrefix) + body;
}

function generatedUsage(prog: string, terms: readonly UsageTerm[], page: Page): string {
  const lead = page.measure(page.usagePrefix);
  const name = page.paint('prog', prog);
  const isPositional = ({ items }: UsageTerm): boolean => items.some(({ flag }) => flag === undefined);
  const options = terms.filter((term) => !isPositional(term)).flatMap((term) => partsOf(term, page));
  const positionals = terms.filter(isPositional).flatMap((term) => partsOf(term, page));
  const oneLine = [prog && name, ...options, ...positionals].filter(Boolean).join(' ');
  if (terms.length === 0 || lead + page.measure(oneLine) <= page.width) return oneLine;

  const afterName = lead + page.measure(prog) + 1;
  if (afterName - 1 <= 0.75 * page.width) {
    const [first, second] = options.length > 0 ? [options, positionals] : [positionals, []];
    const lines = [...fill([name, ...first], lead, afterName, page), ...fill(second, afterName, afterName, page)];
    return lines.join(`\n${' '.repeat(afterName)}`);
  }
  // A long name gets a line to itself.
  const under = (parts: string[]): string[] => fill(parts, lead, lead, page);
  const together = under([...options, ...positionals]);
  const lines = together.length > 1 ? [...under(options), ...under(positionals)] : together;
  return [name, ...lines].join(`\n${' '.repeat(lead)}`);
}

/** The pieces of a term that a line may break between. */
function partsOf({ required, items }: UsageTerm, { paint }: Pick<Page, 'paint'>): string[] {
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
function fill(parts: readonly string[], first: number, rest: number, { width, measure }: Page): string[] {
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
  return typeof usage === 'string' ? usage : [prog, ...usage.flatMap((term) => partsOf(term, unpainted))].join(' ');
}

export const unpainted: Pick<Page, 'paint'> = { paint: (_, text) => text };
