import type { Input, Unpacking } from './input.js';
import type { Tool } from './tool.js';
import type { XzEngine } from './xz-engine.js';

/** The work that is done in one way for a stream, and in another for a file that is read synchronously. */
export interface Engines {
  /** Decodes one brotli stream, or the deflated body of a gzip member, and leaves what follows in `input`. */
  inflate(format: 'gzip' | 'brotli', input: Input): Unpacking;
  /** `undefined` if it cannot start here. */
  loadXz(): Unpacking<XzEngine | undefined>;
  /** Gives all the rest of `input` to one of the system's programs. */
  run(tool: Tool, input: Input): Unpacking;
  warn(message: string): void;
}
