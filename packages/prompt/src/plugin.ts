// The plugin itself: it adds `--no-input` and the argument option `prompt`, and decides whether to ask at all.
import { type Command, DefinitionError, type HookContext, type OptionRules, type Plugin } from '@spargear/core';
import { ask } from './ask.js';
import { MESSAGES } from './messages.js';
import { canAsk, promptOption } from './question.js';
import { isSwitchedOn } from './terminal/session.js';

const NAME = 'prompt';

/** The options of `prompt()`. */
export interface PromptOptions {
  /**
   * The command-line option with which a user turns the questions off, or `false` to have no such option. It is global,
   * and adds no key to the result. Default `'--no-input'`.
   * @example
   * ```ts
   * parser.use(prompt({ flag: '--batch' }));
   * ```
   */
  flag?: string | false;
}

/** The option that `prompt()` adds to every argument. */
export interface PromptArgumentOptions {
  /**
   * The question to ask when the argument is required and missing, or `false` never to ask. Default: the argument's name
   * and the first line of its help.
   * @example
   * ```ts
   * parser.use(prompt()).addOptional('--name', { required: true, prompt: 'What is your name?' });
   * ```
   */
  prompt?: string | false;
}

/**
 * Asks the user for each required value that is missing, instead of reporting an error. It asks only on a terminal,
 * outside CI, and under `run()` or `parseArgsAsync()`.
 *
 * Arguments gain the option `prompt`: the question to ask, or `false` never to ask. By default the question is the
 * argument's name and the first line of its help.
 * @example
 * ```ts
 * const { name } = await new ArgumentParser()
 *   .use(prompt())
 *   .addOptional('--name', { required: true, prompt: 'What is your name?' })
 *   .parseArgsAsync();
 * ```
 */
export function prompt({ flag = 'no-input' }: PromptOptions = {}): Plugin<object, OptionRules<PromptArgumentOptions>> {
  if (flag !== false && typeof flag !== 'string') throw new DefinitionError('prompt: flag must be a flag, or false');
  return {
    name: NAME,
    argumentOptions: [promptOption],
    setup(parser) {
      if (flag === false) return;
      parser.addFlag(flag, { dest: false, global: true, includeNegative: false, help: MESSAGES.noInputHelp });
    },
    resolveMissing(missing, context) {
      // Ask for all or none: nobody should answer three questions, only to learn that a fourth value cannot be asked for.
      if (!isInteractive(context) || !missing.every(canAsk)) return undefined;
      // Ask for one, and the core calls this hook again for what is still missing. The subcommand comes first, because
      // its defaults or its config section may supply the rest.
      return ask(missing.find((one) => 'action' in one && one.action === 'command') ?? missing[0]!, context);
    },
  };
}

/** Whether a person or a test is there to answer, and the call can wait for the answer. */
function isInteractive(context: HookContext): boolean {
  const { io, parser } = context;
  if (!context.async || hasNoInputFlag(parser, context)) return false;
  if (io.stdin.answer) return true;
  return !isSwitchedOn(io.env['CI']) && io.stderr.isTTY === true && io.stdin.isTTY === true;
}

/** Whether the user gave this plugin's flag, which belongs to `command` or to a command above it. */
function hasNoInputFlag(command: Command | undefined, context: HookContext): boolean {
  if (!command) return false;
  const option = command.arguments.find(({ plugin }) => plugin === NAME);
  return (option && context.values.given(option)?.off === false) || hasNoInputFlag(command.parent, context);
}
