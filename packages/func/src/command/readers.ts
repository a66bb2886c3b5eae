// The core's `type` for each kind of declared type.
import { DefinitionError, parseBoolean, type Spec } from '@spargear/core';
import type { CoreType } from '../options.js';
import { pluginFor, pluginType } from '../plugin-types.js';
import type { Literal, Type } from '../signatures/format.js';
import type { Reader } from './plan.js';

export type ClassType = Extract<Type, { kind: 'class' }>;
export type FindClass = (type: ClassType) => Promise<object | undefined>;

function choiceSpec(choices: readonly (readonly [string, Literal])[]): Spec {
  const entries = choices.map(([word, value]) => [word, typeof value === 'object' ? BigInt(value.bigint) : value]);
  const values = new Map(entries as [string, unknown][]);
  return {
    choices: [...new Set(values.values())],
    format: (value) => String(entries.find((entry) => entry[1] === value)?.[0] ?? value),
    fromString(text) {
      if (!values.has(text)) throw new Error(`expected one of ${[...values.keys()].join(', ')}`);
      return values.get(text);
    },
  };
}

export async function coreTypeOf(reader: Reader, where: string, findClass: FindClass): Promise<CoreType> {
  switch (reader.kind) {
    case 'given':
      return reader.type;
    case 'string':
    case 'int':
    case 'bigint':
      return reader.kind;
    case 'number':
      return 'float';
    case 'boolean':
      return { name: 'boolean', fromString: parseBoolean, completer: () => ['true', 'false'] } satisfies Spec;
    case 'choice':
      return choiceSpec(reader.choices);
    case 'plugin':
      return pluginType(reader.name).type();
    case 'class':
      return (await findClass(reader).catch((cause: unknown) => lost(reader, where, cause))) ?? lost(reader, where);
    default:
      throw new DefinitionError(`${where}: its signature is damaged; run 'spargear-func build' again`);
  }
}

function lost({ name, home }: ClassType, where: string, cause?: unknown): never {
  const remedy = `${home ? '' : 'export it from a module that is safe to import, or '}pass it as types: { ${name} }`;
  throw new DefinitionError(`${where}: the class ${name} cannot be reached at run time; ${remedy}`, { cause });
}

/** What to do about a type for which the core finds no spec. */
export function remedyFor(reader: Reader): string | undefined {
  if (reader.kind === 'plugin')
    return `the type ${reader.name} needs a plugin; add ${pluginFor(reader.name)} to plugins`;
  if (reader.kind !== 'class') return undefined;
  return (
    `the class ${reader.name} has no spec; give it a static argSpec, register one in a plugin's setup, ` +
    `or pass one as types: { ${reader.name}: spec }`
  );
}
