// Asking plugins for the spec of a type.
import { DefinitionError } from '../errors/classes.js';
import { firstAnswer } from '../hooks/driver.js';
import type { HookContext } from '../model/context.js';
import type { CommandModel } from '../model/records.js';
import type { Spec } from '../model/spec.js';
import { runSync } from '../steps.js';

export function specFromPlugins(command: CommandModel, type: unknown): Spec | undefined {
  const answer = firstAnswer(command.plugins, 'resolveType', type, definitionContext(command));
  return runSync(answer, 'types are resolved while a parser is defined, so it must return a spec at once');
}

/** For `resolveType`, which runs while arguments are added, before there is any parse. */
function definitionContext(command: CommandModel): HookContext {
  const noParse = (): never => {
    throw new DefinitionError('no parse is under way while a type is resolved');
  };
  return {
    parser: command,
    commandPath: command.path,
    args: {},
    io: command.io,
    async: false,
    get signal() {
      return noParse();
    },
    get values() {
      return noParse();
    },
    fail(message) {
      throw new DefinitionError(message);
    },
    finish: noParse,
    complete: noParse,
    commandAt: noParse,
    formatHelp: noParse,
    describe: noParse,
  };
}
