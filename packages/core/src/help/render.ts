// Produces the texts that the parser prints: the help, the usage line, the start of an error, and the version.
// Help goes through four stages: build a document, let the `formatHelp` hooks change it, translate it, lay it out.
import { DefinitionError } from '../errors/classes.js';
import { callWaterfall, hasHook } from '../hooks/driver.js';
import { defaultCommandOf } from '../match/default-command.js';
import { MESSAGES } from '../messages.js';
import type { HookContext } from '../model/context.js';
import type { HelpDocument } from '../model/help.js';
import { helpCommandFor, helpFlagOf, isCompact } from '../model/predicates.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { tryLoadSubcommand } from '../model/tree.js';
import type { Steps } from '../steps.js';
import { commandsIntro, dedentHelp, documentOf, elisionFor, notesOf, shownArguments, usageOf } from './document.js';
import { documentWithHiddenDefault } from './hidden-default.js';
import { layOut } from './layout.js';
import { type RenderOptions, resolveStyle } from './style.js';
import { translateDocument } from './translate.js';
import { shortenUsage } from './usage.js';

/** Returns the help of `subject`. `contextAt` gives the context for the hooks of a command. */
export function* helpText(
  subject: CommandModel,
  contextAt: (command: CommandModel) => HookContext,
  stream: 'stdout' | 'stderr' = 'stdout',
): Steps<string> {
  const isText = (value: unknown): value is string => typeof value === 'string';
  const command = helpCommandFor(subject);
  const context = contextAt(command);
  const style = styleFor(command, context, stream);
  const shouldElide = elisionFor(command, style);
  const defaultCommand = defaultCommandOf(command);
  const hiddenDefault = defaultCommand?.hidden
    ? yield* tryLoadSubcommand(command, defaultCommand, context.async)
    : undefined;
  const notes = yield* notesOf(shownArguments(command), command, context);
  const innerNotes = hiddenDefault
    ? yield* notesOf(hiddenDefault.arguments, hiddenDefault, contextAt(hiddenDefault))
    : [];
  const document = hiddenDefault
    ? documentWithHiddenDefault(command, hiddenDefault, new Map([...innerNotes, ...notes]), shouldElide)
    : documentOf(command, notes, shouldElide);
  const changed = yield* callWaterfall(command.plugins, 'formatHelp', [document, context], isText);
  if (isText(changed)) return changed;
  // The fallback comes after the hooks, since a plugin may supply a description only where there is none.
  const english = { ...changed, description: changed.description ?? fallbackDescription(command) };
  const help = isTranslated(command)
    ? translateDocument(english, context.translate, [command, hiddenDefault ?? command].map(commandsIntro))
    : english;
  return layOut(withShortUsage(command, help, style, context), style, context.translate);
}

function isTranslated({ plugins }: CommandModel): boolean {
  return plugins.some((plugin) => hasHook(plugin, 'translate'));
}

/** Resolves a command's help style for a stream, with the usage prefix in the user's language. */
function styleFor(command: CommandModel, { io, translate }: HookContext, stream: 'stdout' | 'stderr'): RenderOptions {
  const style = resolveStyle(command.helpStyle, io, io[stream]);
  return { ...style, usagePrefix: translate(style.usagePrefix) };
}

/** A subcommand without a description is described by its `help`, the line that its parent's help shows for it. */
function fallbackDescription(command: CommandModel): string | undefined {
  if (command.description !== undefined || !isCompact(command)) return undefined;
  return dedentHelp(command, command.parent?.subcommandsByName.get(command.path.at(-1)!)?.help);
}

/** Shortens each generated usage line that is too long, unless the layout is argparse's. */
function withShortUsage(
  command: CommandModel,
  document: HelpDocument,
  style: RenderOptions,
  { translate }: HookContext,
): HelpDocument {
  const { prog, usage, otherUsage } = document;
  if (!isCompact(command)) return document;
  const optionsWord = (): string => translate(MESSAGES.optionsTitle);
  return {
    ...document,
    usage: typeof usage === 'object' ? shortenUsage(prog, usage, style, optionsWord) : usage,
    otherUsage: otherUsage && shortenUsage(prog, otherUsage, style, optionsWord),
  };
}

interface UsageOptions {
  /** Adds a line that points to `--help`, if options had to be left out. */
  readonly pointsToHelp?: boolean;
  /** Shows `COMMAND` in the place of the list of commands, for an error that lists them itself. */
  readonly elidesCommands?: boolean;
}

/** Returns the usage line alone. It does not call the `formatHelp` hooks, which may be slow, since every error prints it. */
export function usageText(
  command: CommandModel,
  context: HookContext,
  stream: 'stdout' | 'stderr',
  { pointsToHelp, elidesCommands }: UsageOptions = {},
): string {
  const style = styleFor(command, context, stream);
  const isTooLong = elisionFor(command, style);
  const usage = usageOf(
    command,
    (argument) => (elidesCommands && argument.action === 'command') || isTooLong(argument),
  );
  const full = translateDocument({ prog: command.prog, usage, sections: [] }, context.translate);
  const document = withShortUsage(command, full, style, context);
  const flag = pointsToHelp && document.usage !== full.usage && helpFlagOf(command);
  const pointer = flag && context.translate(MESSAGES.seeAllOptions, { command: `'${command.prog} ${flag}'` });
  return layOut(document, style, context.translate) + (pointer ? `${pointer}\n` : '');
}

/** Returns the start of an error's line: `prog: error: `. */
export function errorLead(command: CommandModel, { io, translate }: HookContext): string {
  return `${command.prog}: ${resolveStyle(command.helpStyle, io, io.stderr).paint('error', translate(MESSAGES.errorLabel))} `;
}

/** Returns what `--version` prints. It is never wrapped or translated, since scripts read it. */
export function versionText({ options, command, name }: ArgumentModel): string {
  const version = options.version ?? command.options.version;
  if (version === undefined) throw new DefinitionError(`${name} has no version to print`);
  return `${dedentHelp(command, version).replace(/\r?\n$/, '')}\n`;
}
