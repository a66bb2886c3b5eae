// Reads the platform and environment variables, for the code that finds and starts external commands.
import type { Io } from '@spargear/core';

export type Environment = Io['env'];

export function onWindows(): boolean {
  return process.platform === 'win32';
}

/** Reads the variable with the upper-case `name`. Windows ignores the case of names, but a copy of `process.env` does not. */
export function readVariable(env: Environment, name: string): string | undefined {
  if (env[name] !== undefined || !onWindows()) return env[name];
  return Object.entries(env).find(([key]) => key.toUpperCase() === name)?.[1];
}
