// Prints errors and warnings as JSON, for scripts and coding agents that parse what a program writes to standard error.
import { ArgumentError, type CliError, type HookContext, type Plugin } from '@spargear/core';

/**
 * A plugin that prints each error and warning as one line of JSON, whenever `isWanted` returns true. `args` holds the
 * values on the whole command line, as `context.peek()` gives them, so an option counts even if it follows the error.
 * Exit codes do not change.
 * @example
 * ```ts
 * parser.use(jsonErrors((args) => args['json'] === true)).addFlag('--json', { global: true });
 * ```
 */
export function jsonErrors(
  isWanted: (args: Readonly<Record<string, unknown>>, context: HookContext) => unknown,
): Plugin {
  const lineOf = (data: object, context: HookContext): { output: string } | undefined =>
    isWanted(context.peek(), context) ? { output: `${JSON.stringify(data)}\n` } : undefined;
  return {
    name: 'json-errors',
    formatError: (message, error, context) => lineOf({ error: fieldsOf(message, error) }, context),
    formatWarning: (message, context) => lineOf({ warning: { message } }, context),
  };
}

/** Picks the fields to print. `text` and `candidates` are left out, since they may hold the value of an unknown option. */
function fieldsOf(message: string, error: ArgumentError | CliError): object {
  if (error instanceof ArgumentError) return { code: error.code, message, argument: error.argument, hint: error.hint };
  const { code } = error as { code?: unknown };
  return { code: typeof code === 'string' ? code : 'failure', message };
}
