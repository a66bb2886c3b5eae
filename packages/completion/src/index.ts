// The public API of @spargear/completion: the plugin, with its options and hooks, and `fileCompleter`.
import {
  type Command,
  DefinitionError,
  definePlugin,
  type HookContext,
  type Io,
  type Message,
  type Plugin,
  quote,
  runMaybeAsync,
} from '@spargear/core';
import { answerTab, completeRequest } from './answer/request.js';
import { install, uninstall } from './install/install.js';
import { MESSAGES } from './messages.js';
import { REQUEST } from './protocol.js';
import { scriptFor } from './scripts/script.js';
import { normalizeShellName, type Shell, SHELLS } from './shells.js';

export { fileCompleter, type FileCompleterOptions } from './answer/files.js';

/** The options of {@link completion}. */
export interface CompletionOptions {
  /**
   * How long a TAB waits for an async completer, in milliseconds. After that it offers the candidates that it has without
   * that completer. The shell is frozen while it waits. `Infinity` means no limit. Default: 2000.
   * @example
   * ```ts
   * parser.use(completion({ timeout: 5000 }));
   * ```
   */
  timeout?: number | undefined;
}

/**
 * A plugin for tab completion in bash, zsh, fish, Nushell and PowerShell. It adds the options `--completion SHELL`,
 * `--install-completion [SHELL]` and `--uninstall-completion [SHELL]`, and answers the shell when the user presses TAB.
 *
 * Use it on the top-level parser, and set `prog` to the name that users type.
 * @example
 * ```ts
 * new ArgumentParser({ prog: 'paint' }).use(completion()).addOptional('--color', { choices: ['red', 'green'] });
 * ```
 */
export function completion(options: CompletionOptions = {}): Plugin {
  const timeout = timeoutOf(options);
  return definePlugin({
    name: 'completion',
    // If only a subcommand had the plugin, nothing would intercept a TAB, and the program would run for real.
    programOnly: true,
    setup(parser) {
      parser
        .addOptional('completion', {
          ...shellOption((prog, shell) => scriptFor(prog, shell!)),
          help: MESSAGES.printHelp,
        })
        .addOptional('install-completion', {
          ...shellOption(reporting(install)),
          nargs: '?',
          help: MESSAGES.installHelp,
        })
        .addOptional('uninstall-completion', {
          ...shellOption(reporting(uninstall)),
          nargs: '?',
          help: MESSAGES.uninstallHelp,
        });
    },
    beforeParse: (_, context) => (context.io.env[REQUEST] ? answerTab(context, timeout) : undefined),
    complete: (request, context) => runMaybeAsync(completeRequest(request, context)),
  });
}

function timeoutOf(options: CompletionOptions): number {
  if (typeof options !== 'object') throw new DefinitionError('completion: expected options, such as { timeout: 5000 }');
  const { timeout = 2000, ...others } = options ?? {};
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw new DefinitionError(`completion: unknown option ${quote(unknown)}`);
  if (typeof timeout === 'number' && timeout > 0) return timeout;
  throw new DefinitionError('completion: timeout must be a number of milliseconds above 0, or Infinity for no limit');
}

/** Does the work of one of the plugin's options, and returns the text to print. */
type Action = (prog: string, shell: Shell | undefined, context: HookContext) => string;

interface ShellOption {
  dest: false;
  type(name: string): string;
  choices: typeof SHELLS;
  metavar: string;
  onMatch(occurrence: { value: unknown }, context: HookContext): never;
}

/** Defines an option that takes a shell's name. Like `--help`, it acts at once, so no other argument is required. */
function shellOption(action: Action): ShellOption {
  return {
    dest: false,
    type: normalizeShellName,
    choices: SHELLS,
    metavar: 'SHELL',
    onMatch: ({ value }, context) =>
      context.finish({ stdout: action(rootOf(context.parser).prog, value as Shell | undefined, context) }),
  };
}

/** Makes an action of `install` or `uninstall`. It prints their report in the user's language, one message to a line. */
function reporting(change: (prog: string, shell: Shell | undefined, env: Io['env']) => Message[]): Action {
  return (prog, shell, context) =>
    change(prog, shell, context.io.env)
      .map(({ text, values }) => `${context.translate(text, values)}\n`)
      .join('');
}

function rootOf(command: Command): Command {
  return command.parent ? rootOf(command.parent) : command;
}
