import { expect, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';

test('the exports, also by require()', () => {
  const { stdout } = node(scratch(), ['-p', 'Object.keys(require("@spargear/func")).join()']);
  expect(stdout).toBe('funcParser,main,singleMain\n');
});
