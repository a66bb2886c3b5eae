import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, scratch, workspace } from '../../tools/testing/scratch.js';

function words(args, env = {}) {
  const folder = scratch({
    'in.txt': 'The cat and the dog\nand the cat\n',
    '.wordsrc': '{ "ignore": ["and"], "top": 2 }',
  });
  return node(folder, [join(workspace, 'examples/dist/words.js'), ...args], { env: { HOME: folder, ...env } });
}

test('settings come from the command line, the environment and the file', () => {
  expect(words(['in.txt'])).toEqual({ status: 0, stdout: '3 the\n2 cat\n', stderr: '' });
  expect(words(['in.txt'], { WORDS_IGNORE: 'the,cat' }).stdout).toBe('2 and\n1 dog\n');
  expect(words(['in.txt', '-n1'], { WORDS_TOP: '3' }).stdout).toBe('3 the\n');
});

test('logs go to stderr, for the loggers that are asked for', () => {
  const { stdout, stderr } = words(['-L', 'words.settings=debug', 'in.txt']);
  expect(stdout).toBe('3 the\n2 cat\n');
  expect(JSON.parse(stderr)).toMatchObject({ name: 'words.settings', file: '.wordsrc', from: 'config' });
});

test('-v logs every step', () => {
  expect(words(['-v', 'in.txt']).stderr).toMatch(/"msg":"settings".*\n.*"lines":2,"words":3,"msg":"counted"/);
});
