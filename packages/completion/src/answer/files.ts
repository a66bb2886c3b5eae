// Completes file and folder names. The program lists them, because a shell's own file completion cannot be mixed with
// other candidates, does not know where a list's item starts, and in zsh runs a `$(…)` that is part of a path.
import { type Candidate, type Completer, DefinitionError, expandHome, type Io, quote } from '@spargear/core';

const onWindows = (): boolean => process.platform === 'win32';

/** Tells from a file's name whether to offer it. */
type FileFilter = (name: string) => boolean;

export const ALL_FILES: FileFilter = () => true;
const NO_FILES: FileFilter = () => false;

/** The filter of each function that `fileCompleter` has made. */
const filters = new WeakMap<object, FileFilter>();

/** The options of {@link fileCompleter}. */
export interface FileCompleterOptions {
  /**
   * The endings of the files to offer, such as `'.json'` or `'.tar.gz'`. The first dot may be left out, and letter case is
   * ignored. Default: all files are offered.
   */
  extensions?: readonly string[] | undefined;
}

/**
 * Makes a `completer` that offers the files with certain extensions. It offers folders too, since the file may be in one.
 * It does not check the value that the user finally gives.
 * @example
 * ```ts
 * parser.addOptional('--config', { completer: fileCompleter({ extensions: ['.json', '.yaml'] }) });
 * ```
 */
export function fileCompleter(options: FileCompleterOptions = {}): (prefix: string) => Candidate[] {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw new DefinitionError("fileCompleter: expected options, such as { extensions: ['.json'] }");
  }
  const { extensions, ...others } = options as FileCompleterOptions;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw new DefinitionError(`fileCompleter: unknown option ${quote(unknown)}`);
  const filter = extensions === undefined ? ALL_FILES : extensionFilter(extensions);
  const completer = (prefix: string): Candidate[] => pathsFor(prefix, filter, process.env);
  filters.set(completer, filter);
  return completer;
}

function extensionFilter(extensions: readonly string[]): FileFilter {
  if (
    !Array.isArray(extensions) ||
    !extensions.every((each) => typeof each === 'string' && /^[^*/\\]*[^*/\\.]$/.test(each))
  ) {
    throw new DefinitionError(
      "fileCompleter: extensions must be an array such as ['.json'], with no wildcards or folders",
    );
  }
  const endings = extensions.map((each: string) => (each.startsWith('.') ? each : `.${each}`).toLowerCase());
  return (name) => endings.some((ending) => name.toLowerCase().endsWith(ending));
}

/** The files that a completer asks for, if it is `'files'`, `'directories'` or the result of `fileCompleter`. */
export function fileFilterOf(completer: Completer): FileFilter | undefined {
  if (typeof completer !== 'string') return filters.get(completer);
  return completer === 'files' ? ALL_FILES : NO_FILES;
}

/** Lists the folders, and the files that pass `filter`, whose path starts with `prefix`. A hidden one needs its dot typed. */
export function pathsFor(prefix: string, filter: FileFilter, env: Io['env']): Candidate[] {
  const fs = process.getBuiltinModule('node:fs');
  if (onWindows() && /^[a-z]:$/i.test(prefix)) return [{ value: `${prefix}/`, partial: true }];
  const typedFolder = folderOf(prefix);
  const start = prefix.slice(typedFolder.length);
  const separator = typedFolder.at(-1) ?? '/';
  const folder = nativePath(expandHome(typedFolder, env), env) || './';
  const entries = attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [];

  const candidates: Candidate[] = start === '..' ? [{ value: prefix + separator, partial: true }] : [];
  for (const entry of entries) {
    const { name } = entry;
    if (!startsWith(name, start) || (start === '' && name.startsWith('.'))) continue;
    const value = prefix + name.slice(start.length);
    const target = entry.isSymbolicLink() ? attempt(() => fs.statSync(folder + name)) : entry;
    if (target?.isDirectory()) candidates.push({ value: value + separator, partial: true });
    else if (filter(name)) candidates.push({ value });
  }
  return candidates;
}

/** Returns the start of a path, up to and including its last separator. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), onWindows() ? path.lastIndexOf('\\') : -1) + 1);
}

/** Converts a typed path for `fs` on Windows. Git Bash writes `C:\Users` as `/c/Users`, and has not translated it yet. */
function nativePath(path: string, env: Io['env']): string {
  if (!onWindows()) return path;
  return (env.MSYSTEM ? path.replace(/^\/([a-z])\//i, '$1:/') : path).replaceAll('\\', '/');
}

/** Windows ignores the letter case of file names. */
function startsWith(name: string, start: string): boolean {
  return onWindows() ? name.slice(0, start.length).toLowerCase() === start.toLowerCase() : name.startsWith(start);
}

/** Returns `undefined` if `read` throws: a missing or forbidden folder, or a broken link, just has nothing to offer. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
