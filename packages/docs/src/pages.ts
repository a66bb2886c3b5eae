// From a parser's description to what each command's page says, in no format yet. Hidden things end here.
import type { ArgumentDescription, CommandDescription } from '@spargear/core';
import { hiddenDefaultOf, withHiddenDefault } from './hidden-default.js';
import { oneLine } from './text.js';

export interface Entry {
  readonly term: string;
  readonly text: string;
  /** The page that the term names. */
  readonly page?: Page;
}

export interface Section {
  readonly title: string;
  readonly intro?: string;
  readonly entries: readonly Entry[];
}

export interface Page {
  /** `git remote add` */
  readonly title: string;
  /** `git-remote-add`: fit for a file or an anchor, and no other page's. */
  readonly id: string;
  /** One line. */
  readonly summary: string;
  readonly description: string;
  readonly command: CommandDescription;
  readonly sections: readonly Section[];
  readonly parent: Page | undefined;
  readonly children: readonly Page[];
}

/** The program's page, and then each command's, before those below it. */
export function pagesOf(program: CommandDescription): Page[] {
  const pages: Page[] = [];
  const ids = new Set<string>();
  function add(own: CommandDescription, parent: Page | undefined, above: readonly ArgumentDescription[]): Page {
    const hiddenDefault = hiddenDefaultOf(own);
    const command = hiddenDefault ? withHiddenDefault(own, hiddenDefault) : own;
    const title = parent ? `${parent.title} ${command.name}` : command.name;
    const [sections, children]: [Section[], Page[]] = [[], []];
    const summary = (command.help ?? command.description ?? '').trim().split(/\r?\n/, 1)[0]!;
    const description = descriptionOf(command);
    const page = { title, id: uniqueId(title, ids), summary, description, command, sections, parent, children };
    pages.push(page);
    const inherited = inheritedBy(command, above);
    for (const below of own.commands.filter(isShown)) children.push(add(below, page, [...inherited, ...own.arguments]));
    for (const below of hiddenDefault?.commands.filter(isShown) ?? [])
      children.push(add(below, page, [...inherited, ...command.arguments]));
    sections.push(...sectionsOf(page, inherited).filter(({ entries, intro }) => entries.length > 0 || intro));
    return page;
  }
  add(program, undefined, []);
  return pages;
}

function isShown({ hidden }: { hidden: boolean }): boolean {
  return !hidden;
}

/** `remote-add` and `remote add` would share a name, and so would `a` and `A` on some disks. */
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

function descriptionOf({ description, help, aliases, deprecated }: CommandDescription): string {
  const warning = deprecated && (deprecated === true ? 'Deprecated.' : `Deprecated: ${deprecated}`);
  return [description ?? help, aliases.length > 0 && `Aliases: ${aliases.join(', ')}`, warning]
    .filter(Boolean)
    .join('\n\n');
}

function sectionsOf(page: Page, inherited: readonly ArgumentDescription[]): Section[] {
  const { command } = page;
  const choice = command.arguments.find(({ action }) => action === 'command');
  const own = command.arguments
    .filter((argument) => isShown(argument) && argument.action !== 'command')
    .sort((a, b) => Number(isPluginOption(a)) - Number(isPluginOption(b)));
  const choiceGroup = command.groups.find((group) => choice && group.arguments.includes(choice.name));
  const groups = command.groups.filter((group) => group !== choiceGroup);
  const ungrouped = own.filter(({ name }) => !groups.some((group) => group.arguments.includes(name)));
  const commandsIntro = [choiceGroup?.description, choice?.help].filter(Boolean).join('\n');
  return [
    { title: 'Arguments', entries: ungrouped.filter(({ flags }) => flags.length === 0).map(argumentEntry) },
    { title: 'Options', entries: ungrouped.filter(({ flags }) => flags.length > 0).map(argumentEntry) },
    ...groups.map((group) => ({
      title: group.title || 'Other options',
      intro: group.description,
      entries: own.filter(({ name }) => group.arguments.includes(name)).map(argumentEntry),
    })),
    { title: 'Global options', entries: inherited.map(argumentEntry) },
    ...commandSections(page, commandsIntro),
    { title: 'Environment', entries: [...own, ...inherited].flatMap(variableEntries) },
  ];
}

function isPluginOption({ plugin, flags }: ArgumentDescription): boolean {
  return plugin !== undefined && flags.length > 0;
}

/** Those global options of the commands above whose flags this one has not taken. */
function inheritedBy(command: CommandDescription, above: readonly ArgumentDescription[]): ArgumentDescription[] {
  const taken = command.arguments.flatMap(({ flags }) => flags);
  return above.filter(({ global, hidden, flags }) => global && !hidden && !flags.every((flag) => taken.includes(flag)));
}

function commandSections({ children }: Page, intro: string): Section[] {
  const titleOf = ({ command }: Page): string => command.group || 'Commands';
  return [...new Set(children.map(titleOf))].map((title, index) => ({
    title,
    intro: index === 0 ? intro : undefined,
    entries: children.filter((child) => titleOf(child) === title).map(commandEntry),
  }));
}

function commandEntry(page: Page): Entry {
  const { name, aliases, help, isDefault, deprecated } = page.command;
  const text = withNotes(help ?? page.summary, [isDefault && 'default', deprecation(deprecated)]);
  return { term: [name, ...aliases].join(', '), text, page };
}

function argumentEntry(argument: ArgumentDescription): Entry {
  const { term, help, choices, required, flags, notes } = argument;
  const areUnlisted = choices !== undefined && choices.length > 0 && !term.includes(`{${choices.join(',')}}`);
  const text = withNotes(help, [
    required && flags.length > 0 && 'required',
    areUnlisted && `one of: ${choices.join(', ')}`,
    !required && argument.default !== undefined && `default: ${argument.default}`,
    ...notes.map((note) => `${note.label}: ${note.text}`),
    deprecation(argument.deprecated),
  ]);
  return { term, text };
}

function variableEntries({ notes, name }: ArgumentDescription): Entry[] {
  return notes.filter(({ label }) => label === 'env').map(({ text }) => ({ term: text, text: `sets ${name}` }));
}

function deprecation(deprecated: boolean | string): string | false {
  return typeof deprecated === 'string' ? `deprecated: ${deprecated}` : deprecated && 'deprecated';
}

/** After the last line of a list, a note would seem to be about that line, so it gets its own. */
function withNotes(help = '', notes: readonly (string | false)[]): string {
  const remarks = notes.flatMap((note) => (note ? `(${note})` : [])).join(' ');
  return [help, remarks].filter(Boolean).join(help.includes('\n') ? '\n' : ' ');
}
