import { expect, test } from 'vitest';
import { MESSAGES } from '../src/messages.js';
import { define, parse } from './helpers.js';

// Puts brackets around each of the plugin's texts, so that the output shows which were looked up.
const translate = (text) => (Object.values(MESSAGES).includes(text) ? `«${text}»` : undefined);
const build = (parser) =>
  define(parser.use({ name: 'brackets', translate }).addOptional('--size', { deprecatedFlags: ['--bulk'] }));
const run = (setting) => parse({ build, ...setting, options: { files: ['app.json'], ...setting.options } });

test.each([
  [{ file: { mdoe: 1 } }, "«config file 'app.json': «unknown key 'mdoe'; did you mean 'mode'?»»"],
  [{ file: { '{path}': 1 } }, "«config file 'app.json': «unknown key '{path}'»»"],
  [{ file: '{ "mode": }' }, "«config file 'app.json': «expected «a value» at line 1, column 11»»"],
  [{ file: { maxJobs: 'x' } }, "«'maxJobs' in config file 'app.json'»"],
  [{ env: { APP_MAX_JOBS: 'x' } }, '«environment variable APP_MAX_JOBS»'],
  [{ env: { APP_BULK: '1' } }, '««environment variable APP_BULK» is deprecated: use APP_SIZE»'],
  [
    { others: { '.env': 'APP_MODE: a' }, options: { envFiles: ['.env'] } },
    "«env file '.env': «expected NAME=VALUE at line 1»»",
  ],
])('%j is translated', (setting, expected) => expect(run(setting).stderr).toContain(expected));

test('the reason why a file cannot be read is looked up', () => {
  const build = (parser) => parser.use({ name: 'brackets', translate: (text) => `«${text}»` });
  expect(parse({ build, line: '--config none.json' }).stderr).toContain('«no such file or directory»');
  expect(parse({ build, file: Buffer.from('"é"', 'latin1') }).stderr).toContain('«not valid UTF-8 text»');
});

test("an error's origin stays English", () => {
  expect(run({ env: { APP_MAX_JOBS: 'x' } }).error.origin).toBe('environment variable APP_MAX_JOBS');
});

test('help is translated, with the names of the files', () => {
  const help = run({ line: '-h', options: { files: ['a', 'b'] } }).stdout.replace(/\s+/g, ' ');
  expect(help).toContain('«read settings from this file, instead of «a or b»» («env»: APP_CONFIG)');
});
