// `addOptions` at run time: turns each row of the table into the call of an adder. infer/table.ts has its types.
import { DefinitionError } from '../errors/classes.js';
import { kebabCase, toFlag } from '../model/names.js';
import { checkNames } from './checks.js';
import type { Adder } from './normalize.js';

/** The adder for each `kind`. A row without one is for `addOptional`. */
const ADDERS: Readonly<Record<string, Adder>> = {
  flag: 'addFlag',
  list: 'addList',
  dict: 'addDict',
  count: 'addArgument',
};

/** Validates a row, and returns its adder and the arguments to call it with. */
export function callOfRow(key: string, row: unknown, prefixChars: string): [Adder, unknown[]] {
  const where = `addOptions: '${key}'`;
  if (typeof row !== 'object' || row === null || Array.isArray(row))
    throw new DefinitionError(`${where} must be an object of options`);
  const { kind, short, flags, ...options } = row as Record<string, unknown>;
  if (kind !== undefined && !Object.hasOwn(ADDERS, String(kind))) {
    throw new DefinitionError(
      `${where}: kind must be one of ${Object.keys(ADDERS).join(', ')}, or absent for one value`,
    );
  }
  if ((options['dest'] ?? options['action']) !== undefined)
    throw new DefinitionError(`${where}: the key is the dest, and kind the action`);
  if (short !== undefined && (flags !== undefined || typeof short !== 'string' || !/^-?[^-]$/u.test(short))) {
    throw new DefinitionError(`${where}: short is one character, and flags takes its place`);
  }
  const names = flags ?? (short === undefined ? [kebabCase(key)] : [short, kebabCase(key)]);
  checkNames(names, `${where}: flags`);
  const call = names.map((name) => toFlag(name, prefixChars));
  if (kind !== 'count')
    return [kind === undefined ? 'addOptional' : ADDERS[String(kind)]!, [...call, { ...options, dest: key }]];
  return ['addArgument', [...call, { ...options, dest: key, action: 'count', default: options['default'] ?? 0 }]];
}
