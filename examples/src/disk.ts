#!/usr/bin/env node
// The command line is made from the two exported functions: their types, defaults and doc comments.
import { readdirSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { CliError, quote, systemReason } from '@spargear/core';
import { type Int, main } from '@spargear/func';
import { specs } from '@spargear/specs';

interface Filter {
  /** only files changed on or after this day */
  since?: Date;
  /** only paths that match */
  match?: RegExp;
  /** also files and folders whose names start with a dot */
  all?: boolean;
}

interface File {
  path: string;
  size: number;
}

function filesIn(folder: string, filter: Filter): File[] {
  const { since, match, all } = filter;
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.name.startsWith('.') && !all) return [];
      if (entry.isDirectory()) return filesIn(path, filter);
      if (!entry.isFile() || (match && path.search(match) < 0)) return [];
      const { size, mtime } = statSync(path);
      return since && mtime < since ? [] : [{ path, size }];
    });
  } catch (cause) {
    if (cause instanceof CliError) throw cause;
    throw new CliError(`cannot read ${quote(folder)}: ${systemReason(cause)}`, { cause });
  }
}

/**
 * List the largest files.
 * @param folder where to look
 * @param top how many to list
 */
export function* largest(folder = '.', top: Int | 'all' = 10, filter: Filter = {}): Generator<string> {
  const files = filesIn(folder, filter).sort((a, b) => b.size - a.size);
  for (const { size, path } of top === 'all' ? files : files.slice(0, Math.max(top, 0))) yield `${size}\t${path}`;
}

/**
 * Add up the files of each extension, as JSON.
 * @param folder where to look
 * @param unit what to add up
 */
export function byExtension(folder = '.', unit: 'bytes' | 'files' = 'bytes', filter: Filter = {}): Map<string, number> {
  const totals = new Map<string, number>();
  for (const { path, size } of filesIn(folder, filter)) {
    totals.set(extname(path), (totals.get(extname(path)) ?? 0) + (unit === 'bytes' ? size : 1));
  }
  return totals;
}

const params = { folder: { positional: true, completer: 'directories' } } as const;

await main(
  import.meta.url,
  { largest, byExtension },
  {
    prog: 'disk',
    description: 'See what takes up the space in a folder.',
    plugins: [specs()],
    commands: { largest: { params }, byExtension: { params } },
  },
);
