// Gets from tabtab the lines that make bash, zsh or fish load a script. tabtab is looked up at run time and never
// imported: it reads files beside its own source, so it cannot be bundled, and a bundled program must work without it.
import type { Shell } from '../shells.js';

/** The lines that make a shell load the script `~/.config/tabtab/SHELL/NAME.SHELL`. */
export interface LoaderLines {
  /** The lines for the shell's start-up file. They load tabtab's loader, a file that all programs share. */
  readonly startup: string;
  /** The lines for that loader. They load this program's script. */
  readonly loader: string;
}

// tabtab runs in a child process, because it is async, prints as it goes, and takes the home folder from its environment.
// Its `install` would also write its stock script, which evaluates parts of the line, so only these two steps are called.
const RUN_TABTAB = `
const { installer, options } = JSON.parse(process.env.SPARGEAR_TABTAB);
const { writeToShellConfig, writeToTabtabScript } = require(installer);
writeToShellConfig(options).then(() => writeToTabtabScript(options));`;

/** False in a program that was bundled, and runs without its `node_modules`. */
export function hasTabtab(): boolean {
  return findInstaller() !== undefined;
}

/**
 * Runs tabtab on an empty temporary home folder, and returns the lines that it wrote there. In the real home folder it
 * would mistake a commented-out line for a working one, and on Windows it would add its lines again every time.
 */
export function loaderLinesFor(name: string, shell: Shell): LoaderLines {
  const installer = findInstaller();
  const fs = process.getBuiltinModule('node:fs');
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const home = fs.mkdtempSync(`${process.getBuiltinModule('node:os').tmpdir()}/spargear-`);
  try {
    // `location` only has to name some start-up file: tabtab then writes a comment that is not specific to one program.
    const request = JSON.stringify({ installer, options: { name, shell, location: '~/.bashrc' } });
    const env = { ...process.env, HOME: home, USERPROFILE: home, SPARGEAR_TABTAB: request };
    const { error, status, stderr } = spawnSync(process.execPath, ['-e', RUN_TABTAB], { env, encoding: 'utf8' });
    if (status !== 0) throw error ?? new Error(`tabtab failed: ${stderr.trim()}`);
    const read = (file: string): string => fs.readFileSync(`${home}/${file}`, 'utf8');
    return { startup: read('.bashrc'), loader: read(`.config/tabtab/${shell}/__tabtab.${shell}`) };
  } finally {
    fs.rmSync(home, { recursive: true, force: true });
  }
}

function findInstaller(): string | undefined {
  try {
    // A CommonJS bundle has no `import.meta.url`.
    const load = process.getBuiltinModule('node:module').createRequire(import.meta.url ?? process.argv[1]);
    return load.resolve('tabtab/lib/installer.js');
  } catch {
    return undefined;
  }
}
