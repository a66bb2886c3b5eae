// Projects outside the workspace, each with a cache of its own. A run of the checker is slow, so tests share them.
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { afterAll, vi } from 'vitest';
import { createProject, exec, type Files, type Ran, workspace, writeFiles } from '../../../tools/testing/scratch.js';

export const TOOL = join(workspace, 'packages/func/bin.js');
export const TSC = join(workspace, 'node_modules/typescript/bin/tsc');

// Reports whether the process loaded typescript.
const SPY = `process.on('exit', () => {
  const loaded = Object.keys(require.cache).some((file) => file.endsWith('typescript.js'));
  require('node:fs').writeFileSync(__dirname + '/checked', String(loaded));
});`;

// Node's real declarations are more than half of what a run of the checker reads.
const NODE_TYPES = { 'node_modules/@types/node/index.d.ts': 'declare const process: { pid: number };' };

export class Project {
  readonly folder: string;
  readonly env: Record<string, string>;

  /** Removed after the tests of the enclosing file or `describe`. */
  constructor(files: Files, { nodeTypes = false } = {}) {
    this.folder = createProject({ 'spy.cjs': SPY, ...files });
    if (!nodeTypes) {
      rmSync(this.path('node_modules'));
      writeFiles(this.folder, NODE_TYPES);
      for (const name of ['@spargear', 'tsx', 'typescript'])
        symlinkSync(join(workspace, 'node_modules', name), this.path(`node_modules/${name}`));
    }
    this.env = { XDG_CACHE_HOME: this.path('cache') };
    afterAll(() => rmSync(this.folder, { recursive: true, force: true }));
  }

  /** With each `.ts` file stripped to a `.js` file beside it, which starts sooner than tsx does. */
  static stripped(files: Record<string, string>, options = {}): Project {
    const project = new Project({}, options);
    project.write(files);
    return project;
  }

  write(files: Record<string, string>): void {
    writeFiles(this.folder, files);
    for (const [name, text] of Object.entries(files).filter(([name]) => /(?<!\.d)\.ts$/.test(name))) {
      writeFiles(this.folder, { [name.replace(/ts$/, 'js')]: transformSync(text, { loader: 'ts' }).code });
    }
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  exec(runtime: string, args: string[], env = {}): Ran {
    return exec(runtime, args, { cwd: this.folder, env: { ...this.env, ...env } });
  }

  /** Runs Node on words that hold no spaces. */
  node(line: string, env = {}): Ran {
    return this.exec(process.execPath, line.trim().split(/\s+/), env);
  }

  /** What the program printed as JSON. */
  json(line: string, env = {}): unknown {
    const { status, stdout, stderr } = this.node(line, env);
    if (status !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  }

  /** A module's exports, from Node's own loader rather than vitest's. */
  load(file: string) {
    return createRequire(import.meta.url)(this.path(file));
  }

  /**
   * Runs a program in this process, which spares a start of Node for each line and a load of typescript for each
   * compile. The module exports `start`, which passes its options on to `main`. What that throws goes to `stderr`.
   */
  async call(file: string, line: string, options = {}, start = 'start'): Promise<Ran> {
    const ran = { status: 1, stdout: '', stderr: '' };
    const output = (name) => ({ write: (text) => void (ran[name] += text) });
    const io = { stdout: output('stdout'), stderr: output('stderr'), exitCode: 0 };
    vi.stubEnv('XDG_CACHE_HOME', this.env.XDG_CACHE_HOME);
    try {
      ran.status = await this.load(file)[start]({ prog: 'prog', argv: line.match(/\S+/g) ?? [], io, ...options });
    } catch (error) {
      ran.stderr += String(error);
    }
    return ran;
  }

  /** As `node`, and tells whether typescript was loaded. */
  watched(line: string, env = {}): Ran & { checked: boolean } {
    const ran = this.node(`--require ./spy.cjs ${line}`, env);
    return { ...ran, checked: readFileSync(this.path('checked'), 'utf8') === 'true' };
  }
}

export const ok = (stdout: string): Ran => ({ status: 0, stdout, stderr: '' });

/** The names under `commands:` in a help. */
export function commandsIn(help: string): string {
  return /commands:\n((?: .*\n)*)/
    .exec(help)[1]
    .match(/(?<=^ {2})[\w-]+/gm)
    .join(' ');
}

/** The path of a runtime from tools/runtimes. Without it a test is skipped, except in CI. */
export function runtime(name: 'node22' | 'node24' | 'bun' | 'deno', skip: (note: string) => never): string {
  const path = join(
    workspace,
    'tools/runtimes/node_modules',
    name.startsWith('node') ? `${name}/bin/node` : `.bin/${name}`,
  );
  const note = `${name} is not installed: run npm ci --prefix tools/runtimes`;
  if (existsSync(path)) return path;
  if (process.env.CI) throw new Error(note);
  console.warn(`skipped: ${note}`);
  return skip(note);
}
