import { quote } from '@spargear/core';
import { expect, test } from 'vitest';
import { parser } from './helpers.js';

/** A URL as it is quoted, shown as a default, and printed in an error. */
function everywhere(url) {
  const subject = parser({ helpStyle: { width: 200 } }).addOptional('--url', { default: url });
  const { stderr } = subject.use({ name: 'p', afterParse: (_, { fail }) => fail(`<${url}>`) }).tryParseArgs([]);
  return [quote(url).slice(1, -1), /default: (.*)\)/.exec(subject.formatHelp())[1], /<(.*)>/.exec(stderr)[1]];
}

test.each([
  'docker://localhost:5000/app@sha256:abc',
  'docker://app:1.2@sha256:abc',
  'http://localhost:8080/users/bob@example.com',
  'http://localhost:8080?to=bob@example.com',
  'http://[::1]:8080/users/bob@example.com',
  'http://localhost:4873/@scope/name',
  'file:///C:/Users/bob@example.com/a.txt',
])('%s has no password', (url) => expect(everywhere(url)).toEqual([url, url, url]));

test.each(['1234', 'a/b', '12a/b', '2024#x', 'p@ss'])('the password %s is hidden', (password) => {
  expect(everywhere(`db://u:${password}@host:5432/name`)).toEqual(Array(3).fill('db://u:***@host:5432/name'));
});
