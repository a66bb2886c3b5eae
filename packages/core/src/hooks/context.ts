import type { CommandModel } from '../define/command.js';
import type { Command } from '../define/model.js';
import { DefinitionError } from '../errors/classes.js';
import type { Io } from '../io.js';
import type { Candidate } from './completion.js';

/** The answer to a TAB. Each candidate completes the word as `lead + value`. */
export interface Completion {
  /** The start of the word that stays as it is, such as `--color=`. */
  readonly lead: string;
  readonly candidates: readonly Candidate[];
}

/** Given to every hook, action and handler. One object serves a whole parse, so it can key a `WeakMap`. */
export interface HookContext {
  /** The definitions of the innermost command that the parse has reached. */
  readonly parser: Command;
  readonly commandPath: readonly string[];
  /** The values so far. */
  readonly args: Readonly<Record<string, unknown>>;
  readonly io: Io;
  /** Whether a promise would be awaited: true under `run()` and the `…Async` calls. */
  readonly async: boolean;
  /** Ends the parse with a usage error. */
  fail(message: string): never;
  /** Ends the parse early, as `--help` does. */
  finish(result?: { stdout?: string; stderr?: string; exitCode?: number }): never;
  /** Asks the `complete` hooks about `word`, typed after `words`. Gives a promise only if one of them does. */
  complete(words: readonly string[], word: string): Completion | Promise<Completion>;
}

/** For `resolveType`, which runs while arguments are added, before there is any parse. */
export function definitionContext(command: CommandModel): HookContext {
  const noParse = (): never => {
    throw new DefinitionError('no parse is under way while a type is resolved');
  };
  return {
    parser: command,
    commandPath: command.path,
    args: {},
    io: command.io,
    async: false,
    fail(message) {
      throw new DefinitionError(message);
    },
    finish: noParse,
    complete: noParse,
  };
}
