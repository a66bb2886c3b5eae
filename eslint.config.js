import { FlatCompat } from '@eslint/eslintrc';
import js from '@eslint/js';

// ESLint 10 reads only this file; the rules live in .eslintrc.json.
const compat = new FlatCompat({ baseDirectory: import.meta.dirname, recommendedConfig: js.configs.recommended });
export default [{ ignores: ['**/dist', '**/fixtures', '.nx'] }, ...compat.extends('./.eslintrc.json')];
