// Seeded programs and command lines, as plain data that commander, yargs and spargear can each be set up from.

export type Kind =
  | 'flag' // --x
  | 'on' // true unless --no-x
  | 'either' // --x, --no-x or neither
  | 'count'
  | 'text'
  | 'number'
  | 'maybe' // --x [value]
  | 'maybe-not' // the same, and --no-x
  | 'list' // --x a b
  | 'repeated' // --x a --x b
  | 'dict'; // --x.key=value

export interface Option {
  readonly kind: Kind;
  readonly name: string;
  readonly short?: string;
  readonly required?: boolean;
  readonly default?: string;
  readonly choices?: readonly string[];
  /** What the option's variable holds. */
  readonly variable?: string;
  readonly conflicts?: string;
  readonly implies?: string;
}

export interface Command {
  readonly name: string;
  readonly options: readonly Option[];
  readonly positionals: readonly ('required' | 'optional' | 'list')[];
  readonly commands: readonly Command[];
  /** Its first command is the default one. */
  readonly hasDefault: boolean;
  /** commander's `passThroughOptions`, or yargs' `populate--`. */
  readonly hasRest: boolean;
  /** It accepts options that it does not have. */
  readonly isLenient: boolean;
}

/** One or more words that a user would think of together, such as an option and its value. */
export interface Phrase {
  readonly words: readonly string[];
  readonly option?: Option;
  /** The option is one of a command above. */
  readonly isInherited?: boolean;
}

export class Dice {
  constructor(private state: number) {}

  below(limit: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 8) % limit;
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)]!;
  }

  upTo<Item>(most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: this.below(most + 1) }, (_, index) => make(index));
  }
}

// No two start alike, so that each has a short flag of its own.
const NAMES =
  'all-files base color dry-run entry force group-by ignore jobs keep-going level max-size out-dir port'.split(' ');
const PLAIN_VALUES = ['a', 'b', 'a', 'b', 'c.txt', '7'];
const ODD_VALUES = [
  '',
  '-',
  '-5',
  '-1.5',
  '007',
  'a b',
  'k=v',
  'a,b',
  'true',
  'false',
  'é',
  '-z',
  '--zz',
  '-z y',
  'push',
];
const STRAYS = ['--zz', '--zz=w', '-z', '-zy', '--', '--col', '--dryrun', '--help', 'psh', '--no-zz'];

export const takesValue = ({ kind }: Option): boolean => !['flag', 'on', 'either', 'count'].includes(kind);
export const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
export const aliasOf = ({ name }: Command): string => name.slice(0, 2);

export function programOf(dice: Dice, kinds: readonly Kind[]): Command {
  const free = [...NAMES];
  function commandOf(name: string, depth: number): Command {
    const names = dice.upTo(Math.min(4, free.length), () => free.splice(dice.below(free.length), 1)[0]!);
    const options = withRule(
      dice,
      names.map((each) => optionOf(dice, each, dice.pick(kinds), depth)),
    );
    const below =
      depth < 2 && dice.oneIn(2 + 3 * depth)
        ? [
            ['push', 'fetch'],
            ['add', 'remove'],
          ][depth]!
        : [];
    const shapes = [[], ['required'], ['optional'], ['list'], ['required', 'optional'], ['required', 'list']] as const;
    const positionals = below.length > 0 ? [] : dice.pick(shapes);
    const commands = below.map((each) => commandOf(each, depth + 1));
    const hasRest = depth === 0 && below.length === 0 && dice.oneIn(4);
    const isLenient = depth === 0 && positionals.join() === 'list' && !hasRest && !dice.oneIn(3);
    return { name, options, positionals, commands, hasDefault: below.length > 0 && dice.oneIn(3), hasRest, isLenient };
  }
  return commandOf('prog', 0);
}

function optionOf(dice: Dice, name: string, kind: Kind, depth: number): Option {
  const short = kind !== 'on' && kind !== 'dict' && !dice.oneIn(3) ? name[0] : undefined;
  if (kind !== 'text') return { kind, name, short };
  // A strict yargs refuses the variables of commands that were not chosen.
  const more = [
    {},
    {},
    { required: true },
    { default: 'a' },
    { choices: ['a', 'b'] },
    depth === 0 ? { variable: 'set' } : {},
  ];
  return { kind, name, short, ...dice.pick(more) };
}

function withRule(dice: Dice, options: readonly Option[]): readonly Option[] {
  const [first, second] = options.filter(
    (option) => option.kind === 'flag' || (option.kind === 'text' && !option.default),
  );
  if (!first || !second) return options;
  const rule = dice.pick([{}, { conflicts: second.name }, second.kind === 'flag' ? { implies: second.name } : {}]);
  return options.map((option) => (option === first ? { ...option, ...rule } : option));
}

/** A line that is mostly right. `yargsForms` adds `--dryRun` and `--x false`, and leaves out commander's `help NAME`. */
export function lineOf(dice: Dice, command: Command, yargsForms: boolean, above: readonly Option[] = []): Phrase[] {
  const options = [...above, ...command.options];
  const phrases: Phrase[] = [];
  const insert = (phrase: Phrase): unknown => phrases.splice(dice.below(phrases.length + 1), 0, phrase);
  const count = command.positionals.reduce(
    (sum, kind) => sum + { required: 1, optional: dice.below(2), list: dice.below(3) }[kind],
    0,
  );
  for (let left = count + (dice.oneIn(12) ? dice.pick([-1, 1]) : 0); left > 0; left--) {
    insert({ words: [valueOf(dice)] });
  }
  const used = options.length > 0 ? dice.upTo(3, () => dice.pick(options)) : [];
  for (const option of [...used, ...command.options.filter(({ required }) => required && !dice.oneIn(5))]) {
    insert({ option, isInherited: above.includes(option), words: useOf(dice, option, options, yargsForms) });
  }
  if (command.isLenient || dice.oneIn(8)) insert({ words: [dice.pick(STRAYS)] });
  if (command.hasRest && dice.oneIn(2)) phrases.push({ words: ['--', ...dice.upTo(2, () => valueOf(dice))] });
  if (command.commands.length === 0 || dice.oneIn(12)) return phrases;

  const next = dice.pick(command.commands);
  if (!yargsForms && dice.oneIn(20)) return [...phrases, { words: ['help', next.name] }];
  const isImplied = command.hasDefault && next === command.commands[0] && dice.oneIn(2);
  if (!isImplied) phrases.push({ words: [dice.oneIn(4) ? aliasOf(next) : next.name] });
  return [...phrases, ...lineOf(dice, next, yargsForms, options)];
}

function valueOf(dice: Dice): string {
  return dice.pick(dice.oneIn(4) ? ODD_VALUES : PLAIN_VALUES);
}

function useOf(dice: Dice, option: Option, others: readonly Option[], yargsForms: boolean): string[] {
  const { kind, short } = option;
  const name = yargsForms && dice.oneIn(3) ? camelCase(option.name) : option.name;
  const isNegatable = ['on', 'either', 'maybe-not'].includes(kind) || (yargsForms && kind === 'flag');
  if (isNegatable && dice.oneIn(2)) return [`--no-${name}`];

  const switches = others.filter((other) => other.short && !takesValue(other));
  const cluster = switches.length > 0 ? dice.upTo(dice.oneIn(3) ? 2 : 0, () => dice.pick(switches).short).join('') : '';
  const long = kind === 'dict' ? `--${name}.${dice.pick(['x', 'myKey'])}` : `--${name}`;
  const flag = short && dice.oneIn(2) ? `-${cluster}${short}` : long;
  const wantsValue = takesValue(option)
    ? !dice.oneIn(kind.startsWith('maybe') ? 2 : 20)
    : dice.oneIn(yargsForms ? 5 : 30);
  if (!wantsValue) return [flag];

  const special =
    kind === 'number' ? ['7', '0', '-5', '007', '12'] : takesValue(option) ? undefined : ['true', 'false'];
  const value = special ? dice.pick(special) : valueOf(dice);
  const more = kind === 'list' ? dice.upTo(2, () => valueOf(dice)) : [];
  if (!dice.oneIn(3)) return [flag, value, ...more];
  return [`${flag}${flag === long || dice.oneIn(2) ? '=' : ''}${value}`, ...more];
}

export const variableOf = ({ name }: Option): string => `SAMPLE_${name.toUpperCase().replaceAll('-', '_')}`;
