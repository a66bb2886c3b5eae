import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { invoke } from '@spargear/testing';
import { expect, test } from 'vitest';
import { node, scratch, workspace } from '../../tools/testing/scratch.js';
import { parser } from '../src/todo/parser.js';

test('adds, ticks off and lists', async () => {
  const file = join(scratch(), 'tasks.json');
  const todo = (...args) => invoke(parser, ['-f', file, ...args]);
  for (const line of ['add --due 2027-01-31 run ls -l', 'add sleep', 'done 2']) {
    expect(await todo(...line.split(' '))).toEqual({ exitCode: 0, stdout: '', stderr: '' });
  }
  expect((await todo()).stdout).toBe('1 [ ] run ls -l (2027-01-31)\n');
  expect((await todo('--all')).stdout).toContain('2 [x] sleep\n');
  expect(await todo('done', '1', '3')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('there is no task 3'),
  });
  expect((await todo()).stdout).toBe('1 [ ] run ls -l (2027-01-31)\n');
});

test("as a program, it keeps todo.json and loads no other command's module", () => {
  const cwd = scratch();
  cpSync(join(workspace, 'examples/dist'), cwd, { recursive: true });
  const todo = (...args) => node(cwd, ['todo.js', ...args]);
  rmSync(join(cwd, 'todo/done.js'));
  expect([todo('add', 'x').status, todo('--help').status]).toEqual([0, 0]);
  expect(todo('list', '-f', 'todo.json').stdout).toBe('1 [ ] x\n');
});
