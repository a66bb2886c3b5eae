// The public exports of @spargear/prompt.
export { prompt, type PromptOptions } from './plugin.js';
