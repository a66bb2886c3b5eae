// Builds the environment variables of one call.

export type Environment = Record<string, string | undefined>;

/** Left out of the copy: test runners and terminals set these, so the same test would print differently under each. */
const TERMINAL_VARIABLES: Environment = { FORCE_COLOR: undefined, COLUMNS: undefined };

/** Copies the real environment and applies `changes`, in which `undefined` removes a variable. */
export function environmentWith(changes: Readonly<Environment>): Environment {
  const onWindows = process.platform === 'win32';
  const env: Environment = {};
  for (const [name, value] of [process.env, TERMINAL_VARIABLES, changes].flatMap(Object.entries)) {
    // Windows ignores the case of names, but a plain object cannot. Programs ask for `PATH`, where Windows has `Path`.
    const key = onWindows ? name.toUpperCase() : name;
    if (value === undefined) delete env[key];
    else env[key] = String(value);
  }
  return env;
}
