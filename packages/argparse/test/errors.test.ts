// What the drop-in's errors show, and what they do not.
import { existsSync } from 'node:fs';
import ours, {
  ArgumentDefaultsHelpFormatter,
  ArgumentError,
  ArgumentParser,
  ArgumentTypeError,
} from '@spargear/argparse';
import { config } from '@spargear/config';
import theirs from 'argparse';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bash, scratch } from '../../../tools/testing/scratch.js';
import { inPythonsWords, observe, parsed, tool } from './helpers.js';

afterEach(() => vi.unstubAllEnvs());

const URL = 'pg://ada:hunter2@db';

test.each([URL, 'a b', '', 'tab\there', 'no\xa0break', "it's", 'long'.repeat(200)])(
  "%j is shown as npm's argparse shows it",
  (word) => {
    const scenario = (A) => {
      const parser = new A.ArgumentParser({ prog: 'tool', usage: 'tool' });
      parser.add_argument('--number', { type: 'int' });
      parser.add_argument('--number-kind', { choices: Array.from({ length: 30 }, (_, index) => `${index}${URL}`) });
      parser.add_argument('--quiet', { action: 'store_true' });
      parser.add_argument('url', { metavar: word || 'URL' });
      const options = ['--number', '--number-kind', '--num', '--quiet'].map((flag) => ['x', `${flag}=${word}`]);
      return [[], ['-h'], Array(25).fill(word), ...options].map((line) =>
        inPythonsWords(observe(() => parser.parse_args(line))),
      );
    };
    expect(scenario(ours)).toEqual(scenario(theirs));
  },
);

describe.each(['add_argument', 'add_optional', 'add_list'])('a secret of %s', (adder) => {
  const echo = (text) => {
    throw new ArgumentTypeError(`no good: ${text}`);
  };
  const refuse = (value) => {
    throw new ArgumentError(undefined, `no good: ${value}`);
  };

  test.each([
    [{ type: 'int' }, '--token hunter2', /^argument --token: invalid int value: '\*\*\*'/],
    [{ type: echo }, '--token hunter2', /^argument --token: invalid echo value: '\*\*\*'$/],
    [{ type: echo, default: 'hunter2' }, '', /invalid echo value: '\*\*\*'$/],
    [{ choices: ['hunter22'] }, '--token hunter2', /^argument --token: invalid choice: '\*\*\*'$/],
    [{ post_process: refuse }, '--token hunter2', /^argument --token: invalid value$/],
    [{}, '--tokne hunter2', /^unrecognized arguments: --tokne \*\*\*$/],
    [{}, '--to=hunter2', /^ambiguous option: --to=\*\*\* could match/],
    [{}, '--token hunter2 --total hunter2', /^argument --total: invalid int value: '\*\*\*'$/],
    [{ type: 'int', env: 'TOKEN' }, '', /^argument --token \(from .*TOKEN\): invalid int value: '\*\*\*'/],
  ])('stays out of the error: %j %s', (options, line, message) => {
    vi.stubEnv('TOKEN', 'hunter2');
    const parser = options.env ? tool().use(config({ envPrefix: 'APP' })) : tool();
    parser[adder]('--token', { secret: true, ...options });
    parser.add_argument('--total', { type: 'int' });
    expect(() => parsed(parser, line)).toThrow(message);
    expect(observe(() => parsed(parser, line)).thrown).not.toContain('hunter');
  });

  test('stays out of the help', () => {
    const parser = tool({ formatter_class: ArgumentDefaultsHelpFormatter });
    parser[adder]('--a', { secret: true, default: 'hunter2', choices: ['hunter2'], help: '%(default)s %(choices)s' });
    parser[adder]('--b', { secret: true, default: 'hunter2', help: 'the key' });
    expect(parser.format_help()).toMatch(/\*\*\* \*\*\*\n.*the key\n$/s);
    expect(parser.format_help()).not.toContain('hunter');
  });

  test('stays out of what a replaced parse_known_args leaves over', () => {
    const parser = tool();
    parser.parse_known_args = (...call) => ArgumentParser.prototype.parse_known_args.apply(parser, call);
    parser[adder]('--token', { secret: true });
    expect(() => parsed(parser, '--tokne=hunter2 hunter2')).toThrow('unrecognized arguments: --tokne=*** ***');
  });
});

test.skipIf(!existsSync('/dev/full')).each([
  ['--help >/dev/full', 1, /^tool: error: cannot write standard output: no space left on device\n$/i],
  ['--note >/dev/full', 1, /^tool: error: cannot write standard output: no space left on device\n$/i],
  ['--nope 2>/dev/full', 2, /^$/],
])('tool %s (needs /dev/full)', (line, status, stderr) => {
  const program = `import { ArgumentParser } from '@spargear/argparse';
    const onMatch = (_, { finish }) => finish({ stdout: 'note' });
    new ArgumentParser({ prog: 'tool' }).use({ name: 'p', setup: (p) => p.addFlag('--note', { onMatch }) }).parse_args();`;
  const ran = bash(scratch({ 'tool.js': program }), `"${process.execPath}" tool.js ${line}`);
  expect(ran).toMatchObject({ status, stderr: expect.stringMatching(stderr) });
});
