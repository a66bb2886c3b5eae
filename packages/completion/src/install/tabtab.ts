// All use of tabtab. It is found at run time and never imported: it reads files beside its own, so no bundler can
// take it along, and a bundled program has to manage without.
import type { Shell } from '../shells.js';

/** The lines that lead a shell to the script `~/.config/tabtab/SHELL/NAME.SHELL`. */
export interface LoaderLines {
  /** For the shell's start-up file. They load the loader, which all programs that use tabtab share. */
  readonly startup: string;
  /** For the loader. They load the script. */
  readonly loader: string;
}

// A process of its own, because tabtab is async, prints as it goes, and takes the home folder from its environment.
// Its `install` would also write a stock script, which runs parts of the line, so only the wiring steps are called.
const RUN_TABTAB = `
const { installer, options } = JSON.parse(process.env.SPARGEAR_TABTAB);
const { writeToShellConfig, writeToTabtabScript } = require(installer);
writeToShellConfig(options).then(() => writeToTabtabScript(options));`;

export function hasTabtab(): boolean {
  return findInstaller() !== undefined;
}

/**
 * Has tabtab wire up an empty home folder, and returns what it wrote.
 * In the real one it would take a commented-out line for a live one, and on Windows add its lines again every time.
 */
export function loaderLinesFor(name: string, shell: Shell): LoaderLines {
  const installer = findInstaller();
  const fs = process.getBuiltinModule('node:fs');
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const home = fs.mkdtempSync(`${process.getBuiltinModule('node:os').tmpdir()}/spargear-`);
  try {
    // Given the name of any start-up file, tabtab words its comment for all programs.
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
