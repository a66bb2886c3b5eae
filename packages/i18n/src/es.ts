import type { Catalogue } from './catalogue.js';

export const es: Catalogue = {};
