// Checked by `npm run typecheck`: nothing here runs.
import { ArgumentParser, defineSpec } from '@spargear/core';
import {
  bigintSpec,
  dateSpec,
  durationSpec,
  enumSpec,
  floatSpec,
  intSpec,
  ipaddressSpec,
  jsonSpec,
  type JsonValue,
  type Range,
  schemaSpec,
  specs,
  type SpecTypes,
} from '@spargear/specs';
import type { IPv4, IPv6 } from 'ipaddr.js';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const parser = () => new ArgumentParser().use(specs());

// Every name, with the key that it supplies.
expectTypeOf(
  parser()
    .addOptional({ type: 'date' })
    .addOptional({ type: 'datetime', default: '2020-03-04' })
    .addOptional({ type: 'duration', default: 1000 })
    .addList({ type: 'ipaddress' })
    .addPositional({ type: 'path' })
    .addPositional({ type: 'range' })
    .addPositionalList({ type: 'regex' })
    .addDict({ type: 'size', keyType: 'date' })
    .addOptional({ type: 'url', required: true })
    .addOptional('--on', { type: 'boolean', default: false })
    .parseArgs(),
).toEqualTypeOf<{
  date: Date | undefined;
  timestamp: Date;
  duration: number;
  ip: (IPv4 | IPv6)[];
  path: string;
  range: Range;
  regex: RegExp[];
  size: Map<Date, number>;
  url: URL;
  on: boolean;
}>();

const loose = parser()
  .addOptional({ type: 'json', default: { a: [1] } })
  .addOptional({ type: 'literal' })
  .addDict('--set', { type: 'literal' })
  .parseArgs();
expectTypeOf(loose.json).toEqualTypeOf<JsonValue>();
expectTypeOf(loose.literal).toEqualTypeOf<JsonValue | undefined>();
expectTypeOf(loose.set).toEqualTypeOf<Map<string, JsonValue>>();

// Constructors, beside the types that the plugin must leave alone.
class Deadline extends Date {
  static argSpec = defineSpec({ fromString: (text) => new Deadline(text), names: ['deadline'] });
  readonly strict = true;
}
expectTypeOf(
  parser()
    .addPositional({ type: Date })
    .addPositional({ type: RegExp })
    .addPositional({ type: URL })
    .addPositional('number', { type: Number })
    .addPositional('big', { type: BigInt })
    .addPositional('yes', { type: Boolean })
    .addPositional({ type: Deadline })
    .addPositional('int', { type: 'int' })
    .addPositional('inline', { type: (text) => text.length, default: 3 })
    .addPositional('object', { type: { fromString: (text) => [text] } })
    .parseArgs(),
).toEqualTypeOf<{
  date: Date;
  regex: RegExp;
  url: URL;
  number: number;
  big: bigint;
  yes: boolean;
  deadline: Deadline;
  int: number;
  inline: number;
  object: string[];
}>();

// Specs, without the plugin.
expectTypeOf(
  new ArgumentParser()
    .addOptional({ type: dateSpec({ min: '2020-01-01' }) })
    .addPositional({ type: durationSpec({ max: 5 }) })
    .addPositional({ type: ipaddressSpec() })
    .addPositional('four', { type: ipaddressSpec({ version: 4 }) })
    .addPositional('six', { type: ipaddressSpec({ version: 6 }) })
    .addPositional('int', { type: intSpec({ min: 1 }) })
    .addPositional('float', { type: floatSpec() })
    .addPositional('big', { type: bigintSpec({ min: 0n }) })
    .parseArgs(),
).toEqualTypeOf<{
  date: Date | undefined;
  duration: number;
  ip: IPv4 | IPv6;
  four: IPv4;
  six: IPv6;
  int: number;
  float: number;
  big: bigint;
}>();

// Enums.
enum Direction {
  LEFT,
  RIGHT,
  UP,
}
enum Color {
  RED = 'red',
  BLUE = 'blue',
}
const Speed = { SLOW: 1, FAST: 'fast' } as const;
expectTypeOf(
  parser()
    .addOptional('--turn', { type: Direction })
    .addOptional('--narrow', { type: Direction, choices: [Direction.LEFT, Direction.UP], default: Direction.UP })
    .addList('--speeds', { type: Speed })
    .addPositional('inline', { type: { low: 1, high: 9 } as const })
    .addPositional('status', { type: { 200: 'ok', 404: 'missing' } as const })
    .addOptional({ type: enumSpec({ Direction }) })
    .addList({ type: enumSpec({ Speed }) })
    .parseArgs(),
).toEqualTypeOf<{
  turn: Direction | undefined;
  narrow: Direction.LEFT | Direction.UP;
  speeds: (1 | 'fast')[];
  inline: 1 | 9;
  status: 'ok' | 'missing';
  direction: Direction | undefined;
  speed: (1 | 'fast')[];
}>();

// One at a time: nested in another type, the union of an enum's members equals the enum but is not identical to it.
const { color, bare, paint } = parser()
  .addOptional('--color', { type: Color, default: Color.RED })
  .addPositional('bare', { type: enumSpec(Color) })
  .addDict('--paint', { keyType: Direction, type: Color })
  .parseArgs();
expectTypeOf(color).toEqualTypeOf<Color>();
expectTypeOf(bare).toEqualTypeOf<Color>();
expectTypeOf([...paint.keys()][0]).toEqualTypeOf<Direction | undefined>();
expectTypeOf(paint.get(Direction.UP)).toEqualTypeOf<Color | undefined>();
paint satisfies Map<Direction, Color>;

// The same names as in enums.test.ts.
expectTypeOf(enumSpec({ LogLevel: Color }).names).toEqualTypeOf<readonly ['log-level']>();
expectTypeOf(enumSpec({ LOG_LEVEL: Color }).names).toEqualTypeOf<readonly ['log-level']>();
expectTypeOf(enumSpec({ HTTPMethod: Color }).names).toEqualTypeOf<readonly ['http-method']>();
expectTypeOf(enumSpec({ Utf8Mode: Color }).names).toEqualTypeOf<readonly ['utf8-mode']>();
expectTypeOf(enumSpec({ userID: Color }).names).toEqualTypeOf<readonly ['user-id']>();
expectTypeOf(enumSpec({ E: Color }).names).toEqualTypeOf<readonly ['e']>();

// Standard Schemas.
const callable = Object.assign((_: unknown) => 'called', { '~standard': z.coerce.date()['~standard'] });
const handMade = {
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: async (text: unknown) => (text ? { value: 1n } : { issues: [{ message: 'empty' }] }),
  },
};
expectTypeOf(
  parser()
    .addOptional('--port', { type: z.coerce.number().int(), default: 80 })
    .addOptional('--mode', { type: z.enum(['a', 'b']) })
    .addList('--lengths', { type: z.string().transform(async (text) => text.length) })
    .addPositional('pick', { type: v.picklist(['x', 'y']) })
    .addPositional('later', {
      type: v.pipeAsync(
        v.string(),
        v.transformAsync(async (text) => [text]),
      ),
    })
    .addPositional('callable', { type: callable })
    .addPositional('handMade', { type: handMade })
    .addPositional('count', { type: schemaSpec(z.number(), { from: intSpec() }) })
    .addPositional({ type: schemaSpec(z.object({ cpu: z.number() }), { from: jsonSpec() }) })
    .parseArgs(),
).toEqualTypeOf<{
  port: number;
  mode: 'a' | 'b' | undefined;
  lengths: number[];
  pick: 'x' | 'y';
  later: string[];
  callable: Date;
  handMade: bigint;
  count: number;
  json: { cpu: number };
}>();

// A command that is built in another file.
const elsewhere = (command: ArgumentParser<object, SpecTypes>) => command.addPositional({ type: 'date' });
const program = parser().addSubparsers({ required: true }, (commands) => commands.addParser('log', {}, elsewhere));
expectTypeOf(program.parseArgs().date).toEqualTypeOf<Date>();

// Mistakes.
// @ts-expect-error: the name needs the plugin
new ArgumentParser().addOptional('--x', { type: 'date' });
// @ts-expect-error: so does an enum
new ArgumentParser().addOptional('--x', { type: Direction });
// @ts-expect-error: a misspelt name
parser().addOptional('--x', { type: 'daet' });
// @ts-expect-error: a class that no one resolves
parser().addOptional('--x', { type: Map });
// @ts-expect-error: a factory must be called
parser().addOptional('--x', { type: jsonSpec });
// @ts-expect-error: a factory must be called
parser().addOptional('--x', { type: dateSpec });
// @ts-expect-error: a number is no date
parser().addOptional('--x', { type: 'date', default: 5 });
// @ts-expect-error: a member of another enum
parser().addOptional('--x', { type: Direction, choices: [Color.RED] });
// @ts-expect-error: a misspelt option
intSpec({ minimum: 1 });
