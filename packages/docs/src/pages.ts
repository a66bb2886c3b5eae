// Turns a parser's description into one page for each command, in no format yet. Whatever is hidden is left out here.
import type { ArgumentDescription, CommandDescription, Note } from '@spargear/core';
import { hiddenDefaultOf, withHiddenDefault } from './hidden-default.js';
import { MESSAGES } from './messages.js';
import { oneLine } from './text.js';
import { type Translate, translateCommand } from './translate.js';

/** One item of a section: an argument, a command or a variable, and what is said about it. */
export interface Entry {
  readonly term: string;
  readonly text: string;
  /** The page to link to, if the term is a command. */
  readonly page?: Page;
}

/** A heading, an optional paragraph, and a list of entries. */
export interface Section {
  readonly title: string;
  readonly intro?: string;
  readonly entries: readonly Entry[];
}

/** All that the docs say about one command. */
export interface Page {
  /** The command's whole name: `git remote add`. */
  readonly title: string;
  /** A unique name that is safe for a file or an anchor: `git-remote-add`. */
  readonly id: string;
  /** What the command does, in one line. */
  readonly summary: string;
  readonly description: string;
  readonly command: CommandDescription;
  readonly sections: readonly Section[];
  readonly parent: Page | undefined;
  readonly children: readonly Page[];
}

/** Returns the program's page and then each command's, a parent before its subcommands. */
export function pagesOf(program: CommandDescription, translate: Translate): Page[] {
  const pages: Page[] = [];
  const ids = new Set<string>();
  /** Adds the page of `own` and those below it. `above` holds the arguments of the commands above it. */
  function add(own: CommandDescription, parent: Page | undefined, above: readonly ArgumentDescription[]): Page {
    const hiddenDefault = hiddenDefaultOf(own);
    const command = hiddenDefault ? withHiddenDefault(own, hiddenDefault) : own;
    const title = parent ? `${parent.title} ${command.name}` : command.name;
    const [sections, children]: [Section[], Page[]] = [[], []];
    const summary = (command.help ?? command.description ?? '').trim().split(/\r?\n/, 1)[0]!;
    const description = descriptionOf(command, translate);
    const page = { title, id: uniqueId(title, ids), summary, description, command, sections, parent, children };
    pages.push(page);
    const inherited = inheritedBy(command, above);
    for (const below of own.commands.filter(isShown)) children.push(add(below, page, [...inherited, ...own.arguments]));
    for (const below of hiddenDefault?.commands.filter(isShown) ?? [])
      children.push(add(below, page, [...inherited, ...command.arguments]));
    sections.push(
      ...sectionsOf(page, inherited, translate).filter(({ entries, intro }) => entries.length > 0 || intro),
    );
    return page;
  }
  add(translateCommand(program, translate), undefined, []);
  return pages;
}

function isShown({ hidden }: { hidden: boolean }): boolean {
  return !hidden;
}

/** Makes an id from a title. It adds a number if the id is taken in any letter case, since some file systems ignore case. */
function uniqueId(title: string, taken: Set<string>): string {
  const plain =
    oneLine(title)
      .replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, '-')
      .replace(/^[.-]+/, '') || 'program';
  let id = plain;
  for (let count = 2; taken.has(id.toLowerCase()); count++) id = `${plain}-${count}`;
  taken.add(id.toLowerCase());
  return id;
}

/** Returns the text at the top of a page: the command's description, its aliases, and whether it is deprecated. */
function descriptionOf({ description, help, aliases, deprecated }: CommandDescription, translate: Translate): string {
  const warning =
    deprecated &&
    (deprecated === true
      ? translate(MESSAGES.deprecatedCommand)
      : translate(MESSAGES.deprecatedWithAdvice, { advice: deprecated }));
  return [
    description ?? help,
    aliases.length > 0 && translate(MESSAGES.aliases, { aliases: aliases.join(', ') }),
    warning,
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** Sorts a page's arguments, commands and variables into sections. Some may be empty. */
function sectionsOf(page: Page, inherited: readonly ArgumentDescription[], translate: Translate): Section[] {
  const { command } = page;
  const choice = command.arguments.find(({ action }) => action === 'command');
  const own = command.arguments
    .filter((argument) => isShown(argument) && argument.action !== 'command')
    .sort((a, b) => Number(isPluginOption(a)) - Number(isPluginOption(b)));
  const choiceGroup = command.groups.find((group) => choice && group.arguments.includes(choice.name));
  const groups = command.groups.filter((group) => group !== choiceGroup);
  const ungrouped = own.filter(({ name }) => !groups.some((group) => group.arguments.includes(name)));
  const commandsIntro = [choiceGroup?.description, choice?.help].filter(Boolean).join('\n');
  const entryOf = (argument: ArgumentDescription): Entry => argumentEntry(argument, translate);
  return [
    { title: translate(MESSAGES.arguments), entries: ungrouped.filter(({ flags }) => flags.length === 0).map(entryOf) },
    { title: translate(MESSAGES.options), entries: ungrouped.filter(({ flags }) => flags.length > 0).map(entryOf) },
    ...groups.map((group) => ({
      title: group.title || translate(MESSAGES.otherOptions),
      intro: group.description,
      entries: own.filter(({ name }) => group.arguments.includes(name)).map(entryOf),
    })),
    { title: translate(MESSAGES.globalOptions), entries: inherited.map(entryOf) },
    ...commandSections(page, commandsIntro, translate),
    {
      title: translate(MESSAGES.environment),
      entries: [...own, ...inherited].flatMap((each) => variableEntries(each, translate)),
    },
  ];
}

function isPluginOption({ plugin, flags }: ArgumentDescription): boolean {
  return plugin !== undefined && flags.length > 0;
}

/** Returns the global options of the commands above, except those whose flags the command uses for its own. */
function inheritedBy(command: CommandDescription, above: readonly ArgumentDescription[]): ArgumentDescription[] {
  const taken = command.arguments.flatMap(({ flags }) => flags);
  return above.filter(({ global, hidden, flags }) => global && !hidden && !flags.every((flag) => taken.includes(flag)));
}

/** Lists a page's subcommands, in one section for each `group`. */
function commandSections({ children }: Page, intro: string, translate: Translate): Section[] {
  const titleOf = ({ command }: Page): string => command.group || translate(MESSAGES.commands);
  return [...new Set(children.map(titleOf))].map((title, index) => ({
    title,
    intro: index === 0 ? intro : undefined,
    entries: children.filter((child) => titleOf(child) === title).map((child) => commandEntry(child, translate)),
  }));
}

function commandEntry(page: Page, translate: Translate): Entry {
  const { name, aliases, help, isDefault, deprecated } = page.command;
  const notes = [isDefault && { label: MESSAGES.default }, deprecationNote(deprecated)];
  return { term: [name, ...aliases].join(', '), text: withNotes(help ?? page.summary, notes, translate), page };
}

/** The actions for which each use of an option adds to the earlier ones. */
const ACCUMULATING_ACTIONS = ['append', 'extend', 'dict'];

function argumentEntry(argument: ArgumentDescription, translate: Translate): Entry {
  const { term, help, choices, required, flags, action } = argument;
  const isOption = flags.length > 0;
  const areElided = choices !== undefined && choices.length > 0 && !term.includes(`{${choices.join(',')}}`);
  const notes = [
    isOption && required && { label: MESSAGES.required },
    isOption && ACCUMULATING_ACTIONS.includes(action) && !term.includes('...') && { label: MESSAGES.repeatable },
    areElided && { label: MESSAGES.choices, text: choices.join(', ') },
    !required && argument.default !== undefined && { label: MESSAGES.default, text: argument.default },
    ...argument.notes,
    deprecationNote(argument.deprecated),
  ];
  return { term, text: withNotes(help, notes, translate) };
}

/** Returns an entry for each environment variable that sets the argument. */
function variableEntries({ notes, name }: ArgumentDescription, translate: Translate): Entry[] {
  return notes
    .filter(({ label }) => label === 'env')
    .map(({ text }) => ({ term: text, text: translate(MESSAGES.setsArgument, { argument: name }) }));
}

/** A remark in parentheses. Unlike a plugin's note, it may be a label alone. */
type EntryNote = Partial<Note> & Pick<Note, 'label'>;

function deprecationNote(deprecated: boolean | string): EntryNote | false {
  if (typeof deprecated === 'string') return { label: MESSAGES.deprecated, text: deprecated };
  return deprecated && { label: MESSAGES.deprecated };
}

/** Adds notes to a help text. After a help of several lines they start a line, or they would seem part of the last. */
function withNotes(help = '', notes: readonly (EntryNote | false)[], translate: Translate): string {
  const format = ({ label, text, textMessage }: EntryNote): string =>
    text === undefined
      ? translate(label)
      : translate(MESSAGES.labelledNote, { label: { text: label }, text: textMessage ?? text });
  const noteText = notes.flatMap((note) => (note ? `(${format(note)})` : [])).join(' ');
  return [help, noteText].filter(Boolean).join(help.includes('\n') ? '\n' : ' ');
}
