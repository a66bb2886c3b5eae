import type { XzEngine } from './xz-engine.js';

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
