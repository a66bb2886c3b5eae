// Finds two atomic outputs that are about to make one file, while there is still time to replace nothing.
import { from, type WriteMode } from './paths.js';
import { fs } from './system.js';

interface Claim {
  /** The last parts of the target's path, and of its finished copy's. */
  readonly name: string;
  readonly copyName: string;
  readonly mustBeNew: boolean;
}

const claims = new Set<Claim>();

/** Notes that `copy`, beside `target`, is to take its place. Returns the function that forgets it. */
export function claim(target: string, copy: string, mode: WriteMode): () => void {
  const { basename, dirname } = process.getBuiltinModule('node:path');
  const own = { name: basename(target), copyName: basename(copy), mustBeNew: mode === 'x' };
  for (const other of claims) {
    if ((own.mustBeNew || other.mustBeNew) && isSameFile(dirname(target), own.name, other)) {
      throw new Error('another output names the same file');
    }
  }
  claims.add(own);
  return () => void claims.delete(own);
}

/** The other's copy has a unique name. Finding it shows that the folder is the same, and whether it ignores case. */
function isSameFile(folder: string, name: string, other: Claim): boolean {
  if (name.normalize().toLowerCase() !== other.name.normalize().toLowerCase()) return false;
  return fs().existsSync(from(folder, name === other.name ? other.copyName : other.copyName.toUpperCase()));
}
