import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { describe, expect, test } from 'vitest';
import { packages } from '../../../tools/packages.js';
import { node, scratch } from '../../../tools/testing/scratch.js';

const LANGUAGES = ['de', 'es', 'fr', 'ja', 'zh'];

const sources = await Promise.all(
  packages
    .map(({ name, folder }) => ({ name, src: join(folder, 'src') }))
    .filter(({ src }) => existsSync(join(src, 'messages.ts')))
    .map(async ({ name, src }) => ({ name, src, messages: (await import(join(src, 'messages.ts'))).MESSAGES })),
);
const inUse = [...new Set(sources.flatMap(({ messages }) => Object.values(messages)))].sort();
const placeholdersOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

/** Texts that are looked up by value: the system's reasons, and what the core's JSON reader says that it expected. */
const MADE_ELSEWHERE = [
  ...Array.from(getSystemErrorMap().values(), ([, reason]) => reason),
  ...['a value', 'a key in double quotes', 'the end of the file', 'the end of the line', "',' or '}'", "',' or ']'"],
];

test.each(sources)('$name uses every one of its messages', ({ src, messages }) => {
  const files = readdirSync(src, { recursive: true }).filter((file) => /\.c?ts$/.test(file));
  const code = files.map((file) => readFileSync(join(src, file), 'utf8')).join('\n');
  const isUsed = (name) => new RegExp(`MESSAGES\\.${name}\\b`).test(code) || MADE_ELSEWHERE.includes(messages[name]);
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
