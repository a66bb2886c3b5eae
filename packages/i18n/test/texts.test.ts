import { ArgumentParser } from '@spargear/core';
import { i18n } from '@spargear/i18n';
import { de } from '@spargear/i18n/de';
import { expect, test } from 'vitest';

const speaking = (catalogue, options) =>
  new ArgumentParser({ prog: 'prog', ...options }).use(i18n({ de: catalogue }, { locale: 'de' }));

test('help and errors use our texts and the program’s, and the error’s fields stay the same', () => {
  const define = (parser) => parser.addOptional('-n', { type: 'int', default: 1, help: 'how many' });
  const [german, english] = [speaking({ ...de, 'how many': 'wie viele' }), new ArgumentParser()].map(define);
  expect(german.formatHelp()).toBe(`Aufruf: prog [-h] [-n N]

Optionen:
  -h, --help  diese Hilfe anzeigen und beenden
  -n N        wie viele (Standard: 1)
`);
  const { stderr, error } = german.tryParseArgs(['-n', 'options']);
  expect(stderr).toMatch(/^prog: Fehler: .*'options'.*ganze Zahl/m);
  const { code, argument, text, reason } = english.tryParseArgs(['-n', 'options']).error;
  expect(error).toMatchObject({ code, argument, text, reason });
});

test('a function chooses the plural', () => {
  const parser = speaking({ '{count} files': ({ count }) => (count === 1 ? 'eine Datei' : '{count} Dateien') });
  expect([1, 2].map((count) => parser.translate('{count} files', { count }))).toEqual(['eine Datei', '2 Dateien']);
});

test('a value that a function copies into its answer is not read as a template', () => {
  const parser = speaking({ 'copied {from} to {to}': ({ from, to }) => `${from}${to} kopiert` });
  const copied = (from, to) => parser.translate('copied {from} to {to}', { from, to });
  expect(copied('{to}', 'b')).toBe('{to}b kopiert');
  expect(copied('a{', 'to}$&')).toBe('a{to}$& kopiert');
});

test.each(['constructor', '__proto__', 'toString', 'unknown', 'empty', 'declined'])('%j stays English', (text) => {
  expect(speaking({ empty: '', declined: () => undefined }).translate(text)).toBe(text);
});

test('an indented text is found with or without its indent', () => {
  const description = `
    one
      two`;
  for (const key of [description, 'one\n  two']) {
    const parser = speaking({ [key]: 'eins\n  zwei' }, { description, usage: false, addHelp: false });
    expect([parser.formatHelp(), parser.translate(description)]).toEqual(['eins\n  zwei\n', 'eins\n  zwei']);
  }
});
