import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { parser } from './helpers.js';

test("rules wait for a converter's promise from another realm", async () => {
  const type = (text) => runInNewContext('Promise.resolve(Number(text))', { text });
  const subject = parser()
    .addFlag('--tls', { implies: { '--port': '443' }, requires: { '--version': '03' } })
    .addOptional('--port', { type })
    .addOptional('--version', { type });
  expect(await subject.parseArgsAsync(['--tls', '--version', '3'])).toEqual({ tls: true, port: 443, version: 3 });
  await expect(subject.parseArgsAsync(['--tls', '--version', '2'])).rejects.toThrow('requires --version 03');
});
