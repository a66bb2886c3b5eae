// What the plugins know of each other, so that the order of `use` does not matter.
import type { Command, HookContext, Plugin } from '@spargear/core';
import type { Eventually } from './eventually.js';

/** The key of the words after `help`. No program's option has it. */
export const PATH_KEY = 'help path';

/** The commands that `commandPrefixes` was added to. */
export const takesPrefixes = new WeakSet<Command>();

/** For each command that `externalCommands` was added to: that plugin, and its `prefix`. */
export const externalPrefixes = new WeakMap<Command, { plugin: Plugin; prefix: string | undefined }>();

export type Aliases = ReadonlyMap<string, readonly string[]>;
export type AliasSource = (context: HookContext) => Eventually<Aliases>;

/** For each command, one source for each `commandAliases` that was added to it. */
export const aliasSources = new WeakMap<Command, readonly AliasSource[]>();
