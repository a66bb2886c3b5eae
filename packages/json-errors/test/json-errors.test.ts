import { commandAliases } from '@spargear/commands';
import { config } from '@spargear/config';
import { ArgumentParser, CliError } from '@spargear/core';
import { jsonErrors } from '@spargear/json-errors';
import { rules } from '@spargear/rules';
import { expect, test } from 'vitest';
import { bash, node, scratch } from '../../../tools/testing/scratch.js';

const FILES = { json: '--json\n', nested: '@gone\n@json\n' };

function program() {
  const get = (command) =>
    command
      .addOptional('-n', '--count', { type: 'int' })
      .addOptional('--token', { secret: true })
      .addFlag('--old', { deprecated: true })
      .addFlag('--wide', { conflicts: '--old' })
      .addOptional('--throw')
      .setHandler((args) => {
        if (args.throw) throw new CliError(`${args.throw} ${args.token}`, { exitCode: 5 });
      });
  return new ArgumentParser({ prog: 'app', fromfilePrefixChars: '@' })
    .use(jsonErrors((args) => args.json === true))
    .use(rules())
    .use(config({ envPrefix: 'APP' }))
    .use(commandAliases({ machine: ['get', '--json'] }))
    .addFlag('-j', '--json', { global: true })
    .addFlag('-v', { global: true })
    .addOptional('--retries', { type: 'int' })
    .addSubparsers({ required: true }, (commands) => commands.addParser('get', async (command) => get(command)));
}

async function run(line, env = {}) {
  let stderr = '';
  const readFile = (path) => Buffer.from(FILES[path] ?? null);
  const io = { env, readFile, stderr: { write: (text) => (stderr += text) }, exitCode: 0 };
  const exitCode = await program().run(line.split(' '), { io });
  return { exitCode, stderr, objects: () => stderr.trimEnd().split('\n').map(JSON.parse) };
}

test.each([
  ['--json get -n x', 'invalid-value'],
  ['get -n x --json', 'invalid-value'],
  ['get -n x --js', 'invalid-value'],
  ['get -n x -vj', 'invalid-value'],
  ['get -n x @json', 'invalid-value'],
  ['--retries x get --json', 'invalid-value'],
  ['--retries x machine', 'invalid-value'],
  ['get -n --json', 'missing-value'],
  ['get -jn', 'missing-value'],
  ['gte --json', 'invalid-choice'],
  ['gte pods -n 3 -vj', 'invalid-choice'],
  ['get --nope --json', 'unrecognized-arguments'],
  ['--context prod get --json', 'unrecognized-arguments'],
  ['get @gone --json', 'argument-file'],
  ['get @nested', 'argument-file'],
  ['--json', 'missing-required'],
])('%s', async (line, code) => {
  const { exitCode, objects } = await run(line);
  expect([exitCode, objects()]).toMatchObject([2, [{ error: { code, message: expect.any(String) } }]]);
});

test.each(['get -n x', 'get -n x --json --no-json', 'get -n x -- --json', 'get -n x --token=--json'])(
  '%s stays prose',
  async (line) => expect((await run(line)).stderr).toMatch(/^usage: /),
);

test('a usage error has its argument and hint, where there are any', async () => {
  expect((await run('get --count=x -j')).objects()[0].error).toEqual({
    code: 'invalid-value',
    message: "argument -n/--count: invalid int value: 'x' (expected a whole number)",
    argument: '-n/--count',
  });
  expect((await run('get --cuont 3 -j')).objects()[0].error).toEqual({
    code: 'unrecognized-arguments',
    message: "unknown option '--cuont'; did you mean '--count'?",
    hint: { kind: 'similar', word: '--count' },
  });
});

test("warnings, a handler's error and plugins' errors are each a line, with the same exit code", async () => {
  const failed = await run('get --old --throw failed --token a"b\\c --json');
  expect([failed.exitCode, failed.objects()]).toEqual([
    5,
    [{ warning: { message: "option '--old' is deprecated" } }, { error: { code: 'failure', message: 'failed ***' } }],
  ]);
  expect((await run('get --wide --old --json')).objects()[1].error.code).toBe('conflict');
  expect((await run('get --json', { APP_RETRIES: 'x' })).objects()[0].error.code).toBe('invalid-value');
});

test.each([
  '--token hunter2 get -j',
  'get --tokn=hunter2 -j',
  '--password hunter2 -j',
  'get --token -hunter2 -j',
  'get hunter2 -j',
])('no secret is in the output of %s', async (line) => {
  const { stderr, objects } = await run(line);
  expect([objects().length, stderr.includes('hunter2')]).toEqual([1, false]);
});

test("hiding a URL's password leaves the JSON valid", async () => {
  const { objects } = await run('get --throw "db://u:pw@h?password=pw" -j');
  expect(objects()[0].error.message).toBe('"db://u:***@h?password=***" undefined');
});

test('under parseArgs and parser.error, in a process that reads its @file from a pipe', () => {
  const folder = scratch({
    'main.js': `import { ArgumentParser } from '@spargear/core';
      import { jsonErrors } from '@spargear/json-errors';
      const parser = new ArgumentParser({ fromfilePrefixChars: '@' }).use(jsonErrors((args) => args.json))
        .addFlag('--json').addOptional('-n', { type: 'int' });
      parser.parseArgs();
      parser.error('too late');`,
  });
  const piped = bash(folder, `node main.js @<(printf -- '-n\\nx\\n--json\\n')`);
  expect([piped.status, JSON.parse(piped.stderr).error.code]).toEqual([2, 'invalid-value']);
  expect(node(folder, ['main.js', '--json'])).toEqual({
    status: 2,
    stdout: '',
    stderr: '{"error":{"code":"custom","message":"too late"}}\n',
  });
});
