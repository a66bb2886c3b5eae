export { commandPrefixes, externalCommands, type ExternalCommandsOptions, helpCommand } from './plugins.js';
