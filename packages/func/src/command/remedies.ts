// Refusals, worded with what a user of this package can do about them.
import { type Argument, DefinitionError } from '@spargear/core';
import { pluginFor } from '../plugin-types.js';
import type { ClassType, Reader, Slot } from './slot.js';

export function clash({ where, parameter }: Slot, rival: Argument): DefinitionError {
  const owner = rival.plugin ? ` of plugin '${rival.plugin}'` : '';
  return new DefinitionError(
    `${where}: it clashes with ${rival.name}${owner}; rename it with params: { ${parameter.name}: { name: … } }`,
  );
}

/** What to do about a class or a plugin's type that the core has refused. */
export function reasonFor(reader: Extract<Reader, { kind: 'class' | 'plugin' }>, { message }: DefinitionError): string {
  if (!message.startsWith('unknown type')) return message;
  if (reader.kind === 'plugin')
    return `the type ${reader.name} needs a plugin; add ${pluginFor(reader.name)} to plugins`;
  return (
    `the class ${reader.name} has no spec; give it a static argSpec, register one in a plugin's setup, ` +
    `or pass one as types: { ${reader.name}: spec }`
  );
}

export function lost({ name, home }: ClassType, cause?: unknown): never {
  const remedy = `${home ? '' : 'export it from a module that is safe to import, or '}pass it as types: { ${name} }`;
  const reason = cause instanceof Error ? ` (${cause.message})` : '';
  throw new DefinitionError(`the class ${name} cannot be reached at run time${reason}; ${remedy}`, { cause });
}
