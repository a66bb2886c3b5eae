// The plugin: adds the `--config` option, and connects the core's hooks to the `Sources` of each parse.
// `names/` says what arguments are called, `env/` reads environment variables, and `file/` reads config files.
import {
  type HookContext,
  type Message,
  type OptionRules,
  type Plugin,
  runMaybeAsync,
  type Steps,
  toEnglish,
} from '@spargear/core';
import { envOption, VariableNames } from './env/variables.js';
import { listedFiles } from './file/locations.js';
import { MESSAGES } from './messages.js';
import { PLUGIN_NAME } from './names/arguments.js';
import { isPluginCommand } from './names/commands.js';
import { type ConfigArgumentOptions, type ConfigOptions, validateOptions } from './options.js';
import { listOf } from './setting.js';
import { Sources } from './sources.js';

/** Tells the compiler that every argument can have the option `env`. */
type EnvRule = OptionRules<ConfigArgumentOptions>;

/**
 * A plugin that reads the arguments that are not on the command line from environment variables.
 * With `file: false` it reads no config file, and adds no `--config` option.
 * @example
 * ```ts
 * // --port, or else APP_PORT
 * parser.use(config({ envPrefix: 'APP', file: false })).addOptional('--port', { type: 'int' });
 * ```
 */
export function config(
  options: ConfigOptions & {
    /** Reads only environment variables: there is no `--config` option, and no `config` in the result. */
    file: false;
  },
): Plugin<Record<never, never>, EnvRule>;
/**
 * A plugin that reads the arguments that are not on the command line from environment variables, or else from config
 * files. It adds the option `--config FILE`, and the result's `config` is the path of the file that was read.
 * After `use(config())`, an argument can name its own variable with `env`.
 * @example
 * ```ts
 * parser
 *   .use(config({ envPrefix: 'APP', files: ['app.json', '$XDG_CONFIG_HOME/app.json'] }))
 *   .addOptional('--port', { type: 'int' }) // --port, or else APP_PORT, or else "port" in app.json
 *   .addOptional('--token', { env: 'GITHUB_TOKEN' });
 * ```
 */
export function config(options?: ConfigOptions): Plugin<{ config: string | undefined }, EnvRule>;
export function config(options: ConfigOptions = {}): Plugin<object, EnvRule> {
  validateOptions(options);
  const variableNames = new VariableNames(options);
  const helpMessage = helpOfConfigOption(options);
  const help = toEnglish(helpMessage);
  const sourcesByParse = new WeakMap<HookContext, Sources>();

  function sourcesOf(context: HookContext): Sources {
    if (!sourcesByParse.has(context)) sourcesByParse.set(context, new Sources(options, variableNames, context));
    return sourcesByParse.get(context)!;
  }

  /** The result's `config`. If every argument is on the command line, this is what reads and validates the files. */
  function* finalPath(path: unknown, context: HookContext): Steps<unknown> {
    return isPluginCommand(context.parser) ? path : ((yield* sourcesOf(context).mainPath()) ?? path);
  }

  return {
    name: PLUGIN_NAME,
    programOnly: true,
    argumentOptions: [envOption],
    setup(parser) {
      if (options.file === false) return;
      parser.addOptional(...((options.flags ?? ['--config']) as [string]), {
        dest: PLUGIN_NAME,
        global: true,
        metavar: 'FILE',
        completer: 'files',
        help,
        onMatch: ({ words }, context) => sourcesOf(context).commandLinePaths.unshift(...words),
        postProcess: (path, context) => runMaybeAsync(finalPath(path, context)),
      });
    },
    resolveValue: (argument, context) => runMaybeAsync(sourcesOf(context).valueFor(argument)),
    reviewValues: (_, context) => runMaybeAsync(sourcesOf(context).reloadIfFileChanged()),
    // The core looks up finished help texts, but a catalogue has only the template of one that names the files.
    translate: (text, _, context) =>
      text === help && helpMessage.values ? context.translate(helpMessage.text, helpMessage.values) : undefined,
    argumentNotes(argument, context) {
      const note = sourcesOf(context).environment.noteFor(argument);
      return note && [note];
    },
  };
}

function helpOfConfigOption(options: ConfigOptions): Message {
  const files = listedFiles(options);
  if (files.length === 0) return { text: MESSAGES.configHelp };
  return { text: MESSAGES.configHelpWithFiles, values: { files: listOf(files, options.merge ? 'and' : 'or') } };
}
