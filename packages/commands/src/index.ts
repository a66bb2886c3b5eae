export { commandAliases } from './aliases/plugin.js';
export type { AliasTable } from './aliases/table.js';
export { externalCommands, type ExternalCommandsOptions } from './external/plugin.js';
export { commandPrefixes, helpCommand } from './plugins.js';
