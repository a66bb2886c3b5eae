// Finds the class that a parameter's type names. Types are erased, so the class is imported from the module that
// exports it, or looked up among the classes that have a registered spec.
import type { Command } from '@spargear/core';
import { asJavaScript, isSamePath, isTypeScript, withoutExtension } from '../paths.js';
import type { ClassHome } from '../signatures/format.js';
import type { ClassType } from './argument-plan.js';

/** The module that called `main`, `singleMain` or `funcParser`. */
export interface Caller {
  readonly url: string | URL | undefined;
  readonly file: string;
  /** The file that its signatures were read from. */
  readonly source: string;
  /** An error created during the call. Its stack shows how the module was loaded. */
  readonly trace: Error;
}

type Exports = Readonly<Record<string, unknown>>;

/** Returns the class's constructor, or `undefined` if it cannot be reached. */
export async function findClass({ name, home }: ClassType, caller: Caller, root: Command): Promise<object | undefined> {
  const sameName = [...root.specs.keys()].filter((key) => typeof key === 'function' && key.name === name);
  const registered = sameName.length === 1 ? (sameName[0] as object) : undefined;
  // A package may have one copy for `import` and one for `require`. The registered class is from the right one.
  if (!home || (registered && isPackage(home))) return registered;
  try {
    const found = (await exportsOf(home, caller))?.[home.export];
    return typeof found === 'function' ? found : registered;
  } catch (error) {
    if (registered) return registered;
    throw error;
  }
}

function isPackage({ module }: ClassHome): boolean {
  return module !== '' && !module.startsWith('.');
}

/** Loads a class's module in the way that the caller would, so as to get the same copy of the class. */
async function exportsOf(home: ClassHome, caller: Caller): Promise<Exports | undefined> {
  const { pathToFileURL } = process.getBuiltinModule('node:url');
  const require = process.getBuiltinModule('node:module').createRequire(caller.file);
  // Bun lists ES modules in `require.cache` too.
  const isCommonJs = !process.versions.bun && caller.file in require.cache;
  if (isPackage(home)) {
    if (isCommonJs) return require(home.module) as Exports;
    return load(home.module).catch(() => load(pathToFileURL(require.resolve(home.module)).href));
  }

  const file = fileOf(home, caller);
  if (file === undefined) return undefined;
  if (isCommonJs) return require(file) as Exports;
  const url = file === caller.file && String(caller.url).startsWith('file:') ? caller.url : pathToFileURL(file);
  if (!home.waits) return load(String(url));
  return isLoadedByRuntime(caller) ? readPendingExports(String(url)) : undefined;
}

function load(specifier: string): Promise<Exports> {
  return import(specifier) as Promise<Exports>;
}

/** Returns the path of the project's file that exports a class. */
function fileOf({ module }: ClassHome, { file, source }: Caller): string | undefined {
  const { basename, dirname, resolve } = process.getBuiltinModule('node:path');
  if (module === '') return file;
  // A file that is named differently from its source is a bundle. It has its own copy of the class, so importing the
  // module would give the wrong one.
  if (!isSamePath(withoutExtension(basename(file)), withoutExtension(basename(source)))) return undefined;
  const path = resolve(dirname(file), module);
  return isTypeScript(file) && !/\.d\.[cm]?ts$/.test(path) ? path : asJavaScript(path);
}

/**
 * Whether the runtime's own loader loaded the caller. A test runner evaluates modules by itself, and importing the
 * caller would then run the program a second time.
 */
function isLoadedByRuntime({ url, file, trace }: Caller): boolean {
  if (String(url).startsWith('file:') && trace.stack?.includes(`${String(url)}:`)) return true;
  const { existsSync, realpathSync } = process.getBuiltinModule('node:fs');
  const script = process.argv[1];
  return script !== undefined && existsSync(script) && isSamePath(realpathSync(script), file);
}

/**
 * Returns the exports of a module that is paused at a top-level `await`, where `import()` would wait for ever.
 *
 * Bindings are linked before any module runs, and a cycle lets one module use another's bindings before that one has
 * run. So two helper modules are written. `holder` imports the target, and therefore waits with it. `reader` is in a
 * cycle with `holder` and waits for nothing, so it runs at once and hands over the function that sees the target. They
 * are files because `data:` URLs cannot form a cycle.
 */
async function readPendingExports(url: string): Promise<Exports> {
  const fs = process.getBuiltinModule('node:fs');
  const { join } = process.getBuiltinModule('node:path');
  const folder = fs.mkdtempSync(join(process.getBuiltinModule('node:os').tmpdir(), 'spargear-func-'));
  const callbackKey = Symbol.for(folder);
  try {
    const holder = join(folder, 'holder.mjs');
    fs.writeFileSync(
      holder,
      `import * as target from ${JSON.stringify(url)}; import './reader.mjs'; export function see() { return target; }`,
    );
    fs.writeFileSync(
      join(folder, 'reader.mjs'),
      `import { see } from './holder.mjs'; globalThis[Symbol.for(${JSON.stringify(folder)})](see);`,
    );
    const see = await new Promise<() => Exports>((resolve, reject) => {
      Reflect.set(globalThis, callbackKey, resolve);
      import(process.getBuiltinModule('node:url').pathToFileURL(holder).href).catch(reject);
    });
    return see();
  } finally {
    Reflect.deleteProperty(globalThis, callbackKey);
    // On Windows, a virus scanner may still hold a file that is this new.
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
