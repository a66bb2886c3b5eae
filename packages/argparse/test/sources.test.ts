// Several sources of values at once, and the defaults that they leave.
import { join } from 'node:path';
import { ArgumentParser, FileType } from '@spargear/argparse';
import { config } from '@spargear/config';
import { sourceOf } from '@spargear/core';
import { rules } from '@spargear/rules';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scratch } from '../../../tools/testing/scratch.js';
import { observe, parsed, tool } from './helpers.js';

afterEach(() => vi.unstubAllEnvs());

const fileOf = (settings) => join(scratch({ 'app.json': JSON.stringify(settings) }), 'app.json');
const program = (variables = {}) => {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(`APP_${name}`, value);
  return tool()
    .use(config({ envPrefix: 'APP' }))
    .use(rules());
};

describe.each(['add_argument', 'add_optional'])('%s', (adder) => {
  test("a variable that loses a rule leaves the command's default", () => {
    const parser = program({ TARGET: 'env' });
    parser[adder]('--target', { default: 'root' });
    parser.add_argument('--local', { action: 'store_true', conflicts: '--target' });
    parser.add_subparsers().add_parser('wipe').set_defaults({ target: 'wipe' });
    expect(['', '--local', '--local wipe'].map((line) => parsed(parser, line).target)).toEqual(['env', 'root', 'wipe']);
  });

  test("a file's setting stands when the variable that beat it loses a rule", () => {
    const parser = program({ URL: 'env' });
    const group = parser.add_mutually_exclusive_group();
    group[adder]('--url');
    group[adder]('--path');
    parser.add_argument('--offline', { action: 'store_true', conflicts: '--url' });
    const line = `--config ${fileOf({ path: 'file' })}`;
    expect(parsed(parser, line)).toMatchObject({ url: 'env', path: undefined });
    expect(parsed(parser, `${line} --offline`)).toMatchObject({ url: undefined, path: 'file' });
  });

  test('a default that an implication replaces is not converted', () => {
    const parser = program();
    const path = fileOf({});
    parser[adder]('--in', { type: FileType(), default: `${path}.missing` });
    parser.add_argument('--demo', { action: 'store_true', implies: { '--in': path } });
    const { in: input } = parsed(parser, '--demo');
    input.close();
    expect(input.path).toBe(path);
  });

  test('a file is read that an implication or set_defaults names', () => {
    const parser = program();
    parser[adder]('--port', { type: 'int' });
    parser.add_argument('--prod', { action: 'store_true', implies: { '--config': fileOf({ port: 1 }) } });
    expect(parsed(parser, '--prod').port).toBe(1);
    const path = fileOf({ port: 2 });
    parser.set_defaults({ config: path });
    expect(parsed(parser, '')).toMatchObject({ port: 2, config: path });
    parser
      .add_subparsers()
      .add_parser('go')
      .set_defaults({ config: fileOf({ port: 3 }) });
    expect(parsed(parser, 'go').port).toBe(3);
  });

  test("a variable serves the program's required option, beside a command's own", () => {
    const parser = program({ NAME: 'env' });
    parser[adder]('--name', { required: true });
    parser.add_subparsers().add_parser('go')[adder]('--name');
    expect(parsed(parser, 'go --name typed').name).toBe('typed');
  });

  test('a deprecated option warns when a variable sets it', () => {
    const parser = program({ OLD: '1' });
    parser[adder]('--old', { deprecated: true });
    expect(observe(() => parsed(parser, '')).stderr).toMatch(/'--old' is deprecated .*APP_OLD/);
  });
});

test('a key that is the dest of store_false gives the value', () => {
  const parser = program();
  parser.add_argument('-k', { action: 'store_false', dest: 'verify' });
  for (const verify of [true, false]) expect(parsed(parser, `--config ${fileOf({ verify })}`).verify).toBe(verify);
});

test("a command's default for a global option is converted, and loses to every source", () => {
  const parser = program();
  parser.add_optional('port', { type: 'int', global: true, default: 1, post_process: (port) => [port] });
  parser.add_flag('dry-run', { global: true });
  parser.add_subparsers().add_parser('wipe').set_defaults({ port: '80', dry_run: true });
  expect(parsed(parser, '')).toMatchObject({ port: [1], dry_run: false });
  expect(parsed(parser, 'wipe')).toMatchObject({ port: [80], dry_run: true });
  const args = parser.parse_args(['--port', '2', 'wipe', '--no-dry-run']);
  expect([args.port, args.dry_run, sourceOf(args, 'port')]).toEqual([[2], false, 'argv']);
  vi.stubEnv('APP_PORT', '3');
  expect(parsed(parser, 'wipe').port).toEqual([3]);
});

test('a command that a plugin picks has its defaults and settings', () => {
  const resolveMissing = ([missing], { values }) => values.supply(missing, { value: 'wipe', source: 'guess' });
  const parser = program().use({ name: 'picker', resolveMissing });
  parser.add_flag('dry-run', { global: true });
  parser.add_optional('target', { global: true, default: 'prod' });
  parser.add_subparsers({ required: true }).add_parser('wipe').set_defaults({ dry_run: true });
  const line = `--config ${fileOf({ wipe: { target: 'staging' } })}`;
  expect(parsed(parser, line)).toMatchObject({ dry_run: true, target: 'staging' });
  expect(parsed(parser, line)).toEqual(parsed(parser, `${line} wipe`));
});

test.each([
  [{ action: 'store_const', const: 'slow' }, true, 'slow'],
  [{ action: 'append_const', const: 'slow' }, true, ['slow']],
  [{}, 'slow', 'slow'],
])('of the actions for one key, only that of the winner leaves a mark: %j', (options, value, expected) => {
  const answers = { '--slow': { value, source: 'file' } };
  const reviewValues = (values, { parser: { arguments: all } }) => {
    const [fast, boost, safe] = ['--fast', '--boost', '--safe'].map((flag) => all.find(({ name }) => name === flag));
    if (values.given(boost)) values.supply(fast, { value: true, source: 'boost', priority: 1 });
    if (values.given(safe)) values.withdraw(fast);
  };
  const parser = new ArgumentParser().use({ name: 'p', resolveValue: ({ name }) => answers[name], reviewValues });
  parser.add_argument('--slow', { dest: 'speed', ...options });
  parser.add_argument('--fast', { dest: 'speed', action: 'append_const', const: 'fast' });
  for (const flag of ['--boost', '--safe']) parser.add_argument(flag, { action: 'store_true' });
  const speeds = ['', '--boost', '--boost --safe'].map((line) => parsed(parser, line).speed);
  expect(speeds).toEqual([expected, ['fast'], expected]);
});

test("a plain adder and one of argparse's actions share a key", () => {
  const parser = tool();
  parser.add_optional('speed', { type: 'int', default: 1 });
  parser.add_argument('--fast', { dest: 'speed', action: 'store_const', const: 9 });
  parser.add_argument('--all', { dest: 'tag', action: 'append_const', const: 'all' });
  parser.add_argument('--tag', { action: 'append' });
  expect(['', '--fast', '--fast --speed 2'].map((line) => parsed(parser, line).speed)).toEqual([1, 9, 2]);
  expect(parsed(parser, '--all --tag a --all').tag).toEqual(['all', 'a', 'all']);
});

test('required_unless, and requires with a value', () => {
  const parser = program();
  parser.add_argument('--in', { required_unless: '--list' });
  parser.add_optional('out', { required_unless: ['--list', '--in'] });
  parser.add_argument('--list', { action: 'store_true' });
  parser.add_argument('--format', { default: 'json' });
  parser.add_argument('--header', { action: 'store_true', requires: { '--format': 'csv' } });
  expect(() => parsed(parser, '')).toThrow('argument --in: required unless --list is given');
  expect(parsed(parser, '--list').list).toBe(true);
  expect(parsed(parser, '--in a --header --format csv').header).toBe(true);
  expect(() => parsed(parser, '--in a --header')).toThrow(/--header: requires --format/);
});

test("a command's object default for a global option is itself", () => {
  const [outer, inner] = [{}, {}];
  const parser = tool();
  parser.add_optional('place', { global: true, default: outer });
  parser.add_subparsers().add_parser('go').set_defaults({ place: inner });
  expect(parsed(parser, '').place).toBe(outer);
  expect(parsed(parser, 'go').place).toBe(inner);
});
