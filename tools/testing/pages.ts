// The programs and transcripts in Markdown pages, as folders that can be compiled and run.
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocks, transcript } from './markdown.js';
import { bash, type Ran, workspace, writeFiles } from './scratch.js';

export interface Page {
  page: string;
  markdown: string;
}

export function pagesIn(folder: string): Page[] {
  return readdirSync(join(workspace, folder), { withFileTypes: true }).flatMap((entry) => {
    if (/^(\.|node_modules$|dist$)/.test(entry.name)) return [];
    const page = join(folder, entry.name);
    if (entry.isDirectory()) return pagesIn(page);
    return page.endsWith('.md') ? [{ page, markdown: readFileSync(join(workspace, page), 'utf8') }] : [];
  });
}

export const COMPILER_OPTIONS = {
  strict: true,
  module: 'nodenext',
  moduleDetection: 'force',
  target: 'es2023',
  types: ['node'],
  skipLibCheck: true,
};

export function filesOf(markdown: string): Record<string, string> {
  const entries = codeBlocks(markdown).flatMap(({ language, title, text }, index) =>
    title || language === 'ts' ? [[title ?? `block-${index}.ts`, text] as const] : [],
  );
  return Object.fromEntries(entries);
}

export function stepsOf(markdown: string): ReturnType<typeof transcript> {
  return codeBlocks(markdown).flatMap(({ language, text }) => (language === 'console' ? transcript(text) : []));
}

/** Writes the files, and makes each program among them a command for `runIn`. */
export function layOut(folder: string, files: Record<string, string>): void {
  writeFiles(folder, { 'package.json': '{ "type": "module" }', ...files });
  for (const name of Object.keys(files)) {
    const command = /^([\w.-]+)\.[jt]s$/.exec(name)?.[1];
    if (!command) continue;
    writeFiles(folder, { [`.bin/${command}`]: `#!/bin/sh\nexec node "${folder}/${command}.js" "$@"\n` });
    chmodSync(join(folder, '.bin', command), 0o755);
  }
}

export function runIn(folder: string, script: string): Ran {
  const PATH = `${folder}/.bin:${workspace}/node_modules/.bin:${process.env['PATH']}`;
  const noLocale = { LC_ALL: undefined, LC_MESSAGES: undefined, LANGUAGE: undefined, LANG: 'C.UTF-8' };
  return bash(folder, script, { env: { ...noLocale, PATH, HOME: folder, TZ: 'UTC', COLUMNS: '80', NO_COLOR: '1' } });
}
