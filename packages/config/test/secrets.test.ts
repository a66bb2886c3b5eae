import { specs } from '@spargear/specs';
import { parse as toml } from 'smol-toml';
import { expect, test } from 'vitest';
import { parse as yaml } from 'yaml';
import { parse } from './helpers.js';

const build = (parser) =>
  parser
    .use(specs())
    .addOptional('--token', { secret: true })
    .addOptional('--pin', { secret: true, type: 'int' })
    .addOptional('--key', { secret: true, type: 'json' })
    .addDict('--header', { secret: true })
    .addOptional('--url', { type: 'int' });
const options = { loaders: { toml, yaml, plain: JSON.parse }, envFiles: ['app.env'] };

test.each([
  ['json', '{ "token": hunter2 }', 'expected a value at line 1, column 12'],
  ['json', '{ "token": "hunter2\\q" }', 'backslash'],
  ['json', '{ "token": "hunter2", "token": "hunter3" }', 'a second time'],
  ['json', '{ "tokn": "hunter2" }', "did you mean 'token'?"],
  ['json', '{ "pin": "hunter2" }', "'pin' in config file"],
  ['json', '{ "key": "hunter2" }', "'key' in config file"],
  ['json', '{ "header": ["hunter2"] }', 'expected KEY=VALUE'],
  ['json', '{ "url": "https://me:hunter2@example.org" }', 'https://me:***@example.org'],
  ['json', '{ "https://me:hunter2@example.org": 1 }', 'unknown key'],
  ['plain', '{ "url": 1, "token": hunter2hunter2 }', "config file 'app.plain': "],
  ['toml', 'token = hunter2', 'invalid value at line 1, column 9'],
  ['toml', 'url = https://me:hunter2@example.org', 'at line 1, column 7'],
  ['yaml', 'token: *hunter2', 'Unresolved alias (the anchor must be set before the alias): ***'],
  ['yaml', 'url: 1\ntoken: |hunter2', 'extra characters: *** at line 2, column 9'],
  ['yaml', 'token: "hunter2\nurl: 1', 'at line 2'],
  ['yaml', '{ token:hunter2 }', "unknown key 'token:***'"],
  ['env', 'APP_TOKEN hunter2', 'at line 1'],
  ['env', 'APP_TOKEN="hunter2', 'at line 1'],
  ['env', 'APP_PIN=hunter2', "APP_PIN in env file 'app.env'"],
])('.%s: %j', (extension, content, expected) => {
  const name = `app.${extension}`;
  const files = extension === 'env' ? [] : [name];
  const { message, stderr, error } = parse({ name, file: content, build, options: { ...options, files } });
  expect(message).toContain(expected);
  expect(stderr + error.stack + error.reason).not.toContain('hunt');
});
