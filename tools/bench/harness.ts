// Measuring and reporting, shared by every suite.
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { manifestAt, packages, workspace } from '../packages.js';

/** One line of the report: a figure, perhaps held against a target. */
export interface Row {
  measure: string;
  result: string;
  target?: string;
  met?: boolean;
}

export function ratio(measure: string, value: number, limit: number): Row {
  return { measure, result: `${value.toFixed(2)} ×`, target: `at most ${limit} ×`, met: value <= limit };
}

export type Suite = (folder: string) => Row[] | Promise<Row[]>;

export function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1]!;
}

/** Takes one sample from each contestant in turn, so that a busy moment hurts them all alike. Returns the medians. */
export function interleave<Name extends string>(
  rounds: number,
  contestants: Record<Name, () => number>,
): Record<Name, number> {
  const entries = Object.entries<() => number>(contestants).map(([name, sample]) => ({
    name,
    sample,
    samples: [] as number[],
  }));
  // The first round only warms the file cache.
  for (let round = 0; round <= rounds; round++) {
    for (const { sample, samples } of entries) {
      const value = sample();
      if (round > 0) samples.push(value);
    }
  }
  const medians = entries.map(({ name, samples }) => [name, median(samples)]);
  return Object.fromEntries(medians) as Record<Name, number>;
}

/** Runs Node to its end, and fails unless it succeeds. `ms` is the time of the whole process. */
export function runNode(args: string[], options: SpawnSyncOptions): { stdout: string; stderr: string; ms: number } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { ...options, encoding: 'utf8' });
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`node ${args.slice(0, 3).join(' ')} failed:\n${stderr}`);
  return { stdout, stderr, ms };
}

/** The other parsers, and what our packages leave to the program to install. */
const PEERS = ['argparse', 'cac', 'commander', 'gunshi', 'ms', '@stricli/core', 'typescript', 'yargs'];

/** Copies packages, with all they depend on. Through the workspace's links, Node would take longer to find ours alone. */
function install(names: readonly string[], folder: string, dependent = '.'): void {
  for (const name of names) {
    const path = placeOf(name, dependent);
    const [source, target] = [join(workspace, path), join(folder, path)];
    if (existsSync(target)) continue;
    const filter = (file: string): boolean => file !== join(source, 'node_modules');
    cpSync(source, target, { recursive: true, dereference: true, filter });
    install(Object.keys(manifestAt(source).dependencies ?? {}), folder, path);
  }
}

/** Where Node would find a package, relative to the workspace. */
function placeOf(name: string, dependent: string): string {
  const path = join(dependent, 'node_modules', name);
  return dependent === '.' || existsSync(join(workspace, path)) ? path : placeOf(name, dirname(dependent));
}

/** Gives `use` a temporary folder in which the built packages and their peers are installed. */
export async function inProject<Result>(use: (folder: string) => Result | Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'spargear-bench-'));
  try {
    install([...packages.map(({ manifest }) => manifest.name), ...PEERS], folder);
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
