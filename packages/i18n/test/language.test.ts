import { ArgumentParser, DefinitionError } from '@spargear/core';
import { i18n } from '@spargear/i18n';
import { expect, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';

const CATALOGUES = {
  de: { hello: 'hallo', bye: 'tschüss' },
  de_CH: { hello: 'grüezi' },
  fr: { hello: 'bonjour' },
  'pt-BR': { hello: 'olá' },
  zh: { hello: '你好' },
};
const subject = new ArgumentParser().use(i18n(CATALOGUES));
const say = (text, env, parser = subject) => parser.translate(text, undefined, { io: { env } });

test.each([
  [{ LANG: 'de' }, 'hallo'],
  [{ LANG: 'de_AT.UTF-8' }, 'hallo'],
  [{ LANG: 'de_DE@euro' }, 'hallo'],
  [{ LANG: 'de_CH.UTF-8' }, 'grüezi'],
  [{ LANG: 'pt_BR.UTF-8' }, 'olá'],
  [{ LANG: 'pt_PT.UTF-8' }, 'hello'],
  [{ LANG: 'zh-Hans-CN' }, '你好'],
  [{ LANG: 'constructor' }, 'hello'],
  [{ LANG: 'de', LC_MESSAGES: 'fr' }, 'bonjour'],
  [{ LANG: 'de', LC_MESSAGES: 'fr', LC_ALL: 'zh_CN' }, '你好'],
  [{ LANG: 'de', LC_ALL: '' }, 'hallo'],
  [{ LANG: 'de', LC_ALL: 'it_IT' }, 'hello'],
  [{ LANG: 'de', LANGUAGE: 'it::fr' }, 'bonjour'],
  [{ LANG: 'de', LANGUAGE: 'it' }, 'hallo'],
  [{ LANG: 'de', LANGUAGE: 'en_GB:fr' }, 'hello'],
  [{ LANGUAGE: 'fr' }, 'bonjour'],
  [{ LANG: 'C', LANGUAGE: 'fr' }, 'hello'],
  [{ LANG: 'C.UTF-8', LANGUAGE: 'fr' }, 'hello'],
  [{ LANG: 'de', LC_ALL: 'POSIX', LANGUAGE: 'fr' }, 'hello'],
])('the environment %j gives %j', (env, expected) => {
  expect(say('hello', env)).toBe(expected);
});

test('a regional catalogue falls back to its language, and a language to English', () => {
  expect(say('bye', { LANG: 'de_CH' })).toBe('tschüss');
  expect(say('bye', { LANGUAGE: 'fr:de' })).toBe('bye');
});

test('the option locale overrides the environment', () => {
  const fixed = (locale) => new ArgumentParser().use(i18n(CATALOGUES, { locale }));
  expect(say('hello', { LC_ALL: 'C' }, fixed('fr-CA'))).toBe('bonjour');
  expect(say('hello', { LC_ALL: 'de' }, fixed('en'))).toBe('hello');
  expect(say('hello', { LC_ALL: 'de' }, fixed(undefined))).toBe('hallo');
});

test('calls that overlap each keep their own language', async () => {
  const said = [];
  const parser = new ArgumentParser().use(i18n(CATALOGUES)).setHandler(async (_, { translate }) => {
    await Promise.resolve();
    said.push(translate('hello'));
  });
  await Promise.all(['de', 'fr'].map((LANG) => parser.run([], { io: { env: { LANG }, exit() {} } })));
  expect(said).toEqual(['hallo', 'bonjour']);
});

test.skipIf(process.platform === 'win32')("only on Windows does the system's language count", () => {
  const folder = scratch({
    'main.js': `import { ArgumentParser } from '@spargear/core';
      import { i18n } from '@spargear/i18n';
      const parser = new ArgumentParser({ io: { env: {} } }).use(i18n({ fr: { hello: 'bonjour' } }));
      console.log(parser.translate('hello'));
      Object.defineProperty(process, 'platform', { value: 'win32' });
      console.log(parser.translate('hello'));`,
  });
  expect(node(folder, ['main.js'], { env: { LC_ALL: 'fr_FR.UTF-8' } }).stdout).toBe('hello\nbonjour\n');
});

test.each([
  [[], /catalogues by language/],
  [[{ hello: 'hallo' }], /catalogues by language/],
  [[{ de: undefined }], /catalogue 'de' must be an object/],
  [[{ de: { hello: 1 } }], /translation of 'hello' must be a string or a function/],
  [[{}, 'de'], /only option is locale/],
  [[{}, { language: 'de' }], /only option is locale/],
])('i18n(...%j) is a definition error', (args, message) => {
  expect(() => i18n(...args)).toThrow(DefinitionError);
  expect(() => i18n(...args)).toThrow(message);
});
