// Every `ts` block in the docs is compiled, and every `console` block is run. docs/contributing.md has the rules.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { COMPILER_OPTIONS, filesOf, layOut, pagesIn, runIn, stepsOf } from '../testing/pages.js';
import { createProject, node, workspace } from '../testing/scratch.js';

const pages = pagesIn('.').filter(({ page }) => new RegExp(process.env.DOCS ?? '').test(page));

let project;
let compiled;

beforeAll(() => {
  project = createProject({ 'tsconfig.json': JSON.stringify({ compilerOptions: COMPILER_OPTIONS }) });
  for (const { page, markdown } of pages) layOut(join(project, page), filesOf(markdown));
  compiled = node(project, ['node_modules/typescript/bin/tsc']);
});

afterAll(() => rmSync(project, { recursive: true, force: true }));

test('the code in the docs compiles', () => {
  expect(compiled).toEqual({ status: 0, stdout: '', stderr: '' });
});

describe.each(pages)('$page', ({ page, markdown }) => {
  test.each(stepsOf(markdown))('$ $command', ({ command, output }) => {
    expect(runIn(join(project, page), `exec 2>&1; ${command}`).stdout.trimEnd()).toBe(output);
  });

  test('its links lead to files and headings that exist', () => {
    const links = [...markdown.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)/g)];
    const broken = links.filter(([, file, anchor]) => {
      const path = join(workspace, file ? join(dirname(page), file) : page);
      return !existsSync(path) || (anchor && !anchorsOf(readFileSync(path, 'utf8')).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(markdown) {
  const headings = [...markdown.matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', '-'));
}
