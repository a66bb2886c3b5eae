import { rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createProject, node, workspace } from '../../tools/testing/scratch.js';

const folder = createProject({ 'in/a.txt': 'aaa', 'in/sub/b.txt': 'bbbbb', 'in/c.log': 'c', 'in/.hidden': 'hhhhhhh' });
utimesSync(join(folder, 'in/a.txt'), 0, 0);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const env = { XDG_CACHE_HOME: join(folder, 'cache') };
const disk = (line) => node(folder, [join(workspace, 'examples/dist/disk.js'), ...line.split(' ')], { env });

test.each([
  ['largest in', '5\tin/sub/b.txt\n3\tin/a.txt\n1\tin/c.log\n'],
  ['largest in/sub --top all', '5\tin/sub/b.txt\n'],
  ['largest in --top 1 --all', '7\tin/.hidden\n'],
  ['largest in --since 2000-01-01 --match txt$', '5\tin/sub/b.txt\n'],
  ['by-extension in', '{\n  ".txt": 8,\n  ".log": 1\n}\n'],
  ['by-extension in -u files -m txt', '{\n  ".txt": 2\n}\n'],
])('%s', (line, stdout) => {
  expect(disk(line)).toEqual({ status: 0, stdout, stderr: '' });
});

test('a missing folder is one line', () => {
  const stderr = "disk: error: cannot read 'none': no such file or directory\n";
  expect(disk('largest none')).toEqual({ status: 1, stdout: '', stderr });
});

test('help comes from the doc comments and defaults', () => {
  expect(disk('--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/largest +List the largest files/) });
  expect(disk('largest --help').stdout).toMatch(/--top all\|TOP +how many to list \(default: 10\)/);
});
