// What to tell a programmer who writes an option, a type or a flag as commander or yargs have it. The errors at run
// time use these tables, and so do the compile errors, in infer/habits.ts.

/** Other parsers' names for our options. */
export const SYNONYMS = {
  description: 'help',
  describe: 'help',
  desc: 'help',
  summary: 'help',
  demandOption: 'required',
  demand: 'required',
  mandatory: 'required',
  defaultValue: 'default',
  argParser: 'type',
  coerce: 'postProcess',
  preset: 'const',
  hideHelp: 'hidden',
  name: 'prog',
  scriptName: 'prog',
} as const;

const MORE_FLAGS =
  "list every flag before the options, as in ('-p', '--port'), or in a row of addOptions use short or flags";
const LIST = "for several values use addList, or kind: 'list' in a row of addOptions";
const FLAG = "for an option without a value use addFlag, or kind: 'flag' in a row of addOptions";
const NUMBER = "for a number write type: 'int' or type: 'float'";
const COUNT = "to count uses, give addArgument action: 'count', or a row of addOptions kind: 'count'";
const RULES = 'it comes from rules() in @spargear/rules, so use() that plugin first';

/** Advice on options of an argument that we spell in another way, or that one of our plugins adds. */
export const OPTION_ADVICE = {
  alias: MORE_FLAGS,
  aliases: MORE_FLAGS,
  short: MORE_FLAGS,
  array: LIST,
  multiple: LIST,
  variadic: LIST,
  boolean: FLAG,
  number: NUMBER,
  count: COUNT,
  // Reached only where `type` is not allowed.
  type: 'an option without a value takes no type: addFlag gives a boolean already, and addOptional takes a value',
  env: 'it comes from config() in @spargear/config, so use() that plugin first',
  prompt: 'it comes from prompt() in @spargear/prompt, so use() that plugin first',
  requires: RULES,
  requiredUnless: RULES,
  conflicts: RULES,
  implies: RULES,
} as const;

const SPECS = 'it comes from specs() in @spargear/specs, so use() that plugin first';
const FILES = 'it comes from fileTypes() in @spargear/filetype, so use() that plugin first';
const INPUTS = 'it comes from fileInputs() in @spargear/fileinput, so use() that plugin first';
const BOOLEAN = `${FLAG}; to read true or false as a value, use() specs() from @spargear/specs first`;

/** Advice on a `type` that the core does not know, by its name: other parsers' types, and those of our plugins. */
export const TYPE_ADVICE = {
  boolean: BOOLEAN,
  Boolean: BOOLEAN,
  number: NUMBER,
  integer: NUMBER,
  array: LIST,
  Array: LIST,
  count: COUNT,
  date: SPECS,
  Date: SPECS,
  datetime: SPECS,
  duration: SPECS,
  ipaddress: SPECS,
  json: SPECS,
  literal: SPECS,
  path: SPECS,
  range: SPECS,
  regex: SPECS,
  size: SPECS,
  url: SPECS,
  URL: SPECS,
  'input-file': FILES,
  'output-file': FILES,
  fileinput: INPUTS,
  'data-file': INPUTS,
};

/** Precedes a call in our spelling. */
export const SPELLING_ADVICE = 'write each flag by itself, the flag without its value, and the help as an option';

/** Gives a table's entry for a name that a caller wrote, which may be anything, such as `constructor`. */
export function lookUp(table: Readonly<Record<string, string>>, name: unknown): string | undefined {
  return typeof name === 'string' && Object.hasOwn(table, name) ? table[name] : undefined;
}

/** Whether a name holds several flags, as `-v, --verbose` does, or a flag and its value, as `--port <n>` does. */
const COMMANDER_FLAGS = /^-.*([,| ]-|[ =][<[])/;

/**
 * If the names of an adder's call are written as for commander, gives advice that ends with the call in our spelling.
 */
export function spellingAdvice(names: readonly unknown[]): string | undefined {
  const isHelp = (name: unknown, index: number): boolean =>
    index > 0 && typeof name === 'string' && name.includes(' ') && !name.startsWith('-');
  if (!names.some((name, index) => isHelp(name, index) || COMMANDER_FLAGS.test(name as string))) return undefined;

  const texts = names.filter((name) => typeof name === 'string');
  const help = texts.find(isHelp) ?? texts.find((name, index) => index > 0 && !name.startsWith('-'));
  const spelling = texts.filter((name, index) => index === 0 || name.startsWith('-')).join(' ');
  const metavar = /^-.*?[<[]([^>\]]+)/.exec(spelling)?.[1];
  const flags = spelling.split(/[,| =]+/).filter((word, index) => index === 0 || word.startsWith('-'));
  const options = [metavar && `metavar: '${metavar}'`, help && `help: '${help}'`].filter(Boolean).join(', ');
  return `${SPELLING_ADVICE}: ('${flags.join("', '")}'${options && `, { ${options} }`})`;
}
