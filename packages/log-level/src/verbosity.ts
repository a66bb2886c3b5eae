import { sourceOf } from '@spargear/core';
import { knownLevels } from './level-names.js';
import { setOverrides } from './overrides.js';
import { EVERY_LOGGER, registry } from './registry.js';

/** The plugin's part of a parse's result. */
export interface LevelArgs {
  logLevel: ReadonlyMap<string, string>;
  verbose?: number;
  quiet?: number;
}

/** Applies `-L`, and `-v` and `-q` as a bare level that many steps from the root's own. */
export function applyVerbosity(args: LevelArgs): void {
  // What the user types wins over a count or a level from the environment or a file.
  const wasTyped = (dest: keyof LevelArgs): boolean => sourceOf(args, dest) === 'argv';
  const isTyped = wasTyped('verbose') || wasTyped('quiet');
  const count = (dest: 'verbose' | 'quiet'): number => (isTyped && !wasTyped(dest) ? 0 : (args[dest] ?? 0));
  const steps = count('quiet') - count('verbose');
  const levels = new Map(args.logLevel);
  // The root has to be back at its own level before steps are counted from it.
  setOverrides(new Map());
  if (steps !== 0 && (!levels.has(EVERY_LOGGER) || (isTyped && !wasTyped('logLevel'))))
    levels.set(EVERY_LOGGER, levelAt(steps));
  setOverrides(levels);
}

function levelAt(steps: number): string {
  const names = [...knownLevels().keys()];
  const start = names.indexOf(registry.loggers.get(EVERY_LOGGER)?.level ?? 'info');
  return names[Math.min(Math.max(start + steps, 0), names.length - 1)]!;
}
