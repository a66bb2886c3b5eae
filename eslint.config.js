import { FlatCompat } from '@eslint/eslintrc';
import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';

/** The core, from the bottom up. Each imports only from those before it, types too. */
const LAYERS = 'added.ts errors steps.ts io text model hooks define match help parse complete run parser.ts'.split(' ');
const inCore = (layer) => `packages/core/src/${layer}`;

const zones = LAYERS.flatMap((layer, level) =>
  LAYERS.slice(level + 1)
    // An adder returns its parser, so it has to name that type. The value would be a cycle, which is refused below.
    .filter((above) => !(layer === 'define' && above === 'parser.ts'))
    .map((above) => ({ target: inCore(layer), from: inCore(above), message: `${above} is above ${layer}.` })),
);

const oneDirection = {
  files: ['packages/*/src/**/*.ts'],
  plugins: { 'import-x': importX },
  settings: {
    'import-x/extensions': ['.ts'],
    'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
    'import-x/resolver-next': [createTypeScriptImportResolver()],
  },
  rules: {
    'import-x/no-cycle': ['error', { ignoreExternal: true }],
    'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
  },
};

// ESLint 10 reads only this file; the other rules live in .eslintrc.json.
const compat = new FlatCompat({ baseDirectory: import.meta.dirname, recommendedConfig: js.configs.recommended });
export default [{ ignores: ['**/dist', '**/fixtures', '.nx'] }, ...compat.extends('./.eslintrc.json'), oneDirection];
