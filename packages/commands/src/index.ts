// The public exports of @spargear/commands.
export { commandAliases } from './aliases/plugin.js';
export type { AliasTable } from './aliases/table.js';
export { externalCommands, type ExternalCommandsOptions } from './external/plugin.js';
export { helpCommand } from './help.js';
export { commandPrefixes } from './prefixes.js';
