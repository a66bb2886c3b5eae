// Searches PATH for external commands: the executable files whose names start with a command's prefix, such as `git-`.
import type { Command, Plugin } from '@spargear/core';
import { type Environment, onWindows, readVariable } from './environment.js';

/** For each command that has `externalCommands`: that plugin, and its option `prefix`. The other plugins search too. */
export const externalPrefixes = new WeakMap<Command, { plugin: Plugin; prefix: string | undefined }>();

/** A name has no slash, which could lead out of the folder, and no control character, which could act on a terminal. */
const PLAIN_NAME = /^[^\\/\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]+$/;
/** The extensions that Windows can run. The others in PATHEXT, such as `.js`, only open through a file association. */
const RUNNABLE_EXTENSIONS = ['.com', '.exe', '.bat', '.cmd'];

/** The absolute path of the external command `name`, or `undefined` if `command` has none of that name. */
export function findExternal(command: Command, name: string, env: Environment): string | undefined {
  const prefix = prefixOf(command);
  if (prefix === undefined || !PLAIN_NAME.test(name) || (onWindows() && name.includes(':'))) return undefined;
  const { resolve } = process.getBuiltinModule('node:path');
  const extensions = extensionsOf(env);
  return foldersOf(env)
    .flatMap((folder) => extensions.map((extension) => resolve(folder, prefix + name + extension)))
    .find(isProgram);
}

/** The names that `findExternal` would find, sorted. */
export function listExternals(command: Command, env: Environment): string[] {
  const prefix = prefixOf(command)!;
  const folded = (text: string): string => (onWindows() ? text.toLowerCase() : text);
  const names = foldersOf(env)
    .flatMap(filesIn)
    .filter((file) => folded(file).startsWith(folded(prefix)))
    .map((file) => file.slice(prefix.length))
    .map((name) => (onWindows() ? name.replace(/\.[^.]*$/, '') : name));
  return [...new Set(names)].filter((name) => findExternal(command, name, env)).sort();
}

/** The folders in PATH. Empty entries are skipped: a shell reads one as the current folder, which may hold anybody's files. */
function foldersOf(env: Environment): string[] {
  const path = readVariable(env, 'PATH') ?? '';
  if (!onWindows()) return path.split(':').filter(Boolean);
  return (path.match(/(?:"[^"]*"|[^;])+/g) ?? []).map((folder) => folder.replaceAll('"', '')).filter(Boolean);
}

/** The extensions to try after a name, in order. Only Windows has any. */
function extensionsOf(env: Environment): string[] {
  if (!onWindows()) return [''];
  const listed = readVariable(env, 'PATHEXT')?.toLowerCase().split(';');
  return listed?.filter((extension) => RUNNABLE_EXTENSIONS.includes(extension)) ?? RUNNABLE_EXTENSIONS;
}

function filesIn(folder: string): string[] {
  try {
    return process.getBuiltinModule('node:fs').readdirSync(folder);
  } catch {
    // PATH often names folders that are gone, or that this user may not read.
    return [];
  }
}

function isProgram(path: string): boolean {
  const { accessSync, constants, statSync } = process.getBuiltinModule('node:fs');
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** What the file names of a command's external commands start with, or `undefined` if it lacks the plugin. */
function prefixOf(command: Command): string | undefined {
  const registered = externalPrefixes.get(command);
  return registered && (registered.prefix ?? defaultPrefix(command));
}

/** `git-` for the program `git` or `git.js`, and `git-remote-` for its subcommand `remote`. */
function defaultPrefix({ parent, prog, path }: Command): string {
  return parent ? `${defaultPrefix(parent)}${path.at(-1)}-` : `${prog.replace(/\.(?:[cm]?[jt]s|exe)$/i, '')}-`;
}
