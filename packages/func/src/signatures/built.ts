// Reads the files that `spargear-func build` writes, and tells whether they still match their sources.
import { decodeText, DefinitionError, quote, systemReason } from '@spargear/core';
import { checksum } from './fingerprints.js';
import {
  ADDED_IN,
  OVERLOADED_PROBLEM,
  type Type,
  FORMAT,
  type Members,
  type Signatures,
  SYMBOL_KEY,
} from './format.js';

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

/**
 * Whether built signatures equal the current ones. Fields with the `ignored` names may differ. Signatures in an older
 * format work as they always did, so they are compared with only what that format has.
 */
export function isUpToDate(built: Signatures, current: Signatures, ignored: readonly string[] = []): boolean {
  const { format } = built;
  const isIgnored = (key: string, value: unknown): boolean =>
    ignored.includes(key) ||
    (key === 'name' && String(value).startsWith(SYMBOL_KEY)) ||
    (Object.hasOwn(ADDED_IN, key) && ADDED_IN[key]! > format) ||
    (key === 'problem' && format < 3 && String(value).startsWith(OVERLOADED_PROBLEM));
  const replacer = (key: string, value: unknown): unknown => {
    if (isIgnored(key, value)) return undefined;
    if (key !== 'alternatives' || !Array.isArray(value)) return value;
    const known = (value as Type[]).filter(({ since = 0 }) => since <= format);
    return known.length > 0 ? known : undefined;
  };
  const contentOf = ({ functions, groups = [], omitted = [], named }: Members, isRoot: boolean): unknown => {
    const later = groups.filter(({ since = 0 }) => since > format);
    // Format 1 has no groups, and is stale only once one is passed to `main`.
    const known = groups.filter(
      (group) => !later.includes(group) && !(format === 1 && isRoot && group.use === 'export'),
    );
    const allOmitted = format === 1 ? [] : [...new Set([...omitted, ...later.map(({ key }) => key)])].sort();
    const inner = known.map(({ use, key, className, description, deprecated, problem, ...members }) => {
      return { use, key, className, description, deprecated, problem, members: contentOf(members, false) };
    });
    return { functions, groups: inner, omitted: allOmitted, named };
  };
  return JSON.stringify(contentOf(built, true), replacer) === JSON.stringify(contentOf(current, true), replacer);
}

/** Throws if built signatures would give a value to the wrong parameter, or in the wrong form. */
export function assertStillFits(built: Signatures, current: Signatures): void {
  if (isUpToDate(built, current, ['help', 'description'])) return;
  throw new DefinitionError(`the functions in ${quote(current.source)} have changed: ${REBUILD}`);
}
