import { specs } from '@spargear/specs';
import { parse as toml } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { parse as yaml } from 'yaml';
import { node, scratch } from '../../../tools/testing/scratch.js';
import { parse } from './helpers.js';

const options = { loaders: { '.toml': toml, YAML: yaml } };
const TEXT = '{\n  "tag": ["Zoë"],\n  "max-jobs": 2\n}\n';

describe('which file', () => {
  const other = { name: 'other.json', file: { maxJobs: 2 }, options: { files: [] } };

  test.each([
    [{ line: '--config ~/other.json' }],
    [{ line: 'serve 1 --config ~/other.json' }],
    [{ env: { APP_CONFIG: '~/other.json' } }],
    [{ line: '-c ~/other.json', options: { files: [], flags: ['-c'] } }],
    [{ options: { files: ['~/other.json/x', '~/other.json', '~'] } }],
  ])('%j', (setting) => {
    const { args, folder } = parse({ ...other, ...setting });
    expect(args).toMatchObject({ maxJobs: 2, config: `${folder}/other.json` });
  });

  test('none is needed, but one that is named must exist', () => {
    expect(parse({}).args).toMatchObject({ config: undefined, maxJobs: 1 });
    expect(parse({ line: '--config ~/no.json' }).message).toBe("config file 'no.json': no such file or directory");
  });
});

test.each([
  ['app.json', `\ufeff${TEXT}`],
  ['app.json', TEXT.replaceAll('\n', '\r\n')],
  ['app.json', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['app.JSON', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['.apprc', TEXT],
  ['app.toml', '\ufefftag = ["Zoë"]\r\nmax_jobs = 2\r\n'],
  ['app.yaml', Buffer.from('\ufefftag:\r\n  - Zoë\r\nmaxJobs: 2\r\n', 'utf16le')],
])('%s reads as a clean file does (%#)', (name, file) => {
  expect(parse({ name, file, options }).args).toMatchObject({ tag: ['Zoë'], maxJobs: 2 });
});

test.each([
  ['app.json', ' \n'],
  ['app.yaml', '# nothing\n'],
  ['app.yaml', 'serve:\n'],
])('%s with no settings', (name, file) => {
  expect(parse({ name, file, options }).ok).toBe(true);
});

test('sections, dates and nested values in TOML', () => {
  const build = (parser) =>
    parser
      .use(specs())
      .addSubparsers({}, (s) =>
        s.addParser('go', (go) => go.addOptional({ type: 'date' }).addOptional('--body', { type: 'json' })),
      );
  const { args } = parse({
    name: 'app.toml',
    file: '[go]\ndate = 2020-03-04\nbody = { a = [1] }',
    line: 'go',
    options,
    build,
  });
  expect(args).toMatchObject({ date: new Date('2020-03-04'), body: { a: [1] } });
});

test('a loader may be async under the async calls', async () => {
  const setting = { file: 'x', options: { loaders: { json: async () => ({ maxJobs: 7 }) } } };
  expect((await parse({ ...setting, call: 'tryParseArgsAsync' })).args.maxJobs).toBe(7);
  expect(() => parse(setting)).toThrow('is async');
});

describe('a broken file is a usage error, before any plugin acts', () => {
  test.each([
    [{ name: 'app.toml', file: 'a = 1\nsecret = = 2' }, /at line 2, column 10$/],
    [{ name: 'app.yaml', file: 'a: 1\nsecret: [1\n' }, /at line 3, column 1$/],
    [{ name: 'app.ini', file: 'a' }, 'its name must end in one of .json, .jsonc, .toml, .yaml'],
    [{ file: [] }, 'expected keys and their values at the top level'],
    [{ file: Buffer.from('{"tag": "caf\xe9"}', 'latin1') }, 'not valid UTF-8 text'],
    [{ file: Buffer.alloc(16 * 2 ** 20 + 1, ' ') }, 'larger than 16 MiB'],
    [{ file: { dryRn: true } }, "unknown key 'dryRn'; did you mean 'dry-run'?"],
    [{ file: { serv: {} } }, "unknown key 'serv'; did you mean 'serve'?"],
    [{ file: { 'build-all': { ot: 'x' } }, line: 'build-all' }, "unknown key 'build-all.ot'; did you mean 'out'?"],
    [{ file: { serve: { mode: 'fast' } }, line: 'serve 1' }, "unknown key 'serve.mode'"],
    [{ file: { config: 'x' } }, "unknown key 'config'"],
    [{ file: { serve: 1 } }, "'serve' is a command"],
    [{ file: { dryRun: true, dry_run: false } }, "the keys 'dryRun' and 'dry_run' set the same thing"],
    [{ file: { x: 1 }, line: '--config ~/app.json', build: (parser) => parser }, "unknown key 'x'"],
    [{ file: '{ "__proto__": { "polluted": 1 } }' }, "unknown key '__proto__'"],
    [{ file: { constructor: 1 } }, "unknown key 'constructor'"],
  ])('%#', (setting, reason) => {
    const { message, exitCode, afterParse } = parse({ ...setting, options });
    expect(message).toMatch(/^config file 'app\.\w+': [^\n]*$/);
    expect(message).toMatch(reason);
    expect([exitCode, afterParse.mock.calls, message.includes('secret')]).toEqual([2, [], false]);
  });
});

test('__proto__ is only a key', () => {
  const { args } = parse({ file: '{ "limit": { "__proto__": 1 } }' });
  expect([...args.limit]).toEqual([['__proto__', 1]]);
});

test.each([
  ['app.json', `{ "tag": [${'1.0,'.repeat(1e6)}] }`],
  ['app.yaml', `tag: [${'1,'.repeat(1e6)}]`],
])('%s is refused if it would fill the heap', (name, content) => {
  const folder = scratch({
    [name]: content,
    'prog.js': `import { config } from '@spargear/config';
      import { ArgumentParser } from '@spargear/core';
      import { parse as yaml } from 'yaml';
      new ArgumentParser({ usage: false }).use(config({ loaders: { yaml } })).addList('--tag').parseArgs();`,
  });
  const { status, stderr } = node(folder, ['--max-old-space-size=96', 'prog.js', '--config', name]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^[^\n]* needs more memory than Node has;.*\n$/)]);
});
