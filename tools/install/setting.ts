// What the checks start from.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { packages, workspace } from '../packages.js';
import { DATA, PROGRAMS, sourcesOf } from './programs.js';
import { createProject, install, run } from './project.js';

export interface Setting {
  /** An empty folder of the check's own. */
  folder: string;
  tarball(name: string): string;
}

export function projectWithData(folder: string, files: Record<string, string>): string {
  createProject(folder, { ...DATA, ...files });
  for (const compressor of ['bzip2', 'xz']) run(folder, compressor, '--keep', 'in.txt');
  return folder;
}

/** Every package installed, with its program, and the examples. */
export function projectWithEverything({ folder, tarball }: Setting, ...more: string[]): string {
  const sources = Object.keys(PROGRAMS).map((name) => sourcesOf(name, '@spargear/core', `@spargear/${name}`));
  const project = projectWithData(folder, Object.assign({}, ...sources) as Record<string, string>);
  install(project, ...more, ...packages.map(({ name }) => tarball(name)));
  for (const part of ['src', 'dist', 'samples']) {
    cpSync(join(workspace, 'examples', part), join(project, part), { recursive: true });
  }
  return project;
}
