// `spargear-func build`: writes a program's signatures to a file, or checks that the file is up to date.
import { CliError, DefinitionError, quote, systemReason } from '@spargear/core';
import { relativePath, signaturesBeside } from '../paths.js';
import { type Built, checksumOfSource, isUpToDate, readBuilt } from '../signatures/built.js';

/** Writes or checks the signatures of one program, and returns the line to report. */
export async function build(program: string, options: { out?: string; check: boolean }): Promise<string> {
  const fs = process.getBuiltinModule('node:fs');
  const { dirname } = process.getBuiltinModule('node:path');
  const { out = signaturesBeside(program), check } = options;
  // Keeps `--out dist/cli.js` from replacing the program.
  if (!out.endsWith('.json')) throw new CliError(`the name of the output must end in .json: ${quote(out)}`);
  const built = await signaturesFor(realPathOf(program), realFolder(dirname(out)));

  if (check) {
    const stored = attempt('', () => readBuilt(out));
    if (stored && isUpToDate(stored, built)) return `${out} is up to date`;
    throw new CliError(`${quote(out)} is ${stored ? 'stale' : 'missing'}: run this command without --check`);
  }
  attempt(`cannot write ${quote(out)}`, () => {
    fs.mkdirSync(dirname(out), { recursive: true });
    fs.writeFileSync(out, `${JSON.stringify(built, undefined, 2)}\n`);
  });
  return `wrote ${out}`;
}

async function signaturesFor(file: string, folder: string): Promise<Built> {
  const { analyze } = await import('../checker/checker.js');
  const { signatures, projectFiles } = attempt('', () => analyze(file));
  const { source, functions, groups } = signatures;
  if (functions.length === 0 && !groups) {
    throw new CliError(`${quote(source)} exports no function, and passes none to main, singleMain or funcParser`);
  }
  const broken = functions.find(({ use, problem }) => problem && use !== 'export');
  if (broken) throw new CliError(`function ${broken.key ?? broken.name}: ${broken.problem}`);
  const checksums = projectFiles.toSorted().map((path) => [relativePath(folder, path), checksumOfSource(path)!]);
  return { ...signatures, source: relativePath(folder, source), checksums: Object.fromEntries(checksums) };
}

/** Returns the path that a program runs under, or throws a `CliError` if it cannot be read. */
export function realPathOf(program: string): string {
  const { readFileSync, realpathSync } = process.getBuiltinModule('node:fs');
  return attempt(`cannot read ${quote(program)}`, () => {
    readFileSync(program);
    return realpathSync(program);
  });
}

/**
 * Resolves the links in a folder's path, which need not exist yet. A program runs under its real path, so stored paths
 * must start from there.
 */
function realFolder(folder: string): string {
  const { existsSync, realpathSync } = process.getBuiltinModule('node:fs');
  const { basename, dirname, join } = process.getBuiltinModule('node:path');
  if (existsSync(folder)) return realpathSync(folder);
  return folder === dirname(folder) ? folder : join(realFolder(dirname(folder)), basename(folder));
}

/** Runs `action`, and turns a failure that the user can fix into a one-line error that starts with `what`. */
export function attempt<Result>(what: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    if (cause instanceof DefinitionError) throw new CliError(cause.message, { cause });
    throw what ? new CliError(`${what}: ${systemReason(cause)}`, { cause }) : cause;
  }
}
