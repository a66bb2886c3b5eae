import { join } from 'node:path';
import { callerDoc } from '@spargear/caller-doc';
import { ArgumentParser } from '@spargear/core';
import { expect, test } from 'vitest';
import { scratch } from '../../../tools/testing/scratch.js';

/** The description that a file with this content gives. */
function descriptionOf(content) {
  let description;
  new ArgumentParser()
    .use(callerDoc({ file: join(scratch({ 'main.js': content }), 'main.js') }))
    .use({ name: 'watcher', formatHelp: (document) => void ({ description } = document) })
    .formatHelp();
  return description;
}

const DOC = '/**\n * Count the\n * words.\n *\n * Details.\n */\n';

test.each([
  ['alone', DOC],
  ['on one line', '/** Count the words. */ run();'],
  ['without stars', '/**\n  Count the\n  words.\n\n  Details.\n**/'],
  ['past a shebang', `#!/usr/bin/env node\n${DOC}`],
  ['past a licence in line comments', `// Copyright 2020 Example\n// SPDX-License-Identifier: MIT\n\n${DOC}`],
  ['past a licence in a block', `/* Terms. */\n/*! Terms. */\n/******\n * Terms.\n ******/\n/**/${DOC}`],
  ['past @license', `/**\n * @license\n * Example\n */\n${DOC}`],
  ['past a copyright notice', `/**\n * Copyright (c) Example\n *\n * Terms.\n */\n${DOC}`],
  ['past a copyright notice without a year', `/** Copyright Example Authors */\n${DOC}`],
  ['past the name of a licence', `/**\n * The MIT License\n *\n * Terms.\n */\n${DOC}`],
  ['past pragmas', `// @ts-check\n/** @jsx h */\n/** eslint-disable */\n'use strict';\n${DOC}`],
  ['up to a tag', '/**\n * Count the words.\n * @license MIT\n */'],
  ['up to a tag on its line', '/** Count the words. @module */'],
  ['up to a notice', '/**\n * Count the words.\n * Copyright 2020 Example\n */'],
  ['below @module', '/**\n * @module count\n * Count the words.\n */'],
  ['in @fileoverview', '/**\n * @license MIT\n * @fileoverview Count\n *   the words.\n * @author Example\n */'],
  ['in @description', '/**\n * @file main.js\n * @description Count the words.\n */'],
  ['with links', '/** {@link count Count} the {@linkcode words}. */'],
  ['with CRLF', `#!/usr/bin/env node\n${DOC}`.replaceAll('\n', '\r\n')],
  ['with a BOM', `\ufeff${DOC}`],
  ['in UTF-16', Buffer.from(`\ufeff${DOC}`, 'utf16le')],
  ['atop a large file', `${DOC}// ${'€'.repeat(1e6)}`],
])('the first paragraph %s', (_, content) => {
  expect(descriptionOf(content)).toBe('Count the words.');
});

test.each([
  'Copyright checker for *.ts files.',
  'List the license of each package.',
  '@example/tool mails me@example.com 100% of 語.',
])('%j is kept as it is', (text) => {
  expect(descriptionOf(`/**\n * ${text}\n */`)).toBe(text);
});

test.each([
  ['an empty file', ''],
  ['an empty comment', '/** */'],
  ['a comment that never ends', '/** Count'],
  ['plain comments', '// Count.\n/* Count. */'],
  ['a licence alone', '/** Copyright 2020 Example */'],
  ['the comment of a later function', `import 'x';\n/** Adds. */\nfunction add() {}`],
  ['a comment in a string', 'const text = "/** Count. */";'],
  ['bytes that are not text', Buffer.from('/** Caf\xe9 */', 'latin1')],
])('%s gives no description', (_, content) => {
  expect(descriptionOf(content)).toBeUndefined();
});
