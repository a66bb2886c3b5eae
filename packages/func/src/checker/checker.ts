// The entry to the checker: the half of the package that reads types with the TypeScript compiler. It takes a second or
// more, so it is imported on demand, and only when no stored signatures are up to date.
import type { SourceFile } from 'typescript';
import type { Input } from '../signatures/fingerprints.js';
import { FORMAT, type Group, type Members, type Signatures } from '../signatures/format.js';
import { docsOf } from './docs.js';
import { isInstalled } from './files.js';
import { findCalls, findFunctions } from './find-functions.js';
import { type FoundMembers, isCallable } from './members.js';
import { openProject, packageOf, type Project } from './project.js';
import { describeFunction } from './signature.js';
import { readOptions, type StaticOptions } from './static-options.js';

/** What the checker learns about one module. */
export interface Analysis {
  readonly signatures: Signatures;
  /** Every file that the signatures depend on, for the cache to watch. */
  readonly inputs: readonly Input[];
  /** The files among them that are the user's own code. */
  readonly projectFiles: readonly string[];
}

/** Reads the signatures of the functions that the module at the path `running` exports or passes to this package. */
export function analyze(running: string): Analysis {
  const { resolve } = process.getBuiltinModule('node:path');
  const project = openProject(running);
  const { program, files } = project;
  const members = describeMembers(project, findFunctions(project));

  // The checker's own code counts as an input, because a newer version may read the same sources differently.
  const self = process.getBuiltinModule('node:url').fileURLToPath(import.meta.url);
  files.readFile(self);
  files.use(self);
  const all = program.getSourceFiles();
  const libraries = all.filter((file) => isInstalled(file.fileName) || program.isSourceFileFromExternalLibrary(file));
  const pathsOf = (list: readonly SourceFile[]): string[] => list.map(({ fileName }) => resolve(fileName));
  const projectFiles = pathsOf(all.filter((file) => !libraries.includes(file)));
  const ours = libraries.filter(
    (file) => !isInstalled(file.fileName) && packageOf(project, file).startsWith('@spargear/'),
  );
  const signatures = { format: FORMAT, source: resolve(project.source.fileName), ...members };
  return { signatures, inputs: files.inputs(running, pathsOf(libraries), pathsOf(ours)), projectFiles };
}

/** One call of `main`, `singleMain` or `funcParser`, for `spargear-func explain`. */
export interface Call extends StaticOptions {
  readonly isSingle: boolean;
  readonly members: Members;
}

/** Describes each call in a module by itself. A module without calls is described as if it were passed to `main`. */
export function analyzeCalls(running: string): Call[] {
  const project = openProject(running);
  const found = findCalls(project);
  const calls = found.length > 0 ? found : [{ isSingle: false, members: findFunctions(project), options: undefined }];
  return calls.map(({ isSingle, members, options }) => ({
    isSingle,
    members: describeMembers(project, { ...members, functions: members.functions.filter(isCallable) }),
    ...readOptions(project, options),
  }));
}

function describeMembers(project: Project, { functions, groups, omitted, named, hasExports }: FoundMembers): Members {
  const described = groups.map(({ use, key, className, problem, since, symbols, ...members }): Group => {
    const { text: description, deprecated } = docsOf(project.checker, symbols);
    return { use, key, className, description, deprecated, problem, since, ...describeMembers(project, members) };
  });
  return {
    functions: functions.map((found) => describeFunction(project, found)),
    groups: described.length > 0 ? described : undefined,
    omitted: omitted.length > 0 ? omitted : undefined,
    named: hasExports ? named : undefined,
  };
}
