// Loads and drives the WebAssembly decoder inside xz-decompress, whose version is pinned because this uses its
// internals. The library's own stream cannot run synchronously, drops its output on an error, and reads only one file
// at a time.

/** The exports of the WebAssembly module. A `context` is the address in `memory` of one file's state. */
export interface XzEngine {
  readonly memory: { readonly buffer: ArrayBuffer };
  create_context(): number;
  /** Announces `size` bytes in the context's input buffer. A size of 0 means the end of the file. */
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

/**
 * Loads the decoder once. Gives `undefined` without WebAssembly, or without room for its memory, as under `ulimit -v`.
 */
export function loadXzEngine(): Promise<XzEngine | undefined> {
  return (loading ??= importLibrary()
    .then(async (library) => {
      await library._getModuleInstance();
      return library._moduleInstance.exports;
    })
    .catch(() => undefined));
}

/** The library calls `require` as it loads. An ES module bundle has none, so a global one is set for that moment. */
async function importLibrary(): Promise<Library> {
  const needsRequire = !('require' in globalThis);
  if (needsRequire)
    Reflect.set(globalThis, 'require', process.getBuiltinModule('node:module').createRequire(process.execPath));
  try {
    return (await import('xz-decompress')).default.XzReadableStream as unknown as Library;
  } finally {
    if (needsRequire) Reflect.deleteProperty(globalThis, 'require');
  }
}

/**
 * Loads the decoder synchronously, which the library cannot, by taking the WebAssembly code from the library's file.
 * Gives `undefined` in a bundled program, which has no such file.
 */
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

/** The result of one step. `memory` and `options` mean valid data that this decoder cannot handle. */
export type XzStatus = 'more' | 'end' | 'memory' | 'options' | 'truncated' | 'corrupt';

/** The status codes of XZ Embedded, the C library inside. Any other code means corrupt data. */
const STATUSES: Readonly<Record<number, XzStatus>> = {
  0: 'more',
  1: 'end',
  3: 'memory',
  4: 'memory',
  6: 'options',
  8: 'truncated',
};

/** The index of each 32-bit field in a context's memory. */
const FIELDS = { capacity: 0, input: 1, inputUsed: 2, inputSize: 3, output: 4, outputSize: 5 };

/** The decoder's state for one file. */
export class XzContext {
  /** The size of the input buffer, and of the output buffer. */
  readonly capacity: number;
  readonly #engine: XzEngine;
  readonly #address: number;
  #mayHaveMoreOutput = false;

  constructor(engine: XzEngine) {
    this.#engine = engine;
    this.#address = engine.create_context();
    this.capacity = this.#field('capacity');
  }

  /** How many of the supplied bytes the decoder has not read yet. */
  get unused(): number {
    return this.#field('inputSize') - this.#field('inputUsed');
  }

  get needsInput(): boolean {
    return this.unused === 0 && !this.#mayHaveMoreOutput;
  }

  /** Gives the decoder up to `capacity` bytes. An empty array means the end of the file. */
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

  /** Returns a new view each time, because growing the WebAssembly memory invalidates older views. */
  #fields(): Uint32Array {
    return new Uint32Array(this.#engine.memory.buffer, this.#address, Object.keys(FIELDS).length);
  }
}
