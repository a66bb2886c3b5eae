import type { Catalogue } from './catalogue.js';

export const zh: Catalogue = {};
