export { prompt, type PromptOptions } from './plugin.js';
