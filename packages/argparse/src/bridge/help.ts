// Help and usage. The core lays out the page; the parser's formatter chooses the texts and wraps them, and the parser's
// groups give the sections.
import type { Argument, HelpDocument, HelpEntry, HelpSection, HelpStyle } from '@spargear/core';
import { type Action, choicesOf } from '../classes/action.js';
import { isHelpOrVersion } from '../classes/builtin-actions.js';
import { SUPPRESS } from '../classes/constants.js';
import { characterCount, formatterOf, type HelpFormatter, collapseBlankLines } from '../classes/formatters.js';
import { isSecret } from '../classes/secrets.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { SubparsersAction } from '../classes/subparsers.js';
import { CoreAction, extensionsOf, unlessSuppressed } from '../define/extensions.js';
import { interpolate, type Keywords } from '../python.js';
import { unwrapPluginError, type CoreSetup, toCoreParser } from './to-core.js';

export function formatHelp(parser: ArgumentParser): string {
  try {
    return format(parser, 'formatHelp');
  } catch (error) {
    throw unwrapPluginError(error);
  }
}

export function formatUsage(parser: ArgumentParser): string {
  return format(parser, 'formatUsage');
}

function format(parser: ArgumentParser, method: 'formatHelp' | 'formatUsage'): string {
  const [root, path] = helpRootOf(parser);
  const formatter = formatterOf(parser);
  return collapseBlankLines(toCoreParser(root, helpSetup(parser, formatter))[method](path), formatter);
}

/** The start of a subcommand's usage line: the program's name, and the positional arguments before the command. */
export function formatCommandPrefix(parser: ArgumentParser, positionals: Action[]): string {
  const formatter = parser._get_formatter();
  const helpStyle = { ...styleOf(parser, formatter), color: false, usagePrefix: '' };
  const setup: CoreSetup = {
    ...helpSetup(parser, formatter),
    withoutPlugins: true,
    parserOptions: () => ({ helpStyle }),
  };
  return toCoreParser(parser, setup, positionals).formatUsage().trim();
}

/**
 * The parser to build the help from, and the path from there to `parser`. That is `parser` itself, unless a parser
 * above it has plugins, which may add to a subcommand's help.
 */
function helpRootOf(parser: ArgumentParser): [root: ArgumentParser, path: string[]] {
  if (!parser._origin || extensionsOf(parser._origin.parser).length === 0) return [parser, []];
  const [root, path] = helpRootOf(parser._origin.parser);
  return [root, [...path, parser._origin.name]];
}

/** The core options and hooks that make the core's help for `subject` look like argparse's. */
function helpSetup(subject: ArgumentParser, formatter: HelpFormatter): CoreSetup {
  const actions = new Map<Argument | undefined, Action>();
  return {
    hooks: {
      formatHelp: (document) => ({ ...document, sections: sectionsOf(subject, formatter, document, actions) }),
    },
    parserOptions: (parser) =>
      parser._parser !== subject._parser
        ? {}
        : {
            helpStyle: styleOf(parser, formatter),
            usage: parser.usage === SUPPRESS ? false : parser.usage && interpolate(parser.usage, { prog: parser.prog }),
            description: formatter._expand_text(parser.description),
            epilog: formatter._expand_text(parser.epilog),
          },
    argumentOptions: (action) => labelsOf(action, formatter),
    added: (action, argument) => actions.set(argument, action),
  };
}

/** The core's `helpStyle` for a formatter's widths and wrapping methods. */
function styleOf({ color }: ArgumentParser, formatter: HelpFormatter): HelpStyle {
  return {
    width: formatter._width,
    indent: formatter._indent_increment,
    maxHelpColumn: formatter._max_help_position,
    measure: characterCount,
    showDefaults: false,
    compact: false,
    color: color ? undefined : false,
    text(text, width, role) {
      if (role === 'help') return formatter._split_lines(text, width);
      // `_fill_text` indents its lines, but so does the core's layout, so the formatter's indent is removed again.
      const indent = ' '.repeat(Math.max(formatter._width - width, 0));
      const lines = formatter._fill_text(text, width, indent).replace(/\n+$/, '').split('\n');
      return lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
    },
  };
}

/** The core options that decide how help names an argument and its value. */
function labelsOf(action: Action, formatter: HelpFormatter): Keywords {
  if (action instanceof CoreAction || action instanceof SubparsersAction) return {};
  // `dest: false` keeps plugins from offering an environment variable for `--help` or `--version`.
  if (isHelpOrVersion(action)) return { usage: action.format_usage(), dest: false };
  if (action.nargs === 0) return { usage: action.format_usage() };
  if (action.nargs === SUPPRESS || action.metavar !== undefined) return {};
  // The choices are joined here, because the core would hide the password in a URL and argparse does not.
  const choices = isSecret(action) ? undefined : choicesOf(action);
  if (choices) return { metavar: `{${choices.map(String).join(',')}}` };
  const isOption = action.option_strings.length > 0;
  return {
    metavar: formatter[isOption ? '_get_default_metavar_for_optional' : '_get_default_metavar_for_positional'](action),
  };
}

/** The help entries of the subcommands that plugins added. */
function pluginCommandsOf({ argument }: HelpEntry): HelpEntry[] {
  const commands = argument?.action === 'command' ? argument.command.subcommands : [];
  return commands.filter(({ plugin, hidden }) => plugin && !hidden).map(({ name, help }) => ({ label: name, help }));
}

/** The sections of the help: the parser's own groups in their order, and then any that plugins added. */
function sectionsOf(
  parser: ArgumentParser,
  formatter: HelpFormatter,
  document: HelpDocument,
  actions: ReadonlyMap<Argument | undefined, Action>,
): HelpSection[] {
  const helpOf = (action: Action): string | undefined =>
    action.help?.trim() ? formatter._expand_help(action) : action.help;
  const entries = new Map<Action, HelpEntry>();
  const added = document.sections.map((section) => {
    const foreign = section.entries.filter((entry) => {
      const action = actions.get(entry.argument);
      if (!action || !parser._actions.includes(action)) return true;
      const rows = action instanceof SubparsersAction ? action.commands.flatMap(({ row }) => row ?? []) : [];
      const children = rows.map((row) => ({ label: String(row.metavar), help: helpOf(row) }));
      entries.set(action, { ...entry, help: helpOf(action), children: [...children, ...pluginCommandsOf(entry)] });
      return false;
    });
    return { ...section, entries: foreign };
  });
  const pluginOptions = added.find(({ title }) => title === 'options');
  const own = parser._action_groups.map((group) => ({
    title: unlessSuppressed(group.title),
    description: formatter._expand_text(group.description),
    entries: [
      ...group._group_actions.flatMap((action) => entries.get(action) ?? []),
      ...(group === parser._optionals ? (pluginOptions?.entries ?? []) : []),
    ],
  }));
  return [...own, ...added.filter((section) => section !== pluginOptions)];
}
