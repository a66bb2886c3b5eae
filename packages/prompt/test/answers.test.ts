// Answers that come from `io.stdin.answer`, as `invoke` gives them.
import { ArgumentParser } from '@spargear/core';
import { prompt } from '@spargear/prompt';
import { invoke } from '@spargear/testing';
import { expect, test } from 'vitest';

async function answered(define, answers, argv = []) {
  let args;
  const parser = define(new ArgumentParser({ prog: 'prog' }).use(prompt())).setHandler((got) => (args = got));
  return { ...(await invoke(parser, argv, { answers })), args };
}

test.each([
  ['addOptional', { type: 'int' }, ['', 'x', true, 7], 7],
  ['addOptional', { choices: ['eu', 'us-east', 'us-west'] }, ['mars', 'us', ['eu'], 'us-west'], 'us-west'],
  ['addOptional', { type: 'int', choices: [10, 20] }, ['1', '20'], 20],
  ['addFlag', {}, ['maybe', true], true],
  ['addFlag', {}, [false], false],
  ['addList', {}, [[], ['a b', "'c'"]], ['a b', "'c'"]],
  ['addList', { choices: ['a', 'b'] }, [['a', 'z'], ['b']], ['b']],
  ['addDict', {}, [['k'], ['k=v w']], new Map([['k', 'v w']])],
  ['addDict', { type: 'int' }, [{}, new Map(), { k: 1 }], new Map([['k', 1]])],
])('%s with %j takes the last of %j', async (adder, options, answers, x) => {
  const { args } = await answered((parser) => parser[adder]('--x', { ...options, required: true }), answers);
  expect(args).toEqual({ x });
});

test('a secret is not in the dialogue', async () => {
  const define = (parser) => parser.addPositional('pin', { secret: true, type: 'int' });
  const { args, stderr } = await answered(define, ['hunter', '4711']);
  expect([args, stderr]).toEqual([{ pin: 4711 }, expect.not.stringMatching(/hunter|4711/)]);
});

test('a member of a group is named by a flag', async () => {
  const define = (parser) =>
    parser.addMutuallyExclusiveGroup({ required: true }, (group) => group.addFlag('--all').addOptional('-i', '--id'));
  expect((await answered(define, ['--none', '--id', '7'])).args).toEqual({ all: false, id: '7' });
  expect((await answered(define, ['all'])).args).toEqual({ all: true });
});

test('the command is asked for first, since it may settle an option', async () => {
  const settings = {
    name: 'settings',
    resolveValue: ({ dest }, { commandPath }) =>
      dest === 'region' && commandPath[0] === 'push' ? { value: 'eu', source: 'config' } : undefined,
  };
  const define = (parser) =>
    parser
      .use(settings)
      .addOptional('--region', { required: true })
      .addSubparsers({ dest: 'command', required: true }, (s) =>
        s.addParser('pull').addParser('push', { aliases: ['up'] }),
      );
  expect((await answered(define, ['nope', 'up'])).args).toEqual({ command: 'push', region: 'eu' });
  expect((await answered(define, ['pull', 'us'])).args).toEqual({ command: 'pull', region: 'us' });
});

test('--no-input still asks nothing', async () => {
  expect((await answered((parser) => parser.addPositional('name'), ['x'], ['--no-input'])).exitCode).toBe(2);
});
