// The WebAssembly inside xz-decompress, whose version is pinned for this. The stream that the library offers cannot
// be synchronous, drops its output at an error, and lets only one file be read at a time.

/** A context is an address in `memory`. */
export interface XzEngine {
  readonly memory: { readonly buffer: ArrayBuffer };
  create_context(): number;
  /** A size of 0 is the end of the file. */
  supply_input(context: number, size: number): void;
  get_next_output(context: number): number;
  destroy_context(context: number): void;
}

interface Library {
  _getModuleInstance(): Promise<void>;
  _moduleInstance: { exports: XzEngine };
}

declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object) => { exports: XzEngine };
};

let loading: Promise<XzEngine | undefined> | undefined;

/** `undefined` if there is no WebAssembly, or no room for its memory, as under `ulimit -v`. */
export function loadXzEngine(): Promise<XzEngine | undefined> {
  return (loading ??= importLibrary()
    .then(async (library) => {
      await library._getModuleInstance();
      return library._moduleInstance.exports;
    })
    .catch(() => undefined));
}

/** The library requires `stream/web` as it loads. In an ES module bundle, only a global `require` can answer that. */
async function importLibrary(): Promise<Library> {
  const lend = !('require' in globalThis);
  if (lend) Reflect.set(globalThis, 'require', process.getBuiltinModule('node:module').createRequire(process.execPath));
  try {
    return (await import('xz-decompress')).default.XzReadableStream as unknown as Library;
  } finally {
    if (lend) Reflect.deleteProperty(globalThis, 'require');
  }
}

/** The library only starts asynchronously, so this takes the code from its file. A bundled program has no such file. */
export function loadXzEngineSync(): XzEngine | undefined {
  try {
    const file = process
      .getBuiltinModule('node:module')
      .createRequire(import.meta.url)
      .resolve('xz-decompress');
    const [, code] = /wasm;base64,([\w+/=]+)/.exec(process.getBuiltinModule('node:fs').readFileSync(file, 'latin1'))!;
    return new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(code!, 'base64'))).exports;
  } catch {
    return undefined;
  }
}
