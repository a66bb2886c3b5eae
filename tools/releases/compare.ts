import { exportsOf } from '../exports.js';
import { packages } from '../packages.js';
import { type Release, replay } from './release.js';

/** Each way in which the built working tree breaks a release. */
export async function breaksOf({ exports, folders }: Release): Promise<string[]> {
  const breaks: string[] = [];
  for (const [name, released] of Object.entries(exports)) {
    const current = packages.find(({ manifest }) => manifest.name === name);
    const kept = current ? await exportsOf(current) : [];
    for (const lost of released.filter((one) => !kept.includes(one))) breaks.push(`${name} no longer exports ${lost}`);
  }

  const now = replay(folders);
  breaks.push(...now.compileErrors);
  folders.forEach(({ name, runs }, place) => {
    runs.forEach(({ command, status, stdout }, step) => {
      const seen = now.folders[place]!.runs[step]!;
      const where = `${name}: \`${command}\``;
      if (seen.status !== status) breaks.push(`${where} ends with ${seen.status}, not ${status}`);
      if (stdout !== undefined && seen.stdout !== stdout) {
        breaks.push(`${where} prints ${JSON.stringify(seen.stdout)}, not ${JSON.stringify(stdout)}`);
      }
    });
  });
  return breaks;
}
