// Finds a command's external commands on PATH.
import type { Command } from '@spargear/core';
import { externalPrefixes } from '../shared.js';
import { type Environment, onWindows, readVariable } from './environment.js';

/** A name must not lead out of its folder, nor act on the terminal that lists it. */
const PLAIN_NAME = /^[^\\/\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]+$/;
/** The other kinds in PATHEXT open through a file association. */
const RUNNABLE_EXTENSIONS = ['.com', '.exe', '.bat', '.cmd'];

/** The absolute path of the program that `name` stands for. */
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

/** To a shell an empty entry is the current folder, which is rarely meant, and may hold anybody's files. */
function foldersOf(env: Environment): string[] {
  const path = readVariable(env, 'PATH') ?? '';
  if (!onWindows()) return path.split(':').filter(Boolean);
  return (path.match(/(?:"[^"]*"|[^;])+/g) ?? []).map((folder) => folder.replaceAll('"', '')).filter(Boolean);
}

function extensionsOf(env: Environment): string[] {
  if (!onWindows()) return [''];
  const listed = readVariable(env, 'PATHEXT')?.toLowerCase().split(';');
  return listed?.filter((extension) => RUNNABLE_EXTENSIONS.includes(extension)) ?? RUNNABLE_EXTENSIONS;
}

function filesIn(folder: string): string[] {
  try {
    return process.getBuiltinModule('node:fs').readdirSync(folder);
  } catch {
    // PATH often names folders that are gone, or are not ours to read.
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

/** What the names of a command's external programs start with, if it has any. */
function prefixOf(command: Command): string | undefined {
  const settings = externalPrefixes.get(command);
  return settings && (settings.prefix ?? defaultPrefix(command));
}

function defaultPrefix({ parent, prog, path }: Command): string {
  return parent ? `${defaultPrefix(parent)}${path.at(-1)}-` : `${prog.replace(/\.(?:[cm]?[jt]s|exe)$/i, '')}-`;
}
