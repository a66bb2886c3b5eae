import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, scratch, workspace } from '../../tools/testing/scratch.js';

function program() {
  const cwd = scratch();
  cpSync(join(workspace, 'examples/dist'), cwd, { recursive: true });
  return { cwd, todo: (line) => node(cwd, ['todo.js', ...line.split(' ').filter(Boolean)]) };
}

test('adds, ticks off and lists', () => {
  const { todo } = program();
  for (const line of ['add --due 2027-01-31 run ls -l', '-f todo.json add sleep', 'done 2 -f todo.json']) {
    expect(todo(line)).toEqual({ status: 0, stdout: '', stderr: '' });
  }
  expect(todo('').stdout).toBe('1 [ ] run ls -l (2027-01-31)\n');
  expect(todo('--all').stdout).toContain('2 [x] sleep\n');
  expect(todo('done 3')).toMatchObject({ status: 2, stderr: expect.stringContaining('there is no task 3') });
});

test("loads no other command's module", () => {
  const { cwd, todo } = program();
  for (const name of ['list', 'done']) rmSync(join(cwd, `todo/${name}.js`));
  expect([todo('add x').status, todo('--help').status]).toEqual([0, 0]);
});
