import { join } from 'node:path';
import { config } from '@spargear/config';
import { ArgumentParser } from '@spargear/core';
import { describe, expect, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';
import { parse } from './helpers.js';

describe('several files', () => {
  const others = {
    'low.json': { maxJobs: 2, mode: 'safe', tag: ['a'], json: true, serve: { port: 80, color: true } },
    'high.json': { maxJobs: 3, mode: null, tag: ['b'], yaml: true, color: false, serve: {} },
  };
  const merged = { maxJobs: 3, mode: 'safe', tag: ['b'], json: false, yaml: true, port: 80, color: false };
  const files = ['none.json', 'high.json', 'low.json'];

  test.each([
    { line: '--config low.json --config high.json serve' },
    { line: '--config=low.json serve --conf high.json' },
    { line: 'serve', options: { files, merge: true } },
  ])('are merged key by key: %j', (setting) => {
    expect(parse({ others, ...setting }).args).toMatchObject({ ...merged, config: 'high.json' });
  });

  test('are merged with an async loader', async () => {
    const options = { files, merge: true, loaders: { json: async (text) => JSON.parse(text) } };
    expect((await parse({ others, options, line: 'serve', call: 'tryParseArgsAsync' })).args).toMatchObject(merged);
  });

  test.each([{ options: { files } }, { line: '--config high.json', options: { files, merge: true } }])(
    'are not merged: %j',
    (setting) => {
      expect(parse({ others, ...setting }).args).toMatchObject({ maxJobs: 3, mode: undefined });
    },
  );

  test.each([
    [undefined, "config file 'app.json': no such file or directory"],
    [{ max: 1 }, "config file 'app.json': unknown key 'max'"],
    [{ mode: 'fats' }, "(from 'mode' in config file 'app.json'): invalid choice"],
  ])('an error names the earlier one: %j', (file, message) => {
    expect(parse({ others, file, line: '--config app.json --config high.json' }).message).toContain(message);
  });

  test('one parse does not remember the files of another', () => {
    const folder = scratch({ 'a.json': '{ "a": 1 }', 'b.json': '{ "b": 2 }' });
    const parser = new ArgumentParser().use(config()).addOptional('--a').addOptional('--b');
    parser.parseArgs(['--config', join(folder, 'a.json')]);
    expect(parser.parseArgs(['--config', join(folder, 'b.json')])).toMatchObject({ a: undefined, b: '2' });
  });
});

describe('searchParents', () => {
  const others = {
    'user.json': { maxJobs: 9, dryRun: true },
    'repo/.apprc': { maxJobs: 2, mode: 'safe' },
    'repo/part/app.json': { maxJobs: 3 },
  };
  const options = { files: ['.apprc', 'app.json', '~/user.json'], searchParents: true };

  test.each([
    ['repo/part/src/deep', 3, 'repo/part/app.json'],
    ['repo/other', 2, 'repo/.apprc'],
    ['elsewhere', 9, 'user.json'],
  ])('from %s, the nearest file is read', (cwd, maxJobs, path) => {
    const { args, folder } = parse({ others, options, cwd });
    expect(args).toMatchObject({ maxJobs, config: join(folder, path) });
  });

  test('an absolute path keeps its place among the others', () => {
    const files = ['.apprc', '~/user.json', 'app.json'];
    const { args } = parse({ others, options: { ...options, files }, cwd: 'repo/part' });
    expect(args.maxJobs).toBe(2);
  });

  test('with merge, the nearest wins', () => {
    const { args } = parse({ others, options: { ...options, merge: true }, cwd: 'repo/part' });
    expect(args).toMatchObject({ maxJobs: 3, mode: 'safe', dryRun: true, config: 'app.json' });
  });

  test('is off by default, and never applies to a named file', () => {
    expect(parse({ others, options: { files: ['.apprc'] }, cwd: 'repo/other' }).args.config).toBeUndefined();
    expect(parse({ others, options, cwd: 'repo/other', line: '--config .apprc' }).message).toContain('no such file');
  });
});

describe('packageKey', () => {
  const others = {
    'user.json': { maxJobs: 9 },
    'repo/package.json': '{ "//": "a", "//": "b", "name": "repo", "app": { "maxJobs": 2 } }',
    'repo/part/package.json': { name: 'part' },
  };

  test.each([
    [{ files: ['package.json', '~/user.json'] }, 'repo', 2],
    [{ files: ['package.json', '~/user.json'] }, 'repo/part', 9],
    [{ files: ['~/user.json', './package.json'] }, 'repo', 9],
    [{ files: ['.apprc', '~/user.json'], searchParents: true }, 'repo/part', 2],
    [{ files: undefined }, 'repo', 2],
    [{ files: undefined, packageKey: 'constructor' }, 'repo', 1],
  ])('%j in %s', (options, cwd, maxJobs) => {
    expect(parse({ others, cwd, options: { packageKey: 'app', ...options } }).args.maxJobs).toBe(maxJobs);
  });

  test.each([
    [{ app: { maxJobs: 'x' } }, "(from 'app.maxJobs' in config file 'package.json')"],
    [{ app: { mod: 1 } }, "unknown key 'app.mod'; did you mean 'mode'?"],
    [{ app: 'x' }, "'app' must hold keys and their values"],
    [{ name: 'x' }, "it has no key 'app'"],
    ['{ "app": { "mode": "fast" }, "app": {} }', "the key 'app' is set a second time"],
    ['{ "app": { "mode": "fast", "mode": "safe" } }', "the key 'mode' is set a second time"],
  ])('%j is refused', (file, message) => {
    const setting = { name: 'package.json', file, line: '--config package.json', options: { packageKey: 'app' } };
    expect(parse(setting).message).toContain(message);
  });
});

describe.each(['$XDG_CONFIG_HOME/app/rc', '${XDG_CONFIG_HOME}/app/rc'])('%s', (place) => {
  const setting = { others: { '.config/app/rc': { maxJobs: 2 }, 'x/app/rc': {} }, options: { files: [place] } };

  test('follows the variable', () => {
    const XDG_CONFIG_HOME = join(scratch({ '$&/app/rc': '{ "maxJobs": 3 }' }), '$&');
    expect(parse({ ...setting, env: { XDG_CONFIG_HOME } }).args.maxJobs).toBe(3);
  });

  test.each([undefined, '', 'x'])('is ~/.config where that is %j', (XDG_CONFIG_HOME) => {
    expect(parse({ ...setting, env: { XDG_CONFIG_HOME } }).args.maxJobs).toBe(2);
  });
});

test("files are read through the parser's io", () => {
  const io = { readFile: () => Buffer.from('{ "name": "stand-in" }') };
  const parser = new ArgumentParser({ io }).use(config({ files: ['none.json'] })).addOptional('--name');
  expect(parser.parseArgs([]).name).toBe('stand-in');
});

describe('in a real process', () => {
  const program = (before) => `import { config } from '@spargear/config';
    import { ArgumentParser } from '@spargear/core';
    import fs from 'node:fs';
    ${before}
    const options = { files: ['app.json', '~/app.json'], envFiles: ['~/.env'], searchParents: true };
    console.log(new ArgumentParser({ usage: false }).use(config(options)).addOptional('--a').parseArgs().a);`;
  const run = (before) => {
    const folder = scratch({ 'prog.js': program(before), 'home/app.json': '{ "a": "home" }' });
    return node(folder, ['prog.js'], { env: { HOME: join(folder, 'home') } });
  };
  // Nothing is barred to root.
  const barred = (path) =>
    `fs.chmodSync('.', 0o755); fs.chmodSync('${path}', 0); if (process.getuid() === 0) process.seteuid(65534);
    process.on('exit', () => (process.seteuid(process.getuid()), fs.chmodSync('${path}', 0o755)));`;

  test.skipIf(process.platform === 'win32').each([
    ['a home that cannot be entered is skipped', barred('home'), { status: 0, stdout: 'undefined\n' }],
    [
      'a file that cannot be read is not',
      barred('home/app.json'),
      { stderr: expect.stringContaining('permission denied') },
    ],
    [
      'a deleted folder has no parents',
      "fs.mkdirSync('x'); process.chdir('x'); fs.rmdirSync('../x');",
      { stdout: 'home\n' },
    ],
  ])('%s', (_, before, expected) => expect(run(before)).toMatchObject(expected));
});
