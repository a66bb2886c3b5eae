import { ArgumentParser } from '@spargear/core';
import { toManPages, toMarkdown } from '@spargear/docs';
import { expect, test } from 'vitest';

const packer = ({ program, choice, main = { hidden: true }, alone } = {}) =>
  new ArgumentParser({ prog: 'pack', io: { env: { COLUMNS: '200' } }, ...program })
    .addFlag('--quiet', { global: true, hiddenFlags: ['--covert'], deprecatedFlags: ['--former'] })
    .addFlag('--trace')
    .addSubparsers({ default: 'main', ...choice }, (commands) => {
      commands.addParser('main', { description: 'Pack files.', ...main }, (own) =>
        own.addPositional('file').addOptional('--level', { global: true, help: 'how hard' }),
      );
      return alone ? commands : commands.addParser('list', { hiddenAliases: ['covert'] });
    });

const usageInHelp = (parser) => parser.formatHelp().split('\n\n')[0].replace(/^.{7}/gm, '');

test("a hidden default command's arguments are on the program's page alone", async () => {
  const [program, list] = (await toMarkdown(packer())).split('## pack list');
  expect(program.match(/(?<=^- \[?`).*(?=`)/gm)).toEqual([
    'file',
    '-h, --help',
    '--quiet',
    '--trace',
    '--level LEVEL',
    'list',
  ]);
  expect(program).toContain('Pack files.');
  expect(list).toContain('--quiet');
  expect(list).not.toContain('--level');
});

test.each([{}, { alone: true }, { program: { usage: 'pack FILE' } }])(
  'its usage is that of help: %j',
  async (shape) => {
    expect(await toMarkdown(packer(shape))).toContain(`\`\`\`text\n${usageInHelp(packer(shape))}\n\`\`\``);
  },
);

test('hidden names, flags and aliases show nowhere', async () => {
  const pages = await toManPages(packer());
  expect([...pages.keys()]).toEqual(['pack.1', 'pack-list.1']);
  expect(pages.get('pack.1')).toContain('how hard');
  expect([await toMarkdown(packer()), ...pages.values()].join()).not.toMatch(/main|covert|former/);
});

test('a default that is hidden only with all the commands stays out, as in help', async () => {
  for (const main of [{}, { hidden: true }]) {
    const parser = packer({ choice: { hidden: true }, main });
    expect((await toMarkdown(parser)).includes('--level')).toBe(parser.formatHelp().includes('--level'));
  }
});
