import { expandHome, expandWildcards, systemReason } from '@spargear/core';
import { checkOneOf, checkOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';

export interface PathOptions {
  /** Refuse a path that leads nowhere. */
  readonly mustExist?: boolean;
  /** What the path must be, if it exists. Devices and pipes count as files. */
  readonly kind?: 'file' | 'directory';
}

function checkOnDisk(path: string, { mustExist, kind }: PathOptions): void {
  let isDirectory: boolean;
  try {
    isDirectory = process.getBuiltinModule('node:fs').statSync(path).isDirectory();
  } catch (cause) {
    if (!mustExist && (cause as { code?: string }).code === 'ENOENT') return;
    throw new Error(systemReason(cause), { cause });
  }
  if (kind === 'file' && isDirectory) throw new Error('expected a file, not a directory');
  if (kind === 'directory' && !isDirectory) throw new Error('expected a directory, not a file');
}

/**
 * Reads a path, and expands a leading `~`. It opens nothing.
 * @example parser.addOptional('--root', { type: pathSpec({ mustExist: true, kind: 'directory' }) })
 */
export function pathSpec(options: PathOptions = {}): NamedSpec<string, readonly ['path']> {
  checkOptions('pathSpec', options, ['mustExist', 'kind']);
  const { mustExist, kind } = options;
  checkOneOf('pathSpec: kind', kind, ['file', 'directory']);
  return {
    name: 'path',
    names: ['path'],
    metavar: kind === 'directory' ? 'DIR' : (kind ?? 'path').toUpperCase(),
    help: `${mustExist ? 'an existing' : 'a'} ${kind ?? 'path'}`,
    completer: kind === 'directory' ? 'directories' : 'files',
    format: String,
    expand: expandWildcards,
    fromString(text) {
      // Usually an unset shell variable, and the current directory to `path.resolve`.
      if (text === '') throw new Error('expected a path that is not empty');
      const path = expandHome(text);
      if (mustExist || kind) checkOnDisk(path, { mustExist, kind });
      return path;
    },
  };
}
