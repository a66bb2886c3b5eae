import { expect, test } from 'vitest';
import { MESSAGES } from '../src/messages.js';
import { parser, words } from './helpers.js';

// Puts brackets around each of the plugin's texts, so that the output shows which were looked up.
const translate = (text) => (Object.values(MESSAGES).includes(text) ? `«${text}»` : undefined);
const build = (sources) =>
  parser(sources)
    .use({ name: 'brackets', translate })
    .addFlag('--header', { requires: { '--format': ['csv', 'tsv'] }, conflicts: '--quiet' })
    .addFlag('--excel', { implies: { '--header': true } })
    .addOptional('--format')
    .addFlag('--quiet')
    .addOptional('--out', { requiredUnless: ['--quiet', '--header'] });

test.each([
  ['--header --quiet', {}, '«argument --quiet: not allowed with argument --header»'],
  ['--header', {}, '«argument --header: requires «--format csv or tsv»»'],
  [
    '--header',
    { file: { format: 'xml' } },
    '«argument --header: requires «--format csv or tsv», but file format says otherwise»',
  ],
  [
    '',
    { env: { excel: true } },
    '«argument «--header (from «--excel, from env excel»)»: requires «--format csv or tsv»»',
  ],
  ['', {}, '«argument --out: required unless «--quiet or --header» is given»'],
])('the error for %j with %j is translated', (line, sources, message) => {
  expect(build(sources).tryParseArgs(words(line)).error.message).toBe(message);
});

test("an error's origin stays English", () => {
  expect(build({ env: { excel: true } }).tryParseArgs([]).error.origin).toBe('--excel, from env excel');
});

test('the notes in help are translated', () => {
  const help = build().formatHelp().replace(/\s+/g, ' ');
  expect(help).toContain('(«requires»: «--format csv or tsv») («conflicts with»: --quiet)');
});
