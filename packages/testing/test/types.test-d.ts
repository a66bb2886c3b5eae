import { ArgumentParser } from '@spargear/core';
import { invoke } from '@spargear/testing';
import { expectTypeOf } from 'vitest';

const parser = new ArgumentParser().addPositional('name');
const result = await invoke(parser, ['Ada'], { env: process.env, stdin: process.stdin, answers: ['a', true, ['b']] });
expectTypeOf(result).toEqualTypeOf<{ exitCode: number; stdout: string; stderr: string }>();

await invoke(parser, [], { cwd: new URL('.', import.meta.url) });

// @ts-expect-error: no shell splits the line
await invoke(parser, 'a b');
// @ts-expect-error: the run has been started already
await invoke(parser.run(), []);
