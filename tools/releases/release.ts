// A release as it is kept: its exports, programs written against it, and what those did.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { COMPILER_OPTIONS, layOut, runIn } from '../testing/pages.js';
import { createProject, node } from '../testing/scratch.js';

export const RECORDED = join(import.meta.dirname, 'recorded');

export interface Run {
  command: string;
  status?: number | null;
  /** Absent for help and errors, whose wording may improve. */
  stdout?: string;
}

/** Programs, and the shell commands that are run among them, in order. */
export interface Folder {
  name: string;
  files: Record<string, string>;
  runs: Run[];
}

export interface Release {
  commit: string;
  /** By package: `name` for a value, and `type Name`. */
  exports: Record<string, string[]>;
  folders: Folder[];
}

/** A line that was marked as a mistake may become legal. */
const UNUSED_EXPECT_ERROR = 'TS2578';

/** Compiles and runs the folders against the built working tree. */
export function replay(folders: readonly Folder[]): { compileErrors: string[]; folders: Folder[] } {
  const compilerOptions = { ...COMPILER_OPTIONS, noUncheckedIndexedAccess: true };
  const project = createProject({ 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  try {
    for (const { name, files } of folders) layOut(join(project, name), files);
    const { stdout, stderr } = node(project, ['node_modules/typescript/bin/tsc']);
    const run = (name: string, { command }: Run): Run => {
      const { status, stdout } = runIn(join(project, name), command);
      return { command, status, stdout: stdout.replaceAll(project, '') };
    };
    return {
      compileErrors: (stdout + stderr).split(/\n(?! )/).filter((line) => line && !line.includes(UNUSED_EXPECT_ERROR)),
      folders: folders.map((folder) => ({ ...folder, runs: folder.runs.map((each) => run(folder.name, each)) })),
    };
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}
