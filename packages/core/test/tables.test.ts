import { DefinitionError } from '@spargear/core';
import { expect, test } from 'vitest';
import { parser, words } from './helpers.js';

test('a table defines what the chain does', () => {
  const table = parser().addOptions({
    dryRun: { kind: 'flag', short: 'n', help: 'do nothing' },
    verbose: { kind: 'count', short: 'v' },
    baseURL: { type: (text) => text.length },
    tags: { kind: 'list', flags: ['-t', '--tag'], nargs: 1 },
    env: { kind: 'dict', type: 'int' },
    X: { required: true },
  });
  const chain = parser()
    .addFlag('-n', '--dry-run', { help: 'do nothing' })
    .addArgument('-v', '--verbose', { action: 'count', default: 0 })
    .addOptional('--base-url', { dest: 'baseURL', type: (text) => text.length })
    .addList('-t', '--tag', { dest: 'tags', nargs: 1 })
    .addDict('--env', { type: 'int' })
    .addOptional('-X', { required: true });
  const line = words('-nvv --base-url abc -t a --env k=1 -X x');
  expect(table.parseArgs(line)).toEqual(chain.parseArgs(line));
  expect(table.formatHelp()).toBe(chain.formatHelp());
});

test('a group takes one', () => {
  const subject = parser().addMutuallyExclusiveGroup((g) =>
    g.addOptions({ json: { kind: 'flag' }, yaml: { kind: 'flag' } }),
  );
  expect(subject.tryParseArgs(words('--json --yaml')).error.code).toBe('conflict');
});

test.each([
  [[]],
  [{ x: 'help' }],
  [{ x: { kind: 'bool' } }],
  [{ x: { short: 'xy' } }],
  [{ x: { short: 'y', flags: ['-z'] } }],
  [{ x: { dest: 'y' } }],
  [{ x: { flags: '-x' } }],
  [{ x: { kind: 'flag', type: 'int' } }],
])('%j is refused', (table) => {
  expect(() => parser().addOptions(table)).toThrow(DefinitionError);
});
