// definitions → help document → [formatHelp] → layout → text
import { DefinitionError } from '../errors/classes.js';
import { chained } from '../hooks/driver.js';
import type { Io, Output } from '../io/io.js';
import type { HookContext } from '../model/context.js';
import { isCompact } from '../model/questions.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import type { Steps } from '../steps.js';
import { briefOn, documentOf, shortUsageOf, shownArguments, tidied, usageOf } from './document.js';
import { layOut, paragraph } from './layout.js';
import { notesOf } from './notes.js';
import { pageFor } from './style.js';

const MOST_USAGE_LINES = 3;

export function* helpText(command: CommandModel, context: HookContext, output = context.io.stdout): Steps<string> {
  const isText = (value: unknown): value is string => typeof value === 'string';
  const page = pageFor(command.helpStyle, context.io, output);
  const document = documentOf(
    command,
    yield* notesOf(shownArguments(command), command, context),
    briefOn(command, page),
  );
  const help = yield* chained(command.plugins, 'formatHelp', [document, context], isText);
  return isText(help) ? help : layOut(help, page);
}

/** The usage line alone. Plugins are not asked, since every error prints it. */
export function usageText(command: CommandModel, io: Io, output: Output): string {
  const page = pageFor(command.helpStyle, io, output);
  return layOut({ prog: command.prog, usage: usageOf(command, briefOn(command, page)), sections: [] }, page);
}

/** What precedes an error: the usage, or a short one if that would bury the error. */
export function usageForError(command: CommandModel, io: Io): string {
  const whole = usageText(command, io, io.stderr);
  const isShort = whole.trimEnd().split('\n').length <= MOST_USAGE_LINES;
  if (isShort || command.options.usage !== undefined || !isCompact(command)) return whole;
  const page = pageFor(command.helpStyle, io, io.stderr);
  const short = layOut(
    { prog: command.prog, usage: shortUsageOf(command, briefOn(command, page)), sections: [] },
    page,
  );
  const help = [...command.flags].findLast(
    ([flag, { action, unlisted }]) => action === 'help' && !unlisted.has(flag),
  )?.[0];
  return help ? `${short}see '${command.prog} ${help}' for all options\n` : short;
}

export function versionText({ options, command, name }: ArgumentModel, io: Io): string {
  const version = options.version ?? command.options.version;
  if (version === undefined) throw new DefinitionError(`${name} has no version to print`);
  return `${paragraph(tidied(command, version), 0, pageFor(command.helpStyle, io, io.stdout)).join('\n')}\n`;
}
