// definitions → help document → [formatHelp] → layout → text
import { DefinitionError } from '../errors/classes.js';
import { callWaterfall } from '../hooks/driver.js';
import type { Io, Output } from '../io/io.js';
import { defaultCommandOf } from '../match/default-command.js';
import type { HookContext } from '../model/context.js';
import type { HelpDocument } from '../model/help.js';
import { helpFlagOf, isCompact, helpCommandFor } from '../model/predicates.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { tryLoadSubcommand } from '../model/tree.js';
import type { Steps } from '../steps.js';
import { briefOn, documentOf, shownArguments, tidied, usageOf } from './document.js';
import { layOut, paragraph } from './layout.js';
import { documentWithMain } from './hidden-default.js';
import { notesOf } from './notes.js';
import { type Page, pageFor } from './style.js';
import { shortened } from './usage.js';

/** `contextAt` gives the context for the hooks of the command whose help it is. */
export function* helpText(
  subject: CommandModel,
  contextAt: (command: CommandModel) => HookContext,
  stream: 'stdout' | 'stderr' = 'stdout',
): Steps<string> {
  const isText = (value: unknown): value is string => typeof value === 'string';
  const command = helpCommandFor(subject);
  const context = contextAt(command);
  const page = pageFor(command.helpStyle, context.io, context.io[stream]);
  const isBrief = briefOn(command, page);
  const fallback = defaultCommandOf(command);
  const main = fallback?.hidden ? yield* tryLoadSubcommand(command, fallback, context.async) : undefined;
  const notes = yield* notesOf(shownArguments(command), command, context);
  const document = main
    ? documentWithMain(
        command,
        main,
        new Map([...(yield* notesOf(main.arguments, main, contextAt(main))), ...notes]),
        isBrief,
      )
    : documentOf(command, notes, isBrief);
  const help = yield* callWaterfall(command.plugins, 'formatHelp', [document, context], isText);
  return isText(help) ? help : layOut(fitted(command, help, page), page);
}

function fitted(command: CommandModel, document: HelpDocument, page: Page): HelpDocument {
  const { prog, usage, otherUsage } = document;
  if (!isCompact(command)) return document;
  return {
    ...document,
    usage: typeof usage === 'object' ? shortened(prog, usage, page) : usage,
    otherUsage: otherUsage && shortened(prog, otherUsage, page),
  };
}

/** The usage line alone. Plugins are not asked, since every error prints it. */
export function usageText(command: CommandModel, io: Io, output: Output, pointsToHelp = false): string {
  const page = pageFor(command.helpStyle, io, output);
  const usage = usageOf(command, briefOn(command, page));
  const document = fitted(command, { prog: command.prog, usage, sections: [] }, page);
  const flag = pointsToHelp && document.usage !== usage && helpFlagOf(command);
  return layOut(document, page) + (flag ? `see '${command.prog} ${flag}' for all options\n` : '');
}

/** What starts the line of an error. */
export function errorLead(command: CommandModel, io: Io): string {
  return `${command.prog}: ${pageFor(command.helpStyle, io, io.stderr).paint('error', 'error:')} `;
}

export function versionText({ options, command, name }: ArgumentModel, io: Io): string {
  const version = options.version ?? command.options.version;
  if (version === undefined) throw new DefinitionError(`${name} has no version to print`);
  return `${paragraph(tidied(command, version), 0, pageFor(command.helpStyle, io, io.stdout)).join('\n')}\n`;
}
