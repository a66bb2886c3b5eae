// Refusals, worded with what a user of this package can do about them.
import { type Argument, DefinitionError } from '@spargear/core';
import { pluginFor } from '../plugin-types.js';
import type { Reader, Slot } from './plan.js';
import type { ClassType } from './readers.js';

export function clash({ where, parameter }: Slot, rival: Argument): DefinitionError {
  const owner = rival.plugin ? ` of plugin '${rival.plugin}'` : '';
  return new DefinitionError(
    `${where}: it clashes with ${rival.name}${owner}; rename it with params: { ${parameter.name}: { name: … } }`,
  );
}

export function explained({ where, reader, keyReader }: Slot, cause: DefinitionError): DefinitionError {
  const readers = keyReader ? [reader, keyReader] : [reader];
  const remedies = cause.message.startsWith('unknown type') ? new Set(readers.flatMap(remediesFor)) : [];
  return new DefinitionError(`${where}: ${[...remedies].join(', or ') || cause.message}`, { cause });
}

/** What to do about a type for which the core finds no spec. */
function remediesFor(reader: Reader): string[] {
  switch (reader.kind) {
    case 'union':
      return remediesFor(reader.other);
    case 'tuple':
      return reader.items.flatMap(({ type }) => remediesFor(type));
    case 'plugin':
      return [`the type ${reader.name} needs a plugin; add ${pluginFor(reader.name)} to plugins`];
    case 'class':
      return [
        `the class ${reader.name} has no spec; give it a static argSpec, register one in a plugin's setup, ` +
          `or pass one as types: { ${reader.name}: spec }`,
      ];
    default:
      return [];
  }
}

export function lost({ name, home }: ClassType, cause?: unknown): never {
  const remedy = `${home ? '' : 'export it from a module that is safe to import, or '}pass it as types: { ${name} }`;
  throw new DefinitionError(`the class ${name} cannot be reached at run time; ${remedy}`, { cause });
}
