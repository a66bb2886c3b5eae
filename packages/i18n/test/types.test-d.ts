import { ArgumentParser } from '@spargear/core';
import { type Catalogue, i18n, missingTranslations } from '@spargear/i18n';
import { de } from '@spargear/i18n/de';
import { expectTypeOf } from 'vitest';

const german = {
  ...de,
  '{count} files': ({ count }) => (count === 1 ? 'eine Datei' : '{count} Dateien'),
} satisfies Catalogue;
const parser = new ArgumentParser().use(i18n({ de: german }, { locale: process.env['APP_LANG'] })).addFlag('--quiet');

expectTypeOf(parser.parseArgs()).toEqualTypeOf<{ quiet: boolean }>();
expectTypeOf(missingTranslations(parser, german)).toEqualTypeOf<Promise<string[]>>();

// @ts-expect-error A catalogue goes under the name of its language.
i18n(de);
