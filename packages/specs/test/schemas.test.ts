import { ArgumentParser } from '@spargear/core';
import { durationSpec, intSpec, jsonSpec, schemaSpec } from '@spargear/specs';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { helpOf, parser, read, refusal } from './helpers.js';

const isFree = async (name) => name !== 'root';
const libraries = {
  zod: {
    length: z
      .string()
      .min(2, 'too short')
      .regex(/^\w+$/, 'not a word')
      .transform((text) => text.length),
    user: z.string().refine(isFree, 'taken'),
    limits: z.object({ cpu: z.array(z.number('not a number')) }),
  },
  valibot: {
    length: v.pipe(
      v.string(),
      v.minLength(2, 'too short'),
      v.regex(/^\w+$/, 'not a word'),
      v.transform((text) => text.length),
    ),
    user: v.pipeAsync(v.string(), v.checkAsync(isFree, 'taken')),
    limits: v.object({ cpu: v.array(v.number('not a number')) }),
  },
};

describe.each(Object.entries(libraries))('%s', (_, { length, user, limits }) => {
  test('converts options, lists, dicts and defaults', () => {
    const subject = parser()
      .addOptional('--one', { type: length, default: 'four' })
      .addList('--many', { type: length })
      .addDict('--map', { keyType: length, type: length });
    expect(subject.parseArgs('--many ab abc --map ab=abc'.split(' '))).toEqual({
      one: 4,
      many: [2, 3],
      map: new Map([[2, 3]]),
    });
  });

  test('every issue is in the usage error', () => {
    expect(refusal(length, '!')).toBe("argument --x: invalid value: '!' (too short; not a word)");
  });

  test('an async schema is awaited, or names the call that would', async () => {
    const subject = parser().addPositional('name', { type: user });
    expect(await subject.parseArgsAsync(['me'])).toEqual({ name: 'me' });
    expect((await subject.tryParseArgsAsync(['root'])).error.message).toContain("'root' (taken)");
    expect(() => subject.parseArgs(['root'])).toThrow('parseArgsAsync');
  });

  test('from converts the text first, and issues have their paths', () => {
    const type = schemaSpec(limits, { from: jsonSpec() });
    expect(read(type, '{"cpu":[1]}')).toEqual({ cpu: [1] });
    expect(refusal(type, '{"cpu":[1,"2"]}')).toContain('(cpu.1: not a number)');
    expect(refusal(type, '{')).toContain('(expected JSON');
  });
});

test('a schema that is a function is validated, not called', () => {
  const type = Object.assign(() => 'called', { '~standard': z.coerce.number()['~standard'] });
  expect(read(type, '80')).toBe(80);
});

test('a falsy output is a value', () => {
  expect(read(z.stringbool(), 'no')).toBe(false);
});

test('from lends its flags and help, and may be async', async () => {
  const seconds = z.number().transform((milliseconds) => milliseconds / 1000);
  const subject = new ArgumentParser()
    .addOptional({ type: schemaSpec(seconds, { from: durationSpec() }), default: 5 })
    .addOptional('--later', { type: schemaSpec(seconds, { from: { fromString: async (text) => Number(text) } }) });
  expect(await subject.parseArgsAsync(['--duration', '1m', '--later', '2000'])).toEqual({ duration: 60, later: 2 });
  expect(helpOf(subject)).toContain('--duration DURATION a duration such as 90s or 1h30m (default: 5)');
});

test('schemaSpec refuses what is no schema or no spec', () => {
  expect(() => schemaSpec({})).toThrow('takes a Standard Schema');
  expect(() => schemaSpec(z.number(), { from: intSpec })).toThrow('from must be a spec');
});
