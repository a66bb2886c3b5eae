import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { dataFile, FileInput, type FileInputOptions } from '@spargear/fileinput';
import { onTestFinished } from 'vitest';
import { type Files, scratch, skipFor } from '../../../tools/testing/scratch.js';

type Content = string | Uint8Array;

export function through(command: string, input: Content, ...flags: string[]): Buffer {
  const { stdout, error } = spawnSync(command, ['-c', ...flags], { input, maxBuffer: 2 ** 28 });
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') skipFor(command);
  if (error) throw error;
  return stdout;
}

export const COMPRESSORS = {
  gzip: (input: Content) => gzipSync(input),
  bzip2: (input: Content) => through('bzip2', input, '-1'),
  xz: (input: Content) => through('xz', input, '-0'),
  brotli: (input: Content) => brotliCompressSync(input, { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } }),
};

/** A `FileInput` over these files, in a folder of their own. */
export function inputOf(files: Files, options?: FileInputOptions): FileInput {
  const folder = scratch(files);
  return new FileInput(
    Object.keys(files).map((name) => join(folder, name)),
    options,
  );
}

/** What `dataFile` makes of this file. */
export function dataOf(content: Content, name = 'file'): unknown {
  return dataFile().fromString(join(scratch({ [name]: content }), name));
}

export async function all<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const found: Item[] = [];
  for await (const item of items) found.push(item);
  return found;
}

export async function untilError(input: FileInput): Promise<{ lines: string[]; error?: Error }> {
  const lines: string[] = [];
  try {
    for await (const line of input) lines.push(line);
    return { lines };
  } catch (error) {
    return { lines, error: error as Error };
  }
}

/** A folder with `prog.js`, which runs `body` on `infiles`. */
export function program(body: string, files: Files = {}): string {
  const source = `
    import { ArgumentParser } from '@spargear/core';
    import { fileInput } from '@spargear/fileinput';
    await new ArgumentParser()
      .addPositionalList({ type: fileInput({ decompress: true }) })
      .setHandler(async ({ infiles }) => { ${body} })
      .run();`;
  return scratch({ 'prog.js': source, ...files });
}

export const PRINT = 'for await (const line of infiles) console.log(line);';

/** Starts `prog.js` with a stdin that stays open. */
export function start(cwd: string, args: string[] = []) {
  const child = spawn(process.execPath, ['prog.js', ...args], { cwd, env: { ...process.env, FORCE_COLOR: undefined } });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
  const ended = new Promise((resolve) => child.once('exit', resolve));
  return { stdin: child.stdin, next: async () => (await output.next()).value as string, ended };
}
