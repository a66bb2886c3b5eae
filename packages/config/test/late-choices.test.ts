import { Readable } from 'node:stream';
import { config } from '@spargear/config';
import { ArgumentParser, sourceOf } from '@spargear/core';
import { prompt } from '@spargear/prompt';
import { rules } from '@spargear/rules';
import { describe, expect, test } from 'vitest';
import { parse } from './helpers.js';

const others = Object.fromEntries(
  ['typed', 'variable', 'implied', 'root', 'command'].map((name) => [`${name}.json`, { from: name }]),
);
const program = (defaults) => (parser) =>
  parser
    .use(rules())
    .addOptional('--from', { global: true })
    .addFlag('--demo', { implies: { '--config': 'implied.json' } })
    .addFlag('--lost', { implies: { '--config': 'lost.json' } })
    .setDefaults(defaults)
    .addSubparsers({}, (commands) => commands.addParser('go', (go) => go.setDefaults({ config: 'command.json' })));

describe('the file that --config holds is the one that is read', () => {
  const setting = { others, file: { from: 'usual' }, build: program({ config: 'root.json' }) };

  test.each([
    [{ line: '--demo --config typed.json go', env: { APP_CONFIG: 'variable.json' } }, 'typed', 'argv'],
    [{ line: '--demo go', env: { APP_CONFIG: 'variable.json' } }, 'variable', 'env'],
    [{ line: '--demo go' }, 'implied', 'implied'],
    [{ env: { APP_DEMO: '1' } }, 'implied', 'implied'],
    [{ line: 'go' }, 'command', 'default'],
    [{}, 'root', 'default'],
  ])('%j', (given, from, source) => {
    const { args } = parse({ ...setting, ...given });
    expect([args.from, args.config, sourceOf(args, 'config')]).toEqual([from, `${from}.json`, source]);
  });

  test('an implied one must exist', () => {
    expect(parse({ ...setting, line: '--lost' }).message).toBe("config file 'lost.json': no such file or directory");
  });

  test('a default that is missing is skipped', () => {
    const build = program({ config: 'none.json' });
    expect(parse({ build }).args.config).toBe('none.json');
    expect(parse({ ...setting, build }).args).toMatchObject({
      from: 'usual',
      config: expect.stringMatching(/app.json$/),
    });
  });
});

test.each([
  ['wipe', 'staging'],
  ['go', 'command'],
])('a command that is picked at the prompt gets its section and its file: %s', async (value, from) => {
  const stdin = Object.assign(Readable.from([]), { answer: () => value });
  const build = (parser) =>
    new ArgumentParser({ parents: [parser], io: { env: parser.definition.io.env, stdin } })
      .use(prompt())
      .addOptional('--from', { global: true, default: 'prod' })
      .addSubparsers({ required: true }, (commands) =>
        commands.addParser('wipe').addParser('go', (go) => go.setDefaults({ config: 'command.json' })),
      );
  const { args } = await parse({
    build,
    others,
    file: { from: 'top', wipe: { from: 'staging' } },
    call: 'tryParseArgsAsync',
  });
  expect(args.from).toBe(from);
});

test('a file that another source names is read', () => {
  const source = {
    name: 'source',
    resolveValue: ({ dest }) => (dest === 'config' ? { value: 'root.json', source: 'other' } : undefined),
  };
  const io = { readFile: (path) => Buffer.from(JSON.stringify(others[path])) };
  const args = new ArgumentParser({ io }).use(source).use(config()).addOptional('--from').parseArgs([]);
  expect([args.from, sourceOf(args, 'config')]).toEqual(['root', 'other']);
});
