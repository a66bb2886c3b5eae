// Turns the counts of `-v` and `-q` into a level, and combines it with the levels from `-L`.
import { sourceOf } from '@spargear/core';
import { knownLevels } from './level-names.js';
import { setOverrides } from './overrides.js';
import { registry, ROOT_NAME } from './registry.js';

/** The values that this plugin adds to the result of a parse. */
export interface LevelArgs {
  logLevel: ReadonlyMap<string, string>;
  verbose?: number;
  quiet?: number;
}

/** Applies the levels from `-L`. The counts act as a bare level, which is that many steps from the root's own level. */
export function applyVerbosity(args: LevelArgs): void {
  // A count on the command line overrides a count or a bare level from an environment variable or a config file.
  const wasTyped = (dest: keyof LevelArgs): boolean => sourceOf(args, dest) === 'argv';
  const isTyped = wasTyped('verbose') || wasTyped('quiet');
  const count = (dest: 'verbose' | 'quiet'): number => (isTyped && !wasTyped(dest) ? 0 : (args[dest] ?? 0));
  const steps = count('quiet') - count('verbose');
  const levels = new Map(args.logLevel);
  // Undo the previous parse's overrides first, since the steps are counted from the root's original level.
  setOverrides(new Map());
  if (steps !== 0 && (!levels.has(ROOT_NAME) || (isTyped && !wasTyped('logLevel'))))
    levels.set(ROOT_NAME, levelAt(steps));
  setOverrides(levels);
}

/** The level that is `steps` quieter than the root's, or louder if `steps` is negative. It stops at either end. */
function levelAt(steps: number): string {
  const names = [...knownLevels().keys()];
  const start = names.indexOf(registry.loggers.get(ROOT_NAME)?.level ?? 'info');
  return names[Math.min(Math.max(start + steps, 0), names.length - 1)]!;
}
