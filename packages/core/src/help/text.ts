// definitions → help document → [formatHelp] → layout → text
import { DefinitionError } from '../errors/classes.js';
import { chained } from '../hooks/driver.js';
import type { Io, Output } from '../io/io.js';
import type { HookContext } from '../model/context.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import type { Steps } from '../steps.js';
import { documentOf, shownArguments, tidied, usageOf } from './document.js';
import { layOut, paragraph } from './layout.js';
import { notesOf } from './notes.js';
import { pageFor } from './style.js';

export function* helpText(command: CommandModel, context: HookContext): Steps<string> {
  const isText = (value: unknown): value is string => typeof value === 'string';
  const document = documentOf(command, yield* notesOf(shownArguments(command), command, context));
  const help = yield* chained(command.plugins, 'formatHelp', [document, context], isText);
  return isText(help) ? help : layOut(help, pageFor(command.helpStyle, context.io, context.io.stdout));
}

/** The usage line alone. Plugins are not asked, since every error prints it. */
export function usageText(command: CommandModel, io: Io, output: Output): string {
  return layOut({ prog: command.prog, usage: usageOf(command), sections: [] }, pageFor(command.helpStyle, io, output));
}

export function versionText({ options, command, name }: ArgumentModel, io: Io): string {
  const version = options.version ?? command.options.version;
  if (version === undefined) throw new DefinitionError(`${name} has no version to print`);
  return `${paragraph(tidied(command, version), 0, pageFor(command.helpStyle, io, io.stdout)).join('\n')}\n`;
}
