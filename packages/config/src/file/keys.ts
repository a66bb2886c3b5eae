// Matches the keys of a config file to arguments. The top level is for the program, and each subcommand has a section
// under its name. Only the sections of the commands that run are read, because the others have not been built.
import { type Argument, type Command, type HookContext, isThenable, quote, suggest } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { isConfigOption, type Name, namesOf, toKebabCase } from '../names/arguments.js';
import { commandChain, entryOf, hiddenDefaultOf } from '../names/commands.js';
import type { ConfigFile } from './load.js';
import { COMMENT_KEY, isTable, type Table } from './table.js';

/** What a key sets. */
interface KeyTarget {
  readonly kind: Name['kind'];
  /** One argument, unless the key is a dest that several options without a value share. */
  readonly arguments: [Argument, ...Argument[]];
}

/** A key of a file, with its value and the arguments that it sets. */
export interface MatchedKey extends KeyTarget {
  readonly key: string;
  /** The key as messages show it: in quotes, after the sections that lead to it, as in `'serve.port'`. */
  readonly fullKey: string;
  readonly value: unknown;
}

/** The subcommand that a section's key refers to. */
interface SectionTarget {
  readonly name: string;
  readonly isAlias: boolean;
  /** Whether the key is kept out of suggestions. */
  readonly hidden: boolean;
}

/** The top level of a file, or one command's section. */
interface Section {
  readonly table: Table;
  /** The keys that lead to it from the top of the file. */
  readonly path: readonly string[];
}

/** If two arguments have the same name, the one for which it is the earlier kind of name gets the key. */
const KINDS_BY_PRIORITY: readonly Name['kind'][] = ['own', 'dest', 'hidden', 'deprecated'];

/** The keys of a file that apply to this parse, those of outer commands first. It fails on an unknown key. */
export function matchKeys(file: ConfigFile, context: HookContext): MatchedKey[] {
  const top = { table: file.table, path: file.packageKey === undefined ? [] : [file.packageKey] };
  return matchSection(file, top, commandChain(context.parser), context);
}

/** Matches the keys of `section` to the first of `commands`, and then goes on to the section of the second. */
function matchSection(
  file: ConfigFile,
  section: Section,
  commands: readonly Command[],
  context: HookContext,
): MatchedKey[] {
  const [command, ...inner] = commands as [Command, ...Command[]];
  // A hidden default command needs no section, so its keys are valid here. They are skipped if another command runs.
  const hiddenDefault = hiddenDefaultOf(command);
  const runsDefault = hiddenDefault !== undefined && inner[0] !== undefined && entryOf(inner[0]) === hiddenDefault;
  const isSkipped =
    hiddenDefault && !runsDefault ? lazyKeyTest([...command.path, hiddenDefault.name], context) : undefined;
  const keys = new Map([...(runsDefault ? keysOf(inner[0]!) : []), ...keysOf(command)]);
  const sections = sectionKeysOf(command);
  const fullKeyOf = (key: string): string => quote([...section.path, key].join('.'));

  /** For each argument or subcommand, the key that has set it. */
  const seen = new Map<Argument | string, string>();
  const matched: MatchedKey[] = [];
  let next: Section | undefined;
  for (const [key, value] of Object.entries(section.table)) {
    if (key.startsWith(COMMENT_KEY) || (!command.parent && key === '$schema')) continue;
    const [name, fullKey] = [toKebabCase(key), fullKeyOf(key)];
    const [subcommand, target] = [sections.get(name), keys.get(name)];
    // If a subcommand and an option have the same name, a table is for the subcommand.
    const isSection = subcommand !== undefined && (!target || (isTable(value) && !subcommand.isAlias));
    if (!target && !(isSection && isTable(value)) && isSkipped?.(name)) continue;
    if (!isSection && !target)
      throwUnknownKey(file, fullKeyOf(redactKey(key)), name, visibleKeys(keys, sections), inner);
    for (const each of isSection ? [subcommand.name] : target!.arguments) {
      if (seen.has(each)) file.fail(MESSAGES.equivalentKeys, { first: seen.get(each)!, second: fullKey });
      seen.set(each, fullKey);
    }

    if (value === null || value === undefined) continue;
    if (!isSection) matched.push({ ...target!, key, fullKey, value });
    else if (!isTable(value)) file.fail(MESSAGES.sectionIsNotTable, { key: fullKey });
    else if (subcommand.name === inner[0]?.path.at(-1)) next = { table: value, path: [...section.path, key] };
  }
  return next ? [...matched, ...matchSection(file, next, inner, context)] : matched;
}

/** The keys for a command's own arguments, and for the global options of the commands above it. */
function keysOf(command: Command): Map<string, KeyTarget> {
  const above = commandChain(command).slice(0, -1);
  const inherited = above.flatMap((outer) => outer.arguments.filter((argument) => argument.global));
  // A name goes to the argument whose main name it is. Among equals, the stable sort keeps the one defined first.
  const names = [...command.arguments, ...inherited]
    .filter((argument) => !isConfigOption(argument))
    .flatMap((argument) => namesOf(argument).map((name, position) => ({ ...name, position, argument })))
    .sort((a, b) => KINDS_BY_PRIORITY.indexOf(a.kind) - KINDS_BY_PRIORITY.indexOf(b.kind) || a.position - b.position);
  const keys = new Map<string, KeyTarget>();
  for (const { text, kind, argument } of names) {
    const known = keys.get(text);
    if (!known) keys.set(text, { kind, arguments: [argument] });
    else if (kind === 'dest' && known.kind === 'dest' && known.arguments[0].dest === argument.dest)
      known.arguments.push(argument);
  }
  return keys;
}

/** The keys for the sections of a command's subcommands: each one's name and aliases. */
function sectionKeysOf(command: Command): Map<string, SectionTarget> {
  const sections = new Map<string, SectionTarget>();
  const subcommands = command.subcommands.filter(({ plugin }) => !plugin);
  for (const { name, aliases, hiddenAliases = [] } of subcommands) {
    for (const alias of [...aliases, ...hiddenAliases])
      sections.set(toKebabCase(alias), { name, isAlias: true, hidden: true });
  }
  for (const { name, hidden } of subcommands) sections.set(toKebabCase(name), { name, isAlias: false, hidden });
  return sections;
}

/**
 * Returns a test of whether a key belongs to the command at `path`, which does not run. The command is built only when
 * the test is called. An async builder is not awaited, since that would break `parseArgs()`, so then every key passes.
 */
function lazyKeyTest(path: readonly string[], context: HookContext): (name: string) => boolean {
  let keys: ReadonlyMap<string, KeyTarget> | undefined;
  return (name) => {
    const command = context.commandAt(path);
    if (!isThenable(command)) return (keys ??= keysOf(command)).has(name);
    command.then(undefined, () => {});
    return true;
  };
}

/** The keys that an error may suggest. */
function visibleKeys(keys: ReadonlyMap<string, KeyTarget>, sections: ReadonlyMap<string, SectionTarget>): string[] {
  return [
    ...[...keys].flatMap(([text, { kind }]) => (kind === 'own' || kind === 'dest' ? text : [])),
    ...[...sections].flatMap(([text, { hidden }]) => (hidden ? [] : text)),
  ];
}

/** Hides what follows a `:`, `=` or space in a key. YAML reads `{ token:abc }` as one key, which ends in a secret. */
function redactKey(key: string): string {
  return key.replace(/([:=\s]).+/s, '$1***');
}

/** Fails, and names the section of the `inner` command that has this key, or else the most similar of `known`. */
function throwUnknownKey(
  { fail }: ConfigFile,
  key: string,
  name: string,
  known: readonly string[],
  inner: readonly Command[],
): never {
  const owner = inner.find((command) => keysOf(command).has(name));
  if (owner) return fail(MESSAGES.misplacedKey, { key, section: quote(owner.path.join('.')) });
  const similar = suggest(name, known);
  if (similar === undefined) return fail(MESSAGES.unknownKey, { key });
  return fail(MESSAGES.misspeltKey, { key, suggestion: quote(similar) });
}
