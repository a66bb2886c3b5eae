// definitions → help document → [formatHelp] → layout → text
import { DefinitionError } from '../errors/classes.js';
import { callWaterfall } from '../hooks/driver.js';
import type { Io } from '../io/io.js';
import { defaultCommandOf } from '../match/default-command.js';
import { MESSAGES } from '../messages.js';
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

interface UsageOptions {
  /** Adds a line that points to `--help`, if options had to be left out. */
  readonly pointsToHelp?: boolean;
  /** Shows `COMMAND` in the place of the list of commands, for an error that lists them itself. */
  readonly elidesCommands?: boolean;
}

/** The usage line alone. `formatHelp` hooks are not asked, since every error prints it. */
export function usageText(
  command: CommandModel,
  context: HookContext,
  stream: 'stdout' | 'stderr',
  { pointsToHelp, elidesCommands }: UsageOptions = {},
): string {
  const page = pageFor(command.helpStyle, context.io, context.io[stream]);
  const isTooLong = briefOn(command, page);
  const usage = usageOf(
    command,
    (argument) => (elidesCommands && argument.action === 'command') || isTooLong(argument),
  );
  const document = fitted(command, { prog: command.prog, usage, sections: [] }, page);
  const flag = pointsToHelp && document.usage !== usage && helpFlagOf(command);
  const pointer = flag && context.translate(MESSAGES.seeAllOptions, { command: `'${command.prog} ${flag}'` });
  return layOut(document, page) + (pointer ? `${pointer}\n` : '');
}

/** What starts the line of an error: `prog: error: `. */
export function errorLead(command: CommandModel, { io, translate }: HookContext): string {
  return `${command.prog}: ${pageFor(command.helpStyle, io, io.stderr).paint('error', translate(MESSAGES.errorLabel))} `;
}

export function versionText({ options, command, name }: ArgumentModel, io: Io): string {
  const version = options.version ?? command.options.version;
  if (version === undefined) throw new DefinitionError(`${name} has no version to print`);
  return `${paragraph(tidied(command, version), 0, pageFor(command.helpStyle, io, io.stdout)).join('\n')}\n`;
}
