// What users see after an ordinary mistake. Review a change to gallery/mistakes.txt as you would a change to the docs:
// each error should name the cause and the remedy. `npx vitest run tools/test/gallery --update` rewrites it.
import { rmSync } from 'node:fs';
import { i18n, missingTranslations } from '@spargear/i18n';
import { de } from '@spargear/i18n/de';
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

/** Words that users type, in the same way in every language, and that the program's definition does not hold. */
const UNTRANSLATED = [
  'COMMAND',
  'snapshot manual',
  'trace debug info warn error fatal silent',
  'YYYY-MM-DD',
  'https',
  // The JavaScript engine's own reason for a bad regular expression.
  'unterminated group',
];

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

test("under a pseudo-language, the errors and the help have no English but the program's own names", async () => {
  // Only our catalogue's texts and those that missingTranslations lists are translated, so a text that both lack stays English.
  const texts = [...Object.keys(de), ...(await missingTranslations(createVault(), de))];
  const blot = (text) => text.replace(/\{\w+\}|[A-Za-z]/g, (part) => (part.length > 1 ? part : '\u2022'));
  const plugin = i18n({ xx: Object.fromEntries(texts.map((text) => [text, blot(text)])) }, { locale: 'xx' });

  const commands = (command) => [command, ...command.commands.flatMap(commands)];
  const described = commands(await createVault().describe());
  const names = described.flatMap(({ usage, aliases, arguments: own }) => [
    usage,
    ...aliases,
    ...own.flatMap(({ term, name, dest, default: fallback }) => [term, name, dest, fallback]),
  ]);
  const wordsOf = (text) => text.toLowerCase().match(/[a-z]+/g) ?? [];
  const allowed = new Set(wordsOf([...names, ...Object.values(FILES), ...UNTRANSLATED].join(' ')));

  for (const line of [...MISTAKES, ...described.map(({ path }) => `vault ${path.join(' ')} --help`)]) {
    const printed = (await transcript(line, { plugin })).replace(/\[exit code \d+\]/, '');
    const typed = wordsOf(line);
    expect
      .soft(
        wordsOf(printed).filter((word) => !allowed.has(word) && !typed.includes(word)),
        printed,
      )
      .toEqual([]);
  }
});
