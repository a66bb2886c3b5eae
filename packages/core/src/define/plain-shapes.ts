// What each of the plain adders means, and which options it accepts.
import { DefinitionError } from '../errors/classes.js';
import type { AnyOptions } from '../model/options.js';
import { isPlainObject } from '../model/plain-data.js';
import { allowOnly } from './checks.js';
import {
  checkConst,
  COLLECTION,
  COMMON,
  FLAGGED,
  nargsOf,
  type Setting,
  type Shape,
  specDefault,
  VALUE,
} from './shapes.js';

const checkPositional = allowOnly(`${COMMON} ${VALUE}`);
const checkPositionalList = allowOnly(`${COMMON} ${VALUE} separator passthrough afterDashes`);
const checkOptional = allowOnly(`${COMMON} ${VALUE} ${FLAGGED} const allowDash requireEquals includeNegative`);
const checkFlag = allowOnly(`${COMMON} ${FLAGGED} includeNegative`);
const checkList = allowOnly(`${COLLECTION} includeNegative`);
const checkDict = allowOnly(`${COLLECTION} keyType keyMetavar const`);

export function positionalShape(options: AnyOptions, { spec, where }: Setting): Shape {
  checkPositional(options, where);
  const fallback = specDefault(options, spec);
  const required = options.required ?? (options.default === undefined && fallback === undefined);
  return {
    action: 'store',
    nargs: nargsOf(options, where, ['?']) ?? (required ? undefined : '?'),
    default: fallback,
  };
}

export function positionalListShape(options: AnyOptions, { where }: Setting): Shape {
  checkPositionalList(options, where);
  checkCollectionDefault('extend', options, where);
  if (options.passthrough && options.afterDashes) {
    throw new DefinitionError(`${where}: choose one of passthrough and afterDashes`);
  }
  const takesTheEnd = options.passthrough || options.afterDashes;
  const given = takesTheEnd ? nargsOf(options, where, ['*', '+']) : nargsOf(options, where, ['*', '+', '...'], 1);
  const nargs = given ?? (options.required ? '+' : '*');
  return { action: 'extend', nargs, default: [], collection: true };
}

export function optionalShape(options: AnyOptions, { spec, where }: Setting): Shape {
  checkOptional(options, where);
  checkConst(options, where);
  const nargs = nargsOf(options, where, ['?']);
  if (options.requireEquals && !nargs) throw new DefinitionError(`${where}: requireEquals needs nargs: '?'`);
  return { action: 'store', nargs, default: specDefault(options, spec), negatable: options.includeNegative };
}

export function flagShape(options: AnyOptions, { where }: Setting): Shape {
  checkFlag(options, where);
  if (typeof (options.default ?? false) !== 'boolean')
    throw new DefinitionError(`${where}: default must be a boolean or null`);
  return { action: 'store_true', nargs: 0, default: false, negatable: options.includeNegative ?? true };
}

export function listShape(options: AnyOptions, { where }: Setting): Shape {
  checkList(options, where);
  return collection('extend', options, where);
}

export function dictShape(options: AnyOptions, { where }: Setting): Shape {
  checkDict(options, where);
  return collection('dict', options, where);
}

function checkCollectionDefault(action: 'extend' | 'dict', { default: preset }: AnyOptions, where: string): void {
  if (preset === undefined || typeof preset === 'string') return;
  if (action === 'dict' ? preset instanceof Map || isPlainObject(preset) : Array.isArray(preset)) return;
  throw new DefinitionError(`${where}: default must be ${action === 'dict' ? 'a Map or an object' : 'an array'}`);
}

function collection(action: 'extend' | 'dict', options: AnyOptions, where: string): Shape {
  checkCollectionDefault(action, options, where);
  const nargs = nargsOf(options, where, ['*', '+'], 1) ?? '+';
  // A count, even 1, would take the next option as its value, as it does in argparse.
  const count = nargs === 1 ? undefined : nargs;
  return {
    action,
    nargs: count,
    default: action === 'dict' ? {} : [],
    collection: true,
    negatable: options.includeNegative,
  };
}
