type Exports = Readonly<Record<string, unknown>>;

/**
 * The exports of a module that is stopped at a top-level `await`, where `import()` would wait for ever.
 *
 * Bindings are linked before any module runs, and a cycle lets one module use another's before that one has run.
 * `holder` imports the target, and so waits with it. `reader` is in a cycle with `holder` and waits for nothing, so it
 * runs at once and hands over the function that sees the target. They are files because `data:` URLs cannot form a cycle.
 */
export async function peek(url: string): Promise<Exports> {
  const fs = process.getBuiltinModule('node:fs');
  const { join } = process.getBuiltinModule('node:path');
  const folder = fs.mkdtempSync(join(process.getBuiltinModule('node:os').tmpdir(), 'spargear-func-'));
  const mailbox = Symbol.for(folder);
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
      Reflect.set(globalThis, mailbox, resolve);
      import(process.getBuiltinModule('node:url').pathToFileURL(holder).href).catch(reject);
    });
    return see();
  } finally {
    Reflect.deleteProperty(globalThis, mailbox);
    // On Windows, a virus scanner may still hold a file that is this new.
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
