// Reads the `params`, `commands` and `types` that a call passes, without running it, so that `spargear-func explain` can
// plan the commands as the program will.
import type { Expression } from 'typescript';
import { constantOf, propertiesOf, resolved } from './defaults.js';
import type { Project } from './project.js';
import { ts } from './typescript.js';

export interface StaticOptions {
  /** Those options, as far as they are object literals and constants. */
  readonly options: object;
  /** The paths of the parts that are computed, such as `commands.add.params`. */
  readonly unreadOptions: readonly string[];
}

/** Stands for a spec or a default. A plan needs to know only that there is one. */
const PRESENT = {};

export function readOptions(project: Project, expression: Expression | undefined): StaticOptions {
  const unreadOptions: string[] = [];
  type Read = (value: Expression, path: string, key: string) => unknown;
  /** Reads an object literal, and each of its properties with `read`. */
  const objectOf = (value: Expression, path: string, read: Read): object => {
    const literal = resolved(project, value);
    if (!ts.isObjectLiteralExpression(literal) || literal.properties.some(ts.isSpreadAssignment))
      unreadOptions.push(path || 'the options');
    const entries = [...propertiesOf(project, value)];
    return Object.fromEntries(entries.map(([key, one]) => [key, read(one, path ? `${path}.${key}` : key, key)]));
  };
  const constant: Read = (value, path) => constantOf(project, value) ?? void unreadOptions.push(path);
  const override: Read = (value, path, key) => {
    if (['type', 'keyType', 'default'].includes(key)) return PRESENT;
    return ['name', 'positional', 'skip', 'required'].includes(key) ? constant(value, path, key) : undefined;
  };
  const option: Read = (value, path, key) => {
    if (key === 'types') return objectOf(value, path, () => PRESENT);
    if (key === 'params') return objectOf(value, path, (one, at) => objectOf(one, at, override));
    if (key === 'commands') return objectOf(value, path, (one, at) => objectOf(one, at, option));
    return key === 'name' ? constant(value, path, key) : undefined;
  };
  return { options: expression ? objectOf(expression, '', option) : {}, unreadOptions };
}
