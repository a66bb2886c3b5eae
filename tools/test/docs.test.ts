// Every `ts` block in the docs is compiled, and every `console` block is run. docs/contributing.md has the rules.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { codeBlocks, transcript } from '../testing/markdown.js';
import { bash, createProject, node, workspace, writeFiles } from '../testing/scratch.js';

function pagesIn(folder) {
  return readdirSync(join(workspace, folder), { withFileTypes: true }).flatMap((entry) => {
    if (/^(\.|node_modules$|dist$)/.test(entry.name)) return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? pagesIn(path) : path.endsWith('.md') ? [path] : [];
  });
}

const pages = pagesIn('.')
  .filter((page) => page.includes(process.env.DOCS ?? ''))
  .map((page) => ({ page, markdown: readFileSync(join(workspace, page), 'utf8') }));

const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', types: ['node'], skipLibCheck: true };
let project;
let compiled;

beforeAll(() => {
  project = createProject({
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, moduleDetection: 'force' } }),
  });
  for (const { page, markdown } of pages) {
    const folder = join(project, page);
    writeFiles(folder, { 'package.json': '{ "type": "module" }' });
    codeBlocks(markdown).forEach(({ language, title, text }, index) => {
      if (title || language === 'ts') writeFiles(folder, { [title ?? `block-${index}.ts`]: text });
      const command = /^([\w.-]+)\.[jt]s$/.exec(title ?? '')?.[1];
      if (!command) return;
      writeFiles(folder, { [`.bin/${command}`]: `#!/bin/sh\nexec node "${folder}/${command}.js" "$@"\n` });
      chmodSync(join(folder, '.bin', command), 0o755);
    });
  }
  compiled = node(project, ['node_modules/typescript/bin/tsc']);
});

afterAll(() => rmSync(project, { recursive: true, force: true }));

test('the code in the docs compiles', () => {
  expect(compiled).toEqual({ status: 0, stdout: '', stderr: '' });
});

describe.each(pages)('$page', ({ page, markdown }) => {
  const steps = codeBlocks(markdown).flatMap(({ language, text }) => (language === 'console' ? transcript(text) : []));

  test.each(steps)('$ $command', ({ command, output }) => {
    const folder = join(project, page);
    const PATH = `${folder}/.bin:${project}/node_modules/.bin:${process.env.PATH}`;
    const { stdout } = bash(folder, `exec 2>&1; ${command}`, { env: { PATH, HOME: folder, TZ: 'UTC' } });
    expect(stdout.trimEnd()).toBe(output);
  });

  test('its links lead somewhere', () => {
    const links = [...markdown.matchAll(/\]\((?!https?:|#)([^)#\s]+)[^)]*\)/g)].map(([, target]) => target);
    expect(links.filter((target) => !existsSync(join(workspace, dirname(page), target)))).toEqual([]);
  });
});
