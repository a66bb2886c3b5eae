// The type `'path'`, for the name of a file or a directory that the program opens itself.
import { expandHome, expandWildcards, systemReason } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { validateOneOf, validateOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';

/** The options of {@link pathSpec}. */
export interface PathOptions {
  /** Makes a path that does not exist a usage error. Default `false`. */
  readonly mustExist?: boolean;
  /** What the path must be, if it exists. Devices and pipes count as files. By default it can be either. */
  readonly kind?: 'file' | 'directory';
}

const HELP = { path: MESSAGES.pathHelp, file: MESSAGES.fileHelp, directory: MESSAGES.directoryHelp };
const HELP_IF_MUST_EXIST = {
  path: MESSAGES.existingPathHelp,
  file: MESSAGES.existingFileHelp,
  directory: MESSAGES.existingDirectoryHelp,
};

/** Throws if what is at `path` does not satisfy `mustExist` or `kind`. */
function validateOnDisk(path: string, { mustExist, kind }: PathOptions): void {
  let isDirectory: boolean;
  try {
    isDirectory = process.getBuiltinModule('node:fs').statSync(path).isDirectory();
  } catch (cause) {
    if (!mustExist && (cause as { code?: string }).code === 'ENOENT') return;
    throw new Error(systemReason(cause), { cause });
  }
  if (kind === 'file' && isDirectory) throw new Error(MESSAGES.expectedFile);
  if (kind === 'directory' && !isDirectory) throw new Error(MESSAGES.expectedDirectory);
}

/**
 * A type that reads a path as a string, and expands a leading `~`. It opens nothing.
 * Tab completion offers files or directories for it.
 * @example
 * ```ts
 * parser.addOptional('--root', { type: pathSpec({ mustExist: true, kind: 'directory' }) });
 * ```
 */
export function pathSpec(options: PathOptions = {}): NamedSpec<string, readonly ['path']> {
  validateOptions('pathSpec', options, { mustExist: true, kind: true });
  const { mustExist, kind } = options;
  validateOneOf('pathSpec: kind', kind, ['file', 'directory']);
  return {
    name: MESSAGES.pathType,
    names: ['path'],
    metavar: kind === 'directory' ? 'DIR' : (kind ?? 'path').toUpperCase(),
    help: (mustExist ? HELP_IF_MUST_EXIST : HELP)[kind ?? 'path'],
    completer: kind === 'directory' ? 'directories' : 'files',
    format: String,
    expand: expandWildcards,
    fromString(text) {
      // An empty path usually comes from an unset shell variable, and `path.resolve` would make it the working directory.
      if (text === '') throw new Error(MESSAGES.emptyPath);
      const path = expandHome(text);
      if (mustExist || kind) validateOnDisk(path, { mustExist, kind });
      return path;
    },
  };
}
