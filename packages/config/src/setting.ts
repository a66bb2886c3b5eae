// What environment variables and config files have in common: the setting that each gives, and how errors are reported.
import { type Argument, type Message, type ResolvedValue, toEnglish } from '@spargear/core';
import { MESSAGES } from './messages.js';

/**
 * The value that an environment variable or a config file has for one argument. A setting whose value is `undefined`
 * gives the argument nothing, but still keeps lower sources from being used.
 */
export interface Setting extends ResolvedValue {
  readonly priority: number;
  readonly originMessage: Message;
  /** Set if the variable or key has a deprecated name: the name to use instead, for a warning. */
  readonly replacement?: string | undefined;
}

/** Ends the parse with a usage error. Whoever makes the function adds the file or the variable to the message. */
export type Fail = (text: string, values?: Message['values']) => never;

/** Fails with a reason from elsewhere. A string goes in as a value, so that it is never looked up or read as a template. */
export function failWithReason(fail: Fail, reason: string | Message): never {
  return typeof reason === 'string' ? fail('{reason}', { reason }) : fail(reason.text, reason.values);
}

/** A setting's origin in both of its forms: in English for an error's fields, and translatable for its message. */
export function originFields(originMessage: Message): Pick<Setting, 'origin' | 'originMessage'> {
  return { origin: toEnglish(originMessage), originMessage };
}

/** Whether the argument is a list or a dict, or takes several values at once. */
export function takesManyValues({ action, nargs }: Argument): boolean {
  return action === 'extend' || action === 'append' || action === 'dict' || ![undefined, '?', 0].includes(nargs);
}

/** Splits text at each separator. A backslash before a separator makes it part of the item. */
export function splitItems(text: string, separator: string): string[] {
  const boundary = new RegExp(`(?<!\\\\)${separator.replace(/\W/g, '\\$&')}`);
  return text.split(boundary).map((item) => item.replaceAll(`\\${separator}`, () => separator));
}

/** `a or b or c`, or the same with "and", in a form that can be translated. `items` must not be empty. */
export function listOf(items: readonly string[], conjunction: 'or' | 'and'): string | Message {
  const text = conjunction === 'or' ? MESSAGES.or : MESSAGES.and;
  return (items as readonly (string | Message)[]).reduce((first, second) => ({ text, values: { first, second } }));
}
