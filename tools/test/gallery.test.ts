// What users see after an ordinary mistake. Review a change to gallery/mistakes.txt as you would a change to the docs:
// each error should name the cause and the remedy. `npx vitest run tools/test/gallery --update` rewrites it.
import { rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createVault, FILES, MISTAKES, splitLine } from '../testing/gallery.js';
import { createProject, workspace } from '../testing/scratch.js';

let folder;
beforeAll(() => process.chdir((folder = createProject(FILES))));
afterAll(() => {
  process.chdir(workspace);
  rmSync(folder, { recursive: true, force: true });
});

/** All that a command line prints, and its exit code. */
async function transcript(line, options) {
  const { env, argv } = splitLine(line);
  let printed = '';
  const output = { write: (text) => (printed += text) };
  const io = { env: { COLUMNS: '100', ...env }, stdout: output, stderr: output, stdin: {}, exitCode: 0 };
  const exitCode = await createVault(options).run(argv, { io });
  return `$ ${line}\n${printed.replaceAll(folder, '.')}[exit code ${exitCode}]\n`;
}

const transcripts = async (lines, options) => {
  const all = [];
  for (const line of lines) all.push(await transcript(line, options));
  return all.join('\n');
};

const isAboutLogin = (line) => line.includes('login');

test('the gallery of mistakes', async () => {
  await expect(await transcripts(MISTAKES)).toMatchFileSnapshot('gallery/mistakes.txt');
});

test("a secret in one command changes no other command's errors", async () => {
  const others = MISTAKES.filter((line) => !isAboutLogin(line));
  expect(await transcripts(others, { secret: true })).toBe(await transcripts(others));
});

test("the secret's own command never prints it", async () => {
  for (const line of MISTAKES.filter(isAboutLogin)) {
    const printed = (await transcript(line, { secret: true })).replace(/.*\n/, '');
    expect(printed).toContain('error: ');
    expect(printed).not.toMatch(/s3cr3t|value/);
  }
});
