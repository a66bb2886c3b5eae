export type Environment = Record<string, string | undefined>;

/** Test runners and terminals set these, and the same test would print differently under each. */
const TERMINAL_VARIABLES: Environment = { FORCE_COLOR: undefined, COLUMNS: undefined };

/** A copy of the real environment, with `changes`. */
export function environmentWith(changes: Readonly<Environment>): Environment {
  const onWindows = process.platform === 'win32';
  const env: Environment = {};
  for (const [name, value] of [process.env, TERMINAL_VARIABLES, changes].flatMap(Object.entries)) {
    // Windows ignores the case of names, and a copy cannot, so it has them as programs spell them: `PATH` for `Path`.
    const key = onWindows ? name.toUpperCase() : name;
    if (value === undefined) delete env[key];
    else env[key] = String(value);
  }
  return env;
}
