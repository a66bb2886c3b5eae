import type { Compression } from '../formats.js';
import type { NamedFile } from '../paths.js';
import type { Read } from '../source.js';
import type { Engines } from './engines.js';
import { Input } from './input.js';
import { ToolProcess } from './tool-process.js';
import { unpack } from './unpack.js';
import { warn } from './warning.js';
import { loadXzEngine, type XzEngine } from './xz-engine.js';
import { inflateStream } from './zlib-stream.js';

/** Decompresses a file that starts with `head`, no faster than the result is taken. */
export async function* unpackStream(
  format: Compression,
  { path, io }: NamedFile,
  head: Uint8Array,
  read: Read,
): AsyncGenerator<Uint8Array> {
  let child: ToolProcess | undefined;
  const engines: Engines = {
    inflate: inflateStream,
    *loadXz() {
      let engine: XzEngine | undefined;
      yield loadXzEngine().then((loaded) => (engine = loaded));
      return engine;
    },
    run: (tool, input) => (child = new ToolProcess(tool, input)).output(),
    warn: (message) => warn(io, path, message),
  };
  try {
    for (const step of unpack(format, new Input(head, read), engines)) {
      if (step instanceof Promise) await step;
      else if (step.length > 0) yield step;
    }
  } finally {
    await child?.gone;
  }
}
