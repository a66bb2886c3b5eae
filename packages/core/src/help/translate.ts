// Translates a help document. It runs after the `formatHelp` hooks, so those see English in every language, and what they
// add is translated too. Flags, metavars, defaults and choices are never looked up.
import { MESSAGES } from '../messages.js';
import type { HookContext } from '../model/context.js';
import type { HelpDocument, HelpEntry } from '../model/help.js';
import { type Message, toEnglish } from '../text/template.js';
import { dedent } from '../text/wrap.js';

type Translate = HookContext['translate'];

/** `joined` lists the section descriptions that were joined from several texts, each of which has its own translation. */
export function translateDocument(
  document: HelpDocument,
  translate: Translate,
  joined: readonly (readonly Message[])[] = [],
): HelpDocument {
  const translateDescription = (description: string | undefined): string | undefined => {
    const parts = joined.find((messages) => messages.map(toEnglish).join('\n') === description);
    const lines = parts?.map(({ text, values }) => (values ? translate(text, values) : translateText(text, translate)));
    return lines?.join('\n') ?? translateText(description, translate);
  };
  return {
    ...document,
    usage: typeof document.usage === 'string' ? translateText(document.usage, translate) : document.usage,
    description: translateText(document.description, translate),
    sections: document.sections.map(({ title, description, entries }) =>
      description === undefined && entries.length === 0
        ? { entries }
        : {
            title: translateText(title, translate),
            description: translateDescription(description),
            entries: entries.map((entry) => translateEntry(entry, translate)),
          },
    ),
    epilog: translateText(document.epilog, translate),
  };
}

function translateEntry(entry: HelpEntry, translate: Translate): HelpEntry {
  return {
    ...entry,
    help: entry.literal ? entry.help : translateText(entry.help, translate),
    notes: entry.notes?.map((note) => translateNote(note, translate)),
    children: entry.children?.map((child) => translateEntry(child, translate)),
  };
}

/** A note is a label alone, or `label: text`. The text is data, such as a default, so only the label is looked up. */
function translateNote(note: string, translate: Translate): string {
  const end = note.indexOf(': ');
  if (end < 0) return translate(note);
  return translate(MESSAGES.labelledNote, { label: { text: note.slice(0, end) }, text: note.slice(end + 2) });
}

/** Looks a text up by its dedented form, so that the key does not depend on the indent of the source code. */
function translateText<Text extends string | undefined>(text: Text, translate: Translate): Text | string {
  if (!text) return text;
  const key = dedent(text);
  const translation = translate(key);
  return translation === key ? text : dedent(translation);
}
