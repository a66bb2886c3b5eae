// Detects changes to the files that signatures depend on. A file's content decides whether it has changed. Its stamp
// (inode, size and times) only saves reading it.

/** A file that the checker read, with the digest of its content. One without a digest was looked for and missing. */
export type Input = readonly [path: string, digest?: string, stamp?: string];

// An edit within one tick of the file system's clock would keep the stamp, and the coarsest clocks tick every 2 s.
const MIN_AGE_MS = 2500;

/**
 * Returns a file's stamp: `undefined` if there is no such file, and `''` if it is too new for a stamp to be trusted.
 */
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

/** Reads a file and its fingerprint. The stamp is taken first, so that an edit during the read is noticed next time. */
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

/** Returns the same input if the file is unchanged, a new one if only its stamp changed, and else `undefined`. */
export function revalidate(input: Input): Input | undefined {
  const [path, digest, stamp] = input;
  if (stamp !== '' && stampOf(path) === stamp) return input;
  const now = readInput(path).input;
  if (now[1] !== digest) return undefined;
  return now[2] === stamp ? input : now;
}

/** Returns the 32-bit FNV-1a hash of a text. It catches only accidents, but saves the time of loading `node:crypto`. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
