// All use of tabtab. It is found at run time and never imported: it reads files beside its own, so no bundler can
// take it along, and a bundled program has to manage without.
import type { Io } from '@spargear/core';
import type { Shell } from './shells.js';

export interface Wiring {
  /** The script is `~/.config/tabtab/SHELL/NAME.SHELL`. */
  readonly name: string;
  readonly shell: Shell;
  /** The shell's start-up file. */
  readonly location: string;
}

export interface Tabtab {
  /** The user's shell, if it is one that tabtab knows. */
  detectShell(env: Io['env']): string | undefined;
  /** Appends the lines that load the script, where they are missing. Throws if it cannot. */
  wire(wiring: Wiring, home: string): void;
}

// A process of its own, because tabtab is async, prints as it goes, and takes the home folder from its environment.
// Its `install` would also write a stock script, which runs parts of the line, so only the wiring steps are called.
const WIRE = `
const { installer, wiring } = JSON.parse(process.env.SPARGEAR_WIRING);
const { writeToShellConfig, writeToTabtabScript } = require(installer);
console.error = () => {};
writeToShellConfig(wiring).then(() => writeToTabtabScript(wiring)).catch((error) => {
  process.stderr.write(JSON.stringify({ message: error.message, code: error.code, path: error.path }));
  process.exitCode = 3;
});`;

export function findTabtab(): Tabtab | undefined {
  let load: NodeJS.Require;
  let installer: string;
  try {
    // A CommonJS bundle has no `import.meta.url`.
    load = process.getBuiltinModule('node:module').createRequire(import.meta.url ?? process.argv[1]);
    installer = load.resolve('tabtab/lib/installer.js');
  } catch {
    return undefined;
  }
  return {
    detectShell(env) {
      const { getShellFromEnv } = load('tabtab') as typeof import('tabtab');
      try {
        return getShellFromEnv(env);
      } catch {
        return undefined;
      }
    },
    wire(wiring, home) {
      const env = {
        ...process.env,
        HOME: home,
        USERPROFILE: home,
        SPARGEAR_WIRING: JSON.stringify({ installer, wiring }),
      };
      const { spawnSync } = process.getBuiltinModule('node:child_process');
      const { error, status, stderr } = spawnSync(process.execPath, ['-e', WIRE], { env, encoding: 'utf8' });
      if (error) throw error;
      if (status === 0) return;
      const reported = status === 3 && /\{"message".*\}/.exec(stderr)?.[0];
      throw Object.assign(new Error(`tabtab failed: ${stderr.trim()}`), reported && (JSON.parse(reported) as object));
    },
  };
}
