// The files that `spargear-func build` writes.
import { decodeText, DefinitionError, quote, systemReason } from '@spargear/core';
import { checksum } from './checksum.js';
import { FORMAT, type Members, type Signatures } from './format.js';

/** Its paths are relative to the folder that it is in. */
export interface Built extends Signatures {
  /** The checksum of each of the project's files that was read. */
  readonly checksums: Readonly<Record<string, string>>;
}

export const REBUILD = "run 'spargear-func build' again";

/** `file` is where it came from, unless that is the `signatures` option. */
export function checkBuilt(data: unknown, file?: string): Built {
  const origin = (): string => (file === undefined ? 'the signatures option' : quote(file));
  const { format, source, checksums } = (data ?? {}) as Partial<Built>;
  if (typeof format === 'number' && format > FORMAT) {
    throw new DefinitionError(
      `${origin()} has format ${format}, and this @spargear/func reads formats up to ${FORMAT}: upgrade it, or ${REBUILD}`,
    );
  }
  const isKnown = Number.isInteger(format) && format! >= 1;
  if (isKnown && typeof source === 'string' && isWhole(data as Built) && checksums) return data as Built;
  throw new DefinitionError(`${origin()} does not hold signatures: ${REBUILD}`);
}

function isWhole({ functions, groups = [] }: Members): boolean {
  const hasFunctions = Array.isArray(functions) && functions.every((one) => Array.isArray(one?.parameters));
  return hasFunctions && Array.isArray(groups) && groups.every((group) => group && isWhole(group));
}

export function readBuilt(file: string): Built | undefined {
  const fs = process.getBuiltinModule('node:fs');
  if (!fs.existsSync(file)) return undefined;
  let data: unknown;
  try {
    data = JSON.parse(decodeText(fs.readFileSync(file)));
  } catch (cause) {
    throw new DefinitionError(`cannot read ${quote(file)} (${systemReason(cause)}): ${REBUILD}`, { cause });
  }
  return checkBuilt(data, file);
}

/** The same whichever line ends a checkout has. `undefined` if the file cannot be read, as where it was not shipped. */
export function checksumOfSource(file: string): string | undefined {
  try {
    return checksum(process.getBuiltinModule('node:fs').readFileSync(file, 'utf8').replaceAll('\r\n', '\n'));
  } catch {
    return undefined;
  }
}

export function editedSources({ checksums }: Built, folder: string): string[] {
  const { resolve } = process.getBuiltinModule('node:path');
  return Object.entries(checksums).flatMap(([file, sum]) => {
    const path = resolve(folder, file);
    return (checksumOfSource(path) ?? sum) === sum ? [] : [path];
  });
}
