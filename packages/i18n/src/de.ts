import type { Catalogue } from './catalogue.js';

export const de: Catalogue = {};
