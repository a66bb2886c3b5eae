// A catalogue holds one language's translations. This file checks one, and finds the template for an English text in it.
import { dedent, DefinitionError } from '@spargear/core';

/** The values of a text's placeholders, by name. */
type Values = Readonly<Record<string, string | number>>;

/** A translated text with the same `{placeholders}` as the English, or a function that chooses one from their values. */
type Translation = string | ((values: Values) => string | undefined);

/**
 * One language's translations, by English text. A text that is missing, or whose translation is empty, stays English.
 * Use a function for plurals.
 * @example
 * ```ts
 * const german: Catalogue = {
 *   ...de,
 *   'what to deploy': 'was ausgeliefert wird',
 *   'copied {count} files': ({ count }) => (count === 1 ? 'eine Datei kopiert' : '{count} Dateien kopiert'),
 * };
 * ```
 */
export type Catalogue = Readonly<Record<string, Translation | undefined>>;

/** A catalogue's entries. It is a `Map`, so that a text such as `constructor` finds nothing that objects inherit. */
export type CatalogueIndex = ReadonlyMap<string, Translation>;

/** Checks a catalogue and indexes it. `where` names it in errors. */
export function indexCatalogue(catalogue: Catalogue, where: string): CatalogueIndex {
  if (!isRecord(catalogue)) throw new DefinitionError(`${where} must be an object of translations, by English text`);
  const index = new Map<string, Translation>();
  for (const [text, translation] of Object.entries(catalogue)) {
    if (translation === undefined || translation === '') continue;
    if (typeof translation !== 'string' && typeof translation !== 'function') {
      throw new DefinitionError(`${where}: the translation of '${text}' must be a string or a function`);
    }
    index.set(keyOf(text), translation);
  }
  return index;
}

export function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Returns the key of a text: an indented template literal loses its indent, as it does in help. */
export function keyOf(text: string): string {
  return /^\r?\n|\n[ \t]/.test(text) ? dedent(text) : text;
}

/** Returns the template that the core should fill in for an English text, if the catalogue has one. */
export function templateFor(index: CatalogueIndex, text: string, values: Values): string | undefined {
  const translation = index.get(keyOf(text));
  return (typeof translation === 'function' ? translation(withoutBraces(values)) : translation) || undefined;
}

/**
 * Replaces each value that has a brace by its own placeholder. A function may copy a value into the template that it
 * returns, where `{count}` in a user's file name would be filled in. The placeholder is filled with that name instead.
 */
function withoutBraces(values: Values): Values {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, /[{}]/.test(String(value)) ? `{${name}}` : value]),
  );
}
