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

export type XzStatus = 'more' | 'end' | 'memory' | 'options' | 'truncated' | 'corrupt';

/** By the numbers of XZ Embedded. */
const STATUSES: Readonly<Record<number, XzStatus>> = {
  0: 'more',
  1: 'end',
  3: 'memory',
  4: 'memory',
  6: 'options',
  8: 'truncated',
};

/** The numbers at a context's address, in their order. */
const FIELDS = { capacity: 0, input: 1, inputUsed: 2, inputSize: 3, output: 4, outputSize: 5 };

/** The decoding of one file. */
export class XzContext {
  /** Of its buffers for input and for output. */
  readonly capacity: number;
  readonly #engine: XzEngine;
  readonly #address: number;
  #mayHaveMoreOutput = false;

  constructor(engine: XzEngine) {
    this.#engine = engine;
    this.#address = engine.create_context();
    this.capacity = this.#field('capacity');
  }

  /** How many of the bytes last supplied it has not come to. */
  get unused(): number {
    return this.#field('inputSize') - this.#field('inputUsed');
  }

  get needsInput(): boolean {
    return this.unused === 0 && !this.#mayHaveMoreOutput;
  }

  /** No bytes means the end of the file. */
  supply(bytes: Uint8Array): void {
    new Uint8Array(this.#engine.memory.buffer).set(bytes, this.#field('input'));
    this.#engine.supply_input(this.#address, bytes.length);
  }

  decode(): { output: Uint8Array; status: XzStatus } {
    const status = STATUSES[this.#engine.get_next_output(this.#address)] ?? 'corrupt';
    const output = new Uint8Array(this.#engine.memory.buffer, this.#field('output'), this.#field('outputSize')).slice();
    this.#fields()[FIELDS.outputSize] = 0;
    this.#mayHaveMoreOutput = output.length === this.capacity;
    return { output, status };
  }

  destroy(): void {
    this.#engine.destroy_context(this.#address);
  }

  #field(name: keyof typeof FIELDS): number {
    return this.#fields()[FIELDS[name]]!;
  }

  /** Made anew each time, because the memory moves as it grows. */
  #fields(): Uint32Array {
    return new Uint32Array(this.#engine.memory.buffer, this.#address, Object.keys(FIELDS).length);
  }
}
