// English texts with named placeholders, such as `unknown option {option}`, and how they are translated and filled in.

/** An English text that has yet to be translated, with the values of its placeholders. */
export interface Message {
  /** The English text, which is also the key of its translations: `'cannot read {path}'`. */
  readonly text: string;
  /** What goes in the place of each placeholder. Without it, braces in the text are ordinary characters. */
  readonly values?: MessageValues | undefined;
}

/** The values of a text's placeholders. Strings and numbers go in as they are; a nested `Message` is translated first. */
export type MessageValues = Readonly<Record<string, string | number | Message>>;

/** Gives the template to use in the place of an English text, if there is one. */
export type Lookup = (text: string, values: Readonly<Record<string, string | number>>) => string | undefined;

/** Translates a message and fills it in. It makes one pass, so a value is never itself read as a template. */
export function renderMessage({ text, values }: Message, lookUp?: Lookup): string {
  const filled: Record<string, string | number> = {};
  for (const [name, value] of Object.entries(values ?? {}))
    filled[name] = isMessage(value) ? renderMessage(value, lookUp) : value;
  const template = (text && lookUp?.(text, filled)) || text;
  if (!values) return template;
  return template.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(filled, name) ? `${filled[name]}` : whole,
  );
}

/**
 * Fills in a message without translating it.
 * @example
 * ```ts
 * toEnglish({ text: 'cannot read {path}', values: { path: 'a.txt' } }); // 'cannot read a.txt'
 * ```
 */
export function toEnglish(message: Message): string {
  return renderMessage(message);
}

function isMessage(value: unknown): value is Message {
  return typeof (value as Partial<Message> | null | undefined)?.text === 'string';
}
