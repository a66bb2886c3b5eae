import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { describe, expect, test } from 'vitest';
import { packages } from '../../../tools/packages.js';
import { node, scratch } from '../../../tools/testing/scratch.js';

const LANGUAGES = ['de', 'es', 'fr', 'ja', 'zh'];

const sourceFiles = (folder) =>
  readdirSync(join(folder, 'src'), { recursive: true })
    .filter((file) => /\.c?ts$/.test(file))
    .map((file) => join(folder, 'src', file));
const isMessages = (file) => basename(file) === 'messages.ts';

const sources = await Promise.all(
  packages.flatMap(({ name, folder }) =>
    sourceFiles(folder)
      .filter(isMessages)
      .map(async (file) => ({ name, folder, messages: (await import(file)).MESSAGES })),
  ),
);
const inUse = [...new Set(sources.flatMap(({ messages }) => Object.values(messages)))].sort();
const placeholdersOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

/** Texts that are looked up by value: the system's reasons, and what the core's JSON reader says that it expected. */
const MADE_ELSEWHERE = [
  ...Array.from(getSystemErrorMap().values(), ([, reason]) => reason),
  ...['a value', 'a key in double quotes', 'the end of the file', 'the end of the line', "',' or '}'", "',' or ']'"],
];

test.each(sources)('$name uses every one of its messages', ({ folder, messages }) => {
  const code = sourceFiles(folder)
    .map((file) => readFileSync(file, 'utf8'))
    .filter((text) => text.includes("/messages.js'"))
    .join('\n');
  // The core also refers to a message by its name in quotes, as in `message('withHint', values)`.
  const isUsed = (name) =>
    new RegExp(`MESSAGES\\.${name}\\b|'${name}'`).test(code) || MADE_ELSEWHERE.includes(messages[name]);
  expect(Object.keys(messages).filter((name) => !isUsed(name))).toEqual([]);
});

describe.each(LANGUAGES)('the catalogue %s', async (language) => {
  const catalogue = (await import(`@spargear/i18n/${language}`))[language];

  test('has exactly the texts in use', () => {
    expect(Object.keys(catalogue).sort()).toEqual(inUse);
  });

  test('keeps the placeholders of each text', () => {
    for (const [text, translation] of Object.entries(catalogue))
      expect(placeholdersOf(translation), text).toEqual(placeholdersOf(text));
  });
});

test('a program loads only the catalogue that it requires', () => {
  const folder = scratch({
    'main.cjs': `require('@spargear/i18n');
      console.log(require('@spargear/i18n/ja').ja.options);
      console.log(Object.keys(require.cache).flatMap((file) => /i18n.dist.(\\w\\w)\\.cjs$/.exec(file)?.[1] ?? []).join());`,
  });
  expect(node(folder, ['--no-experimental-require-module', 'main.cjs']).stdout).toBe('オプション\nja\n');
});
