import { type Command, definePlugin, type HookContext, type Plugin } from '@spargear/core';
import { answerRequest } from './answer/request.js';
import { candidatesFor } from './answer/candidates.js';
import { deadlines } from './answer/deadline.js';
import { install, uninstall } from './install/install.js';
import { REQUEST } from './protocol.js';
import { scriptFor } from './scripts/script.js';
import { type Shell, SHELLS, normalizeShellName } from './shells.js';

/**
 * Tab completion in bash, zsh, fish, Nushell and PowerShell. Adds `--completion SHELL`, `--install-completion [SHELL]`
 * and `--uninstall-completion [SHELL]`, and answers the shell when the user presses TAB.
 * @example new ArgumentParser({ prog: 'deploy' }).use(completion())
 */
export function completion(): Plugin {
  return definePlugin({
    name: 'completion',
    // On a subcommand alone, it would let a TAB run the program for real.
    programOnly: true,
    setup(parser) {
      parser
        .addOptional('completion', {
          ...shellOption((prog, shell) => scriptFor(prog, shell!)),
          help: 'print the tab-completion script for bash, zsh, fish, nu or pwsh',
        })
        .addOptional('install-completion', {
          ...shellOption(install),
          nargs: '?',
          help: 'set up tab completion in your shell',
        })
        .addOptional('uninstall-completion', {
          ...shellOption(uninstall),
          nargs: '?',
          help: 'remove tab completion from your shells',
        });
    },
    beforeParse: (_, context) => (context.io.env[REQUEST] ? answerRequest(context) : undefined),
    complete(request, context) {
      const offered = candidatesFor(request, context);
      return deadlines.get(request.words)?.forCompleter(offered, request) ?? offered;
    },
  });
}

type Action = (prog: string, shell: Shell | undefined, env: HookContext['io']['env']) => string;

interface ShellOption {
  dest: false;
  type(name: string): string;
  choices: typeof SHELLS;
  metavar: string;
  onMatch(occurrence: { value: unknown }, context: HookContext): never;
}

/** An option that acts as soon as it is matched, as `--help` does, so that no other argument is required. */
function shellOption(action: Action): ShellOption {
  return {
    dest: false,
    type: normalizeShellName,
    choices: SHELLS,
    metavar: 'SHELL',
    onMatch: ({ value }, { finish, io, parser }) =>
      finish({ stdout: action(programOf(parser).prog, value as Shell | undefined, io.env) }),
  };
}

function programOf(command: Command): Command {
  return command.parent ? programOf(command.parent) : command;
}
