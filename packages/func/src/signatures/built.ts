// Reads the files that `spargear-func build` writes, and tells whether they still match their sources.
import { decodeText, DefinitionError, quote, systemReason } from '@spargear/core';
import { checksum } from './fingerprints.js';
import { ADDED_IN_FORMAT_3, FORMAT, type Members, type Signatures, SYMBOL_KEY } from './format.js';

/** The content of a `NAME.signatures.json`. Its paths are relative to the folder that it is in. */
export interface Built extends Signatures {
  /** The checksum of each of the project's files that was read. */
  readonly checksums: Readonly<Record<string, string>>;
}

export const REBUILD = "run 'spargear-func build' again";

/** Throws unless `data` holds signatures in a known format. `file` is absent for the `signatures` option. */
export function validateBuilt(data: unknown, file?: string): Built {
  const origin = (): string => (file === undefined ? 'the signatures option' : quote(file));
  const { format, source, checksums } = (data ?? {}) as Partial<Built>;
  if (typeof format === 'number' && format > FORMAT) {
    throw new DefinitionError(
      `${origin()} has format ${format}, and this @spargear/func reads formats up to ${FORMAT}: upgrade it, or ${REBUILD}`,
    );
  }
  const isKnown = Number.isInteger(format) && format! >= 1;
  if (isKnown && typeof source === 'string' && isWellFormed(data as Built) && checksums) return data as Built;
  throw new DefinitionError(`${origin()} does not hold signatures: ${REBUILD}`);
}

function isWellFormed({ functions, groups = [] }: Members): boolean {
  const hasFunctions = Array.isArray(functions) && functions.every((one) => Array.isArray(one?.parameters));
  return hasFunctions && Array.isArray(groups) && groups.every((group) => group && isWellFormed(group));
}

/** Reads a signatures file, or returns `undefined` if there is none. */
export function readBuilt(file: string): Built | undefined {
  const fs = process.getBuiltinModule('node:fs');
  if (!fs.existsSync(file)) return undefined;
  let data: unknown;
  try {
    data = JSON.parse(decodeText(fs.readFileSync(file)));
  } catch (cause) {
    throw new DefinitionError(`cannot read ${quote(file)} (${systemReason(cause)}): ${REBUILD}`, { cause });
  }
  return validateBuilt(data, file);
}

/**
 * Returns a source file's checksum, which is the same for either kind of line ending. Returns `undefined` if the file
 * cannot be read, as when a program is shipped without its sources.
 */
export function checksumOfSource(file: string): string | undefined {
  try {
    return checksum(process.getBuiltinModule('node:fs').readFileSync(file, 'utf8').replaceAll('\r\n', '\n'));
  } catch {
    return undefined;
  }
}

/** Lists the source files that are present and have changed since the build. */
export function editedSources({ checksums }: Built, folder: string): string[] {
  const { resolve } = process.getBuiltinModule('node:path');
  return Object.entries(checksums).flatMap(([file, sum]) => {
    const path = resolve(folder, file);
    return (checksumOfSource(path) ?? sum) === sum ? [] : [path];
  });
}

/** Whether built signatures equal the current ones. Fields with the `ignored` names may differ. */
export function isUpToDate(built: Signatures, current: Signatures, ignored: readonly string[] = []): boolean {
  // An older format serves as well as ever, without what has been added since.
  const isAdded = (key: string, value: unknown): boolean =>
    ADDED_IN_FORMAT_3.includes(key) || (key === 'problem' && String(value).startsWith('it is overloaded'));
  const isIgnored = (key: string, value: unknown): boolean =>
    ignored.includes(key) ||
    (key === 'name' && String(value).startsWith(SYMBOL_KEY)) ||
    (built.format < 3 && isAdded(key, value));
  const content = ({ functions, groups = [], omitted }: Signatures): string =>
    JSON.stringify(
      // Format 1 is out of date once a group is passed.
      built.format === 1 ? [functions, groups.filter(({ use }) => use === 'command')] : [functions, groups, omitted],
      (key, value: unknown) => (isIgnored(key, value) ? undefined : value),
    );
  return content(built) === content(current);
}

/** Throws if built signatures would give a value to the wrong parameter, or in the wrong form. */
export function assertStillFits(built: Signatures, current: Signatures): void {
  if (isUpToDate(built, current, ['help', 'description'])) return;
  throw new DefinitionError(`the functions in ${quote(current.source)} have changed: ${REBUILD}`);
}
