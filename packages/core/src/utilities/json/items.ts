import type { JsonRules } from './rules.js';

const BATCH = 2 ** 16;
/** What V8 takes for each item of an array, and for a number that stands beside other values. */
const BYTES = { item: 8, boxed: 16 };

/** An array in the making. A long one is kept in batches, since growing it would take several times its size at once. */
export class Items {
  length = 0;
  #numbers = 0;
  #full: unknown[][] | undefined;
  #batch: unknown[] = [];

  push(value: unknown): void {
    this.length++;
    if (typeof value === 'number') this.#numbers++;
    if (this.#batch.push(value) < BATCH) return;
    (this.#full ??= []).push(this.#batch.slice());
    this.#batch = [];
  }

  /** The copy has none of the room that a growing array keeps in reserve. */
  toArray({ checkMemory }: JsonRules): unknown[] {
    if (!this.#full) return this.#batch.slice();
    const boxed = this.#numbers < this.length ? this.#numbers : 0;
    checkMemory?.(this.length * BYTES.item + boxed * BYTES.boxed);
    return ([] as unknown[]).concat(...this.#full, this.#batch);
  }
}
