// What the three plugins know of each other, so that the order of `use` does not matter.
import type { Command } from '@spargear/core';

/** The key of the words after `help`. No program's option has it. */
export const PATH_KEY = 'help path';

/** The commands that `commandPrefixes` was added to. */
export const takesPrefixes = new WeakSet<Command>();

/** For each command that `externalCommands` was added to: what the programs' names start with, if it was stated. */
export const externalPrefixes = new WeakMap<Command, string | undefined>();
