import type { Catalogue } from './catalogue.js';

export const fr: Catalogue = {};
