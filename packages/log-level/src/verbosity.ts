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
  const steps = (args.quiet ?? 0) - (args.verbose ?? 0);
  const levels = new Map(args.logLevel);
  // The root has to be back at its own level before steps are counted from it.
  setOverrides(new Map());
  if (steps !== 0 && (!levels.has(EVERY_LOGGER) || onlyVerbosityWasTyped(args)))
    levels.set(EVERY_LOGGER, levelAt(steps));
  setOverrides(levels);
}

/** What the user types wins over a level from the environment or a file. */
function onlyVerbosityWasTyped(args: LevelArgs): boolean {
  const wasTyped = (dest: keyof LevelArgs): boolean => sourceOf(args, dest) === 'argv';
  return !wasTyped('logLevel') && (wasTyped('verbose') || wasTyped('quiet'));
}

function levelAt(steps: number): string {
  const names = [...knownLevels().keys()];
  const start = names.indexOf(registry.loggers.get(EVERY_LOGGER)?.level ?? 'info');
  return names[Math.min(Math.max(start + steps, 0), names.length - 1)]!;
}
