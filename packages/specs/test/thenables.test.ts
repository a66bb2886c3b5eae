import { runInNewContext } from 'node:vm';
import { ArgumentParser } from '@spargear/core';
import { schemaSpec } from '@spargear/specs';
import { expect, test } from 'vitest';

test('a schema and the spec before it may return promises from another realm', async () => {
  const later = (value) => runInNewContext('Promise.resolve(value)', { value });
  const validate = (value) => later(value > 0 ? { value: value * 2 } : { issues: [{ message: 'must be above 0' }] });
  const type = schemaSpec({ '~standard': { validate } }, { from: { fromString: (text) => later(Number(text)) } });
  const parser = new ArgumentParser({ exitOnError: false }).addPositional('n', { type });
  expect(await parser.parseArgsAsync(['2'])).toEqual({ n: 4 });
  await expect(parser.parseArgsAsync(['0'])).rejects.toThrow('must be above 0');
});
