import { ArgumentParser } from '@spargear/core';
import { toManPages, toMarkdown } from '@spargear/docs';
import { expectTypeOf } from 'vitest';

const parser = new ArgumentParser().addFlag('--quiet');
expectTypeOf(await toMarkdown(parser)).toEqualTypeOf<string>();
expectTypeOf(await toManPages(parser, { date: '2030-01-31', section: 8 })).toEqualTypeOf<Map<string, string>>();
// @ts-expect-error: a parser, not its result
void toMarkdown(parser.parseArgs());
