import type { Catalogue } from './catalogue.js';

export const ja: Catalogue = {};
