// The public exports. Each catalogue is an entry point of its own, so a program loads only the languages it imports.
export { i18n } from './plugin.js';
export { missingTranslations } from './missing.js';
export type { Catalogue } from './catalogue.js';
export type { I18nOptions } from './plugin.js';
