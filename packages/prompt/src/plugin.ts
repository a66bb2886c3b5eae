import { type Command, DefinitionError, type HookContext, type OptionRule, type Plugin } from '@spargear/core';
import { ask } from './ask.js';
import { canAsk } from './askable.js';
import { question } from './option.js';

const NAME = 'prompt';

export interface PromptOptions {
  /** The option that turns the questions off, or `false` for none. Default `'--no-input'`. */
  flag?: string | false;
}

/**
 * On a terminal, asks for what is required and missing. It needs `run()` or one of the `…Async` calls.
 * @example await parser.use(prompt()).addOptional('--name', { required: true, prompt: 'Your name?' }).parseArgsAsync()
 */
export function prompt({ flag = 'no-input' }: PromptOptions = {}): Plugin<
  object,
  OptionRule<'prompt', string | false>
> {
  if (flag !== false && typeof flag !== 'string') throw new DefinitionError('prompt: flag must be a flag, or false');
  return {
    name: NAME,
    argumentOptions: [question],
    setup(parser) {
      if (flag === false) return;
      const help = 'never ask for a missing value';
      parser.addFlag(flag, { dest: false, global: true, includeNegative: false, help });
    },
    resolveMissing(missing, context) {
      // Nobody should answer three questions, and then learn that the fourth value had to be on the line.
      if (!isInteractive(context) || !missing.every(canAsk)) return undefined;
      // One at a time, since an answer may settle another, as a command's defaults do. The core comes back for the rest.
      return ask(missing.find((one) => 'action' in one && one.action === 'command') ?? missing[0]!, context);
    },
  };
}

function isInteractive(context: HookContext): boolean {
  const { io, parser } = context;
  if (!context.async || isTurnedOff(parser, context)) return false;
  if (io.stdin.answer) return true;
  const underCi = !/^(?:|0|false)$/i.test(io.env['CI'] ?? '');
  return !underCi && io.stderr.isTTY === true && io.stdin.isTTY === true;
}

function isTurnedOff(command: Command | undefined, context: HookContext): boolean {
  if (!command) return false;
  const option = command.arguments.find(({ plugin }) => plugin === NAME);
  return (option && context.values.given(option)?.off === false) || isTurnedOff(command.parent, context);
}
