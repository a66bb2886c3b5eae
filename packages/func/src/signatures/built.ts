// The files that `spargear-func build` writes.
import { decodeText, DefinitionError, quote, systemReason } from '@spargear/core';
import { checksum } from './checksum.js';
import { FORMAT, type Signatures } from './format.js';

/** Its paths are relative to the folder that it is in. */
export interface Built extends Signatures {
  /** The checksum of each of the project's files that was read. */
  readonly checksums: Readonly<Record<string, string>>;
}

const REBUILD = "run 'spargear-func build' again";

export function checkBuilt(data: unknown, origin: string): Built {
  const { format, source, functions, checksums } = (data ?? {}) as Partial<Built>;
  if (typeof format === 'number' && format > FORMAT) {
    throw new DefinitionError(
      `${origin} has format ${format}, and this @spargear/func reads formats up to ${FORMAT}: upgrade it, or ${REBUILD}`,
    );
  }
  const whole = Array.isArray(functions) && functions.every((signature) => Array.isArray(signature?.parameters));
  if (format === FORMAT && typeof source === 'string' && whole && checksums) return data as Built;
  throw new DefinitionError(`${origin} does not hold signatures: ${REBUILD}`);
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
  return checkBuilt(data, quote(file));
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

/** Refuses built signatures that would give a value to the wrong parameter, or in the wrong form. */
export function checkStillFit(built: Built, current: Signatures): void {
  const calls = ({ functions }: Signatures): string =>
    JSON.stringify(functions, (key, value: unknown) => (key === 'help' || key === 'description' ? undefined : value));
  if (calls(built) === calls(current)) return;
  throw new DefinitionError(`the functions in ${quote(current.source)} have changed: ${REBUILD}`);
}
