// Asks the `translate` hooks for a text. It is a plain function, since texts are needed where nothing can wait.
import type { HookContext } from '../model/context.js';
import type { Hooks } from '../model/hooks.js';
import { type Message, renderMessage } from '../text/template.js';
import { callPlugin, hasHook } from './driver.js';
import { checkAnswer } from './answers.js';

/** Gives a message in the language of the first plugin that knows its text, or else in English. */
export function translate(plugins: readonly Hooks[], message: Message, context: HookContext): string {
  return renderMessage(message, (text, values) => {
    for (const plugin of plugins) {
      if (!hasHook(plugin, 'translate')) continue;
      const template = callPlugin(plugin, 'translate', () =>
        checkAnswer('translate', plugin.translate!(text, values, context)),
      );
      if (template !== undefined) return template;
    }
    return undefined;
  });
}
