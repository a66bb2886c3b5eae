import { expect, test, vi } from 'vitest';
import { parser } from './helpers.js';

const effect = vi.fn();
const subject = parser({ description: '\n  A tool.\n' })
  .use({
    name: 'p',
    afterParse: effect,
    argumentNotes: ({ dest }) => (dest === 'jobs' ? [{ label: 'env', text: 'JOBS' }] : []),
  })
  .addOptional('--key', { secret: true, default: 'hunter2', type: effect })
  .addSubparsers({ dest: 'command' }, (s) =>
    s.addParser('build', { help: 'build it', aliases: ['b'] }, async (p) =>
      p
        .addArgumentGroup({ title: 'speed' }, (g) =>
          g.addOptional('-j', '--jobs', { type: 'bigint', default: 2n, choices: [1n, 2n] }),
        )
        .addMutuallyExclusiveGroup((g) => g.addFlag('--a').addFlag('--b', { hidden: true }))
        .setHandler(effect),
    ),
  );

test('describes every command as JSON data, and has no effects', async () => {
  const tree = await subject.describe();
  expect(JSON.parse(JSON.stringify(tree))).toStrictEqual(tree);
  expect(JSON.stringify(tree)).not.toContain('hunter2');
  expect(tree).toMatchObject({ name: 'prog', path: [], description: 'A tool.' });
  expect(tree.commands).toMatchObject([
    {
      name: 'build',
      path: ['build'],
      aliases: ['b'],
      help: 'build it',
      usage: 'prog build [-h] [-j {1,2}] [--a]',
      groups: [{ title: 'speed', arguments: ['-j/--jobs'] }],
      exclusiveGroups: [{ required: false, arguments: ['--a', '--b'] }],
      arguments: [
        { name: '-h/--help' },
        {
          term: '-j, --jobs {1,2}',
          type: 'bigint',
          default: '2',
          choices: ['1', '2'],
          notes: [{ label: 'env', text: 'JOBS' }],
        },
        { flags: ['--a'], negativeFlags: ['--no-a'] },
        { hidden: true },
      ],
    },
  ]);
  expect(effect).not.toHaveBeenCalled();
});

test('a plugin reaches the tree, a lazy command and its help from its context', async () => {
  let seen;
  const beforeParse = async (_, { describe, commandAt, formatHelp }) => {
    seen = [await describe(), (await commandAt(['b'])).prog, await formatHelp(['b'])];
  };
  await subject.use({ name: 'walker', beforeParse }).tryParseArgsAsync(['-h']);
  expect(seen).toEqual([await subject.describe(), 'prog build', await subject.formatHelpAsync(['build'])]);
});

test('a plugin can change the description of each command', async () => {
  const describe = (command) => ({ ...command, epilog: `about ${command.name}` });
  const tree = await parser()
    .use({ name: 'p', describe })
    .addSubparsers({}, (s) => s.addParser('go'))
    .describe();
  expect(tree).toMatchObject({ epilog: 'about prog', commands: [{ epilog: 'about go' }] });
});

test('a required option has no default, as in help', async () => {
  const tree = await parser({ addHelp: false }).addOptional('--to', { required: true, default: 'x' }).describe();
  expect(tree.arguments[0]).not.toHaveProperty('default');
});

test('stays English under a translation', async () => {
  const argumentNotes = (_, { translate }) => [{ label: 'since', text: translate('version {number}', { number: 2 }) }];
  const tree = await parser({ description: 'about' })
    .use({ name: 'p', translate: () => 'translated', argumentNotes })
    .describe();
  expect(tree).toMatchObject({ description: 'about', arguments: [{ notes: [{ text: 'version 2' }] }] });
});
