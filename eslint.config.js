import { FlatCompat } from '@eslint/eslintrc';
import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';

/** The core, from the bottom up. Each imports only from those before it, types too. */
const LAYERS = [
  ...['added.ts', 'messages.ts', 'text', 'errors', 'steps.ts', 'io', 'utilities'],
  ...['model', 'hooks', 'define', 'match', 'help', 'parse', 'complete', 'run', 'parser.ts'],
];
/** The drop-in, in the same way. */
const DROP_IN_LAYERS = 'python.ts classes older define bridge parser api.ts index.ts'.split(' ');

const zonesOf = (name, layers, isExempt = () => false) =>
  layers.flatMap((layer, level) =>
    layers
      .slice(level + 1)
      .filter((above) => !isExempt(layer, above))
      .map((above) => ({
        target: `packages/${name}/src/${layer}`,
        from: `packages/${name}/src/${above}`,
        message: `${above} is above ${layer}.`,
      })),
  );

const zones = [
  // An adder returns its parser, so it has to name that type. The value would be a cycle, which is refused below.
  ...zonesOf('core', LAYERS, (layer, above) => layer === 'define' && above === 'parser.ts'),
  ...zonesOf('argparse', DROP_IN_LAYERS),
];

// `@spargear/core/json` shares no code with the main entry, so that neither loads the other.
const inCore = (name) => `packages/core/src/${name}`;
const json = ['utilities/json', 'json.ts'].map(inCore);
const rest = [
  ...LAYERS.filter((layer) => layer !== 'utilities'),
  ...['utilities/decoding', 'utilities/io', 'utilities/index.ts', 'index.ts'],
].map(inCore);
const message = 'The JSON reader stands alone.';
zones.push({ target: json, from: rest, message }, { target: rest, from: json, message });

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
