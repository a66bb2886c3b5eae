// The files that signatures depend on. Their content decides; their timestamps only save reading them.

/** A file that was read, or, with no digest, one that was looked for and missing. */
export type Input = readonly [path: string, digest?: string, stamp?: string];

// An edit in the same tick of the file system's clock would keep the stamp. The coarsest clocks tick every 2 s.
const MIN_AGE_MS = 2500;

/** `undefined` for no file, and `''` for a file too fresh to be trusted by its stamp. */
function stampOf(path: string): string | undefined {
  try {
    const stats = process.getBuiltinModule('node:fs').statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile()) return undefined;
    const { ino, size, mtimeMs, ctimeMs } = stats;
    return Date.now() - ctimeMs < MIN_AGE_MS ? '' : `${ino}:${size}:${mtimeMs}:${ctimeMs}`;
  } catch {
    return undefined;
  }
}

/** The stamp is taken first, so that an edit during the read leaves it out of date rather than the digest. */
export function readInput(path: string): { input: Input; bytes?: Uint8Array } {
  const stamp = stampOf(path);
  try {
    const bytes = process.getBuiltinModule('node:fs').readFileSync(path);
    const digest = process.getBuiltinModule('node:crypto').createHash('sha256').update(bytes).digest('base64url');
    return { input: [path, digest, stamp], bytes };
  } catch {
    return { input: [path] };
  }
}

/** The same input if nothing has changed, a new one if only its stamp has, and `undefined` if its content has. */
export function revalidate(input: Input): Input | undefined {
  const [path, digest, stamp] = input;
  if (stamp !== '' && stampOf(path) === stamp) return input;
  const now = readInput(path).input;
  if (now[1] !== digest) return undefined;
  return now[2] === stamp ? input : now;
}

/** 32-bit FNV-1a. It catches accidents only, and spares a warm start the milliseconds of loading `node:crypto`. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
