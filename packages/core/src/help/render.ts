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
import { elisionFor, documentOf, shownArguments, dedentHelp, usageOf } from './document.js';
import { layOut, paragraph } from './layout.js';
import { documentWithHiddenDefault } from './hidden-default.js';
import { notesOf } from './notes.js';
import { type RenderOptions, resolveStyle } from './style.js';
import { shortenUsage } from './usage.js';

/** `contextAt` gives the context for the hooks of the command whose help it is. */
export function* helpText(
  subject: CommandModel,
  contextAt: (command: CommandModel) => HookContext,
  stream: 'stdout' | 'stderr' = 'stdout',
): Steps<string> {
  const isText = (value: unknown): value is string => typeof value === 'string';
  const command = helpCommandFor(subject);
  const context = contextAt(command);
  const style = resolveStyle(command.helpStyle, context.io, context.io[stream]);
  const shouldElide = elisionFor(command, style);
  const defaultCommand = defaultCommandOf(command);
  const hiddenDefault = defaultCommand?.hidden
    ? yield* tryLoadSubcommand(command, defaultCommand, context.async)
    : undefined;
  const notes = yield* notesOf(shownArguments(command), command, context);
  const document = hiddenDefault
    ? documentWithHiddenDefault(
        command,
        hiddenDefault,
        new Map([...(yield* notesOf(hiddenDefault.arguments, hiddenDefault, contextAt(hiddenDefault))), ...notes]),
        shouldElide,
      )
    : documentOf(command, notes, shouldElide);
  const help = yield* callWaterfall(command.plugins, 'formatHelp', [document, context], isText);
  return isText(help) ? help : layOut(withShortUsage(command, help, style), style);
}

function withShortUsage(command: CommandModel, document: HelpDocument, style: RenderOptions): HelpDocument {
  const { prog, usage, otherUsage } = document;
  if (!isCompact(command)) return document;
  return {
    ...document,
    usage: typeof usage === 'object' ? shortenUsage(prog, usage, style) : usage,
    otherUsage: otherUsage && shortenUsage(prog, otherUsage, style),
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
  const style = resolveStyle(command.helpStyle, context.io, context.io[stream]);
  const isTooLong = elisionFor(command, style);
  const usage = usageOf(
    command,
    (argument) => (elidesCommands && argument.action === 'command') || isTooLong(argument),
  );
  const document = withShortUsage(command, { prog: command.prog, usage, sections: [] }, style);
  const flag = pointsToHelp && document.usage !== usage && helpFlagOf(command);
  const pointer = flag && context.translate(MESSAGES.seeAllOptions, { command: `'${command.prog} ${flag}'` });
  return layOut(document, style) + (pointer ? `${pointer}\n` : '');
}

/** What starts the line of an error: `prog: error: `. */
export function errorLead(command: CommandModel, { io, translate }: HookContext): string {
  return `${command.prog}: ${resolveStyle(command.helpStyle, io, io.stderr).paint('error', translate(MESSAGES.errorLabel))} `;
}

export function versionText({ options, command, name }: ArgumentModel, io: Io): string {
  const version = options.version ?? command.options.version;
  if (version === undefined) throw new DefinitionError(`${name} has no version to print`);
  return `${paragraph(dedentHelp(command, version), 0, resolveStyle(command.helpStyle, io, io.stdout)).join('\n')}\n`;
}
