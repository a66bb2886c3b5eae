import { commandAliases } from '@spargear/commands';
import { completion } from '@spargear/completion';
import { config } from '@spargear/config';
import { ArgumentParser } from '@spargear/core';
import { i18n, missingTranslations } from '@spargear/i18n';
import { de } from '@spargear/i18n/de';
import { prompt } from '@spargear/prompt';
import { expect, test, vi } from 'vitest';

const effect = vi.fn();
const thirdParty = {
  name: 'third-party',
  argumentNotes: ({ dest }) => (dest === 'region' ? [{ label: 'since', text: '2.0' }] : []),
  formatHelp: (help) => ({
    ...help,
    sections: [...help.sections, { title: 'exit codes', entries: [{ label: '3', help: 'the server is down' }] }],
  }),
};

const program = (...plugins) =>
  plugins
    .reduce(
      (parser, plugin) => parser.use(plugin),
      new ArgumentParser({ prog: 'ship', version: '1.0', description: '\n  Ship it.\n', io: { env: { LANG: 'de' } } }),
    )
    .use(thirdParty)
    .use(completion())
    .use(prompt())
    .use(config({ envPrefix: 'SHIP', files: ['ship.json'] }))
    .use(commandAliases({ d: ['deploy', 'now'] }))
    .addFlag('--internal', { hidden: true, help: 'never shown' })
    .addSubparsers({}, (commands) =>
      commands.addParser('deploy', { help: 'deploy it', group: 'daily', deprecated: 'use push' }, async (deploy) =>
        deploy
          .addOptional('--region', { choices: ['north'], default: 'north', help: 'where to' })
          .addPositional('target', { prompt: 'Which target?', type: { name: 'host name', fromString: effect } })
          .setHandler(effect),
      ),
    );

const OWN = [
  'Ship it.',
  'Which target?',
  'daily',
  'deploy it',
  'exit codes',
  'host name',
  'since',
  'the server is down',
  'use push',
  'where to',
];

test("lists the program's texts, its plugins' and its questions, and no data", async () => {
  expect((await missingTranslations(program(), de)).sort()).toEqual(OWN);
  expect(effect).not.toHaveBeenCalled();
});

test('gives the same for a parser that is translated already, and leaves its help as it was', async () => {
  const complete = { ...de, ...Object.fromEntries(OWN.map((text) => [text, `<${text}>`])) };
  const parser = program(i18n({ de: complete }));
  const help = parser.formatHelp();
  const [lacking, none] = await Promise.all([de, complete].map((each) => missingTranslations(parser, each)));
  expect([lacking.sort(), none]).toEqual([OWN, []]);
  expect(help).toContain('<Ship it.>');
  expect(parser.formatHelp()).toBe(help);
});

test('lists our own texts too, and counts an empty translation as missing', async () => {
  const parser = new ArgumentParser();
  expect((await missingTranslations(parser, {})).sort()).toEqual(Object.keys(de).sort());
  expect(await missingTranslations(parser, { ...de, 'error:': '' })).toEqual(['error:']);
});
