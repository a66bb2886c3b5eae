// A scratch HOME with the fixture program on its PATH, and a working folder of files to complete.
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createProject, type Ran, workspace, writeFiles } from '../../../tools/testing/scratch.js';

export const fixture = (name: string): string => readFileSync(join(import.meta.dirname, 'fixtures', name), 'utf8');

// The binary itself, since npm's launcher would start Node for every shell.
const NUSHELL = join(workspace, `tools/runtimes/node_modules/@nushell/${process.platform}-${process.arch}/bin`);

// Where .ci/run installs it.
const POWERSHELL = join(workspace, 'tools/runtimes/pwsh');

export const PATH = [dirname(process.execPath), NUSHELL, POWERSHELL, process.env.PATH].join(':');

export class Sandbox {
  readonly root = createProject({
    'program.js': `#!${process.execPath}\n${fixture('program.js')}`,
    'work/notes.txt': '',
    'work/my file.txt': '',
    'work/src/main.ts': '',
    'work/src/util.ts': '',
    'work/two words/inner.txt': '',
    'work/.hidden': '',
    'work/words.args': '--color\ngrey\n',
    'home/diary.txt': '',
  });
  readonly home = join(this.root, 'home');
  readonly cwd = join(this.root, 'work');
  /** The whole environment: nothing of the real user's gets in. */
  readonly env = {
    HOME: this.home,
    PATH: `${join(this.root, 'bin')}:${PATH}`,
    // Nushell would look elsewhere on macOS.
    XDG_CONFIG_HOME: join(this.home, '.config'),
    LANG: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8',
    POWERSHELL_TELEMETRY_OPTOUT: '1',
    POWERSHELL_UPDATECHECK: 'Off',
    DOTNET_ROOT: process.env.DOTNET_ROOT,
  };

  constructor(...names: string[]) {
    chmodSync(join(this.root, 'program.js'), 0o755);
    mkdirSync(join(this.root, 'bin'));
    for (const name of ['demo', ...names]) symlinkSync('../program.js', join(this.root, 'bin', name));
  }

  run(command: string, args: string[], env: NodeJS.ProcessEnv = {}): Ran {
    const options = { cwd: this.cwd, env: { ...this.env, ...env }, encoding: 'utf8' } as const;
    const { status, stdout, stderr, error } = spawnSync(command, args, options);
    if (error) throw error;
    return { status, stdout, stderr };
  }

  write(files: Record<string, string | Uint8Array>): void {
    writeFiles(this.home, files);
  }

  effects(): string[] {
    return readdirSync(this.cwd).filter((name) => name.startsWith('effect'));
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** A sandbox that is removed when the current test ends. */
export function sandbox(...names: string[]): Sandbox {
  const box = new Sandbox(...names);
  onTestFinished(() => box.remove());
  return box;
}
