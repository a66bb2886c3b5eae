// The `i18n` plugin: a `translate` hook that answers from the catalogues of the user's language.
import { DefinitionError, type HookContext, type Plugin } from '@spargear/core';
import { type Catalogue, type CatalogueIndex, indexCatalogue, isRecord, templateFor } from './catalogue.js';
import { chooseCatalogues, tagOf, userLocales } from './language.js';
import { isRecording } from './missing.js';

/** The options of `i18n`. */
export interface I18nOptions {
  /**
   * The language to use whatever the environment says, such as `'de'`, `'pt-BR'` or `'de_AT.UTF-8'`. By default, each
   * call takes it from `LANGUAGE`, `LC_ALL`, `LC_MESSAGES` and `LANG`, or from the system on Windows.
   */
  readonly locale?: string | undefined;
}

/**
 * A plugin that prints help, errors, warnings and prompts in the user's language. `catalogues` has the translations of
 * each language, under a name such as `de` or `pt_BR`. A language or a text that it lacks falls back to English.
 * @example
 * ```ts
 * parser.use(i18n({ de: { ...de, 'what to deploy': 'was ausgeliefert wird' }, ja }));
 * ```
 */
export function i18n(catalogues: Readonly<Record<string, Catalogue>>, options: I18nOptions = {}): Plugin {
  const byTag = indexByTag(catalogues);
  const locale = localeOption(options);
  const chosenByCall = new WeakMap<object, CatalogueIndex[]>();

  function cataloguesFor(context: HookContext): CatalogueIndex[] {
    const call = context.key ?? context;
    if (!chosenByCall.has(call))
      chosenByCall.set(call, chooseCatalogues(locale ? [locale] : userLocales(context.io.env), byTag));
    return chosenByCall.get(call)!;
  }

  return {
    name: 'i18n',
    translate(text, values, context) {
      if (isRecording(context)) return undefined;
      for (const index of cataloguesFor(context)) {
        const template = templateFor(index, text, values);
        if (template !== undefined) return template;
      }
      return undefined;
    },
  };
}

/** Checks the catalogues, and indexes each under its language tag. */
function indexByTag(catalogues: Readonly<Record<string, Catalogue>>): Map<string, CatalogueIndex> {
  // Strings here mean that one catalogue was passed on its own, as in `i18n(de)`.
  if (!isRecord(catalogues) || Object.values(catalogues).some((catalogue) => typeof catalogue === 'string')) {
    throw new DefinitionError('i18n takes catalogues by language, as in i18n({ de, ja })');
  }
  return new Map(
    Object.entries(catalogues).map(([name, catalogue]) => [
      tagOf(name),
      indexCatalogue(catalogue, `i18n: the catalogue '${name}'`),
    ]),
  );
}

/** Checks the options, and returns `locale`. */
function localeOption(options: I18nOptions): string | undefined {
  const isValid =
    isRecord(options) &&
    Object.keys(options).every((name) => name === 'locale') &&
    (options.locale === undefined || typeof options.locale === 'string');
  if (!isValid) throw new DefinitionError("i18n: the only option is locale, as in { locale: 'de' }");
  return options.locale;
}
