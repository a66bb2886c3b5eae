// Chooses the `type` option that the core gets for each kind of declared type.
import { builtinSpecs, DefinitionError, parseBoolean, type Spec, TranslatableError } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import type { CoreType } from '../options.js';
import { pluginType } from '../plugin-types.js';
import type { Choices } from '../signatures/format.js';
import type { ClassType, Reader } from './argument-plan.js';
import { tupleSpec, unionSpec } from './composite-specs.js';

/** Answers the questions about types that depend on the running program and its plugins. */
export interface Resolver {
  findClass(type: ClassType): Promise<object | undefined>;
  /** Returns the spec that the core would choose for a `type`, or throws a `DefinitionError` if there is none. */
  specOf(type: CoreType): Spec;
  /** Whether a plugin resolves the `type`, or a spec is registered for it. */
  hasPluginSpec(type: CoreType): boolean;
}

function choiceSpec(choices: Choices): Spec {
  const values = new Map<string, unknown>(choices);
  values.forEach(
    (value, word) => typeof value === 'object' && values.set(word, BigInt((value as { bigint: string }).bigint)),
  );
  return {
    choices: [...new Set(values.values())],
    format: (value) => String([...values.keys()].find((word) => values.get(word) === value) ?? value),
    fromString(text) {
      if (!values.has(text))
        throw new TranslatableError(MESSAGES.expectedOneOf, { choices: [...values.keys()].join(', ') });
      return values.get(text);
    },
  };
}

/** Reads `number | bigint`: as a number, or as a bigint if it is a whole number that a number would round. */
const NUMERIC: Spec = {
  name: MESSAGES.numberType,
  fromString(text) {
    if (!/^\s*[+-]?\d+(?:_\d+)*\s*$/.test(text)) return builtinSpecs.float.fromString(text);
    const whole = builtinSpecs.bigint.fromString(text);
    return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole;
  },
};

/**
 * Returns the spec for `Date`. The stock one reads only days, so it is extended to take a time as well. A spec that the
 * program registered for `Date` under another name is used as it is.
 */
function dateSpec(resolver: Resolver): Spec {
  const day = resolver.specOf(Date);
  if (day.name !== 'date') return day;
  return {
    ...day,
    help: day.help?.replace('YYYY-MM-DD', 'YYYY-MM-DD[THH:MM[:SS][Z]]'),
    fromString(text) {
      try {
        return day.fromString(text);
      } catch (error) {
        const date = /^\s*([^\sT]+)[T ]\d/i.exec(text)?.[1];
        if (date === undefined) throw error;
        // The day must still pass the spec, which may have a `min` or a `max`.
        day.fromString(date);
        // Without the `specs()` plugin, nothing reads a time.
        if (!resolver.hasPluginSpec('datetime')) throw error;
        return resolver.specOf('datetime').fromString(text);
      }
    },
  };
}

const BOOLEAN: Spec = { name: MESSAGES.booleanType, fromString: parseBoolean, completer: () => ['true', 'false'] };

/** Returns the `type` option for a primitive type or a choice. */
export function builtInTypeOf(reader: Reader): CoreType {
  switch (reader.kind) {
    case 'string':
    case 'int':
    case 'bigint':
      return reader.kind;
    case 'number':
      return 'float';
    case 'numeric':
      return NUMERIC;
    case 'boolean':
      return BOOLEAN;
    case 'choice':
      return choiceSpec(reader.choices);
    default:
      throw new DefinitionError("its signature is damaged; run 'spargear-func build' again");
  }
}

/** Returns the `type` option for any reader. It is async because a class may have to be imported. */
export async function coreTypeOf(reader: Reader, resolver: Resolver): Promise<CoreType> {
  const specFor = async (part: Reader): Promise<Spec> => resolver.specOf(await coreTypeOf(part, resolver));
  switch (reader.kind) {
    case 'given':
      return reader.type;
    case 'union':
      return unionSpec(choiceSpec(reader.choices), await specFor(reader.other));
    case 'tuple':
      return tupleSpec(reader, await Promise.all(reader.items.map(({ type }) => specFor(type))));
    case 'plugin':
      return reader.name === 'Date' ? dateSpec(resolver) : pluginType(reader.name).type();
    case 'class': {
      const found = await resolver.findClass(reader).catch((cause: unknown) => throwUnreachableClass(reader, cause));
      return found ?? throwUnreachableClass(reader);
    }
    default:
      return builtInTypeOf(reader);
  }
}

function throwUnreachableClass({ name, home }: ClassType, cause?: unknown): never {
  const remedy = `${home ? '' : 'export it from a module that is safe to import, or '}pass it as types: { ${name} }`;
  const reason = cause instanceof Error ? ` (${cause.message})` : '';
  throw new DefinitionError(`the class ${name} cannot be reached at run time${reason}; ${remedy}`, { cause });
}
